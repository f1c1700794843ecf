#pragma once

// The forms in which people hold CACAOs and commits: a block or a CAR file, raw or spelt out; JSON; a saved session.

#include "cacao/cacao.h"

namespace stile::cacao {

enum class Content : std::uint8_t { Other, Cacao, Commit };

/// What a file is meant to be, even if it is cut or damaged.
[[nodiscard]] Content contentOf(const QByteArray& file);

/// Bytes without the hex or base64 around them, and JSON without what an editor put around it.
[[nodiscard]] QByteArray unwrapped(const QByteArray& file);
[[nodiscard]] Outcome<QJsonObject> parseJson(const QByteArray& text);

struct HeldCacao {
    QByteArray block;
    /// A saved `did-session` holds the app's secret too.
    bool hasSecret = false;
    std::optional<SecretKey> appSecret;
};

[[nodiscard]] Outcome<HeldCacao> readCacao(const QByteArray& file);
/// Whether a saved session, even a cut one, is somewhere in the text.
[[nodiscard]] bool holdsSession(const QByteArray& text);

[[nodiscard]] QByteArray carOf(const Cacao& cacao);
/// `u` and the CAR file in base64url.
[[nodiscard]] QString carText(const Cacao& cacao);
/// `B` and the CAR file in upper-case base32, of which a QR code holds a fifth more.
[[nodiscard]] QString compactCarText(const Cacao& cacao);
[[nodiscard]] QByteArray jsonText(const Cacao& cacao);
/// What `DIDSession.fromSession` reads. It is a secret.
[[nodiscard]] QByteArray sessionText(const Cacao& cacao, const SecretKey& appSecret);

} // namespace stile::cacao
