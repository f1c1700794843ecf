#pragma once

// The key with which a Ceramic app signs its changes, named by a `did:key`.

#include "words/basics.h"

namespace stile::cacao {

enum class Curve : std::uint8_t { Ed25519, P256 };

struct AppKey {
    Curve curve = Curve::Ed25519;
    QByteArray point;

    [[nodiscard]] static std::optional<AppKey> fromDid(const QString& did);
    /// Takes the key's seed for the secret. Not every seed is a P-256 secret.
    [[nodiscard]] static std::optional<AppKey> of(Curve curve, const SecretKey& secret);

    [[nodiscard]] QString did() const;
    /// The `alg` of a JWS.
    [[nodiscard]] QString algorithm() const { return curve == Curve::Ed25519 ? "EdDSA" : "ES256"; }
    [[nodiscard]] bool hasSigned(const QByteArray& message, const QByteArray& signature) const;
};

/// `AppKey::of` must have accepted `secret`.
[[nodiscard]] QByteArray signAs(Curve curve, const SecretKey& secret, const QByteArray& message);

} // namespace stile::cacao
