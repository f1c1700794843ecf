#pragma once

// Ed25519 keys and signatures, as Willow'25 uses them.

#include "willow/bytes.h"

#include <memory>

namespace stile::willow {

/// A user's public key, which is also the id of their subspace. It need not be a curve point.
using UserKey = Fixed<struct UserKeyTag, 32>;
using NamespaceId = Fixed<struct NamespaceIdTag, 32>;
using Signature = Fixed<struct SignatureTag, 64>;

enum class NamespaceKind : std::uint8_t { Communal, Owned };

[[nodiscard]] NamespaceKind kindOf(const NamespaceId& id);

/// `+` (communal) or `-` (owned), then 64 hex digits.
[[nodiscard]] std::string toText(const NamespaceId& id);

/// The sign may be left off, but must be the right one if it is there.
[[nodiscard]] std::optional<NamespaceId> parseNamespaceId(std::string_view text);

/// A signing key in guarded memory, wiped when its last copy goes.
class SecretKey {
public:
    static constexpr std::size_t seedSize = 32;

    [[nodiscard]] static SecretKey generate();
    /// Draws keys until one's id has the given kind.
    [[nodiscard]] static SecretKey generate(NamespaceKind kind);
    [[nodiscard]] static std::optional<SecretKey> fromSeed(ByteView seed);

    [[nodiscard]] UserKey userKey() const;
    [[nodiscard]] NamespaceId namespaceId() const { return {userKey().bytes}; }
    [[nodiscard]] Signature sign(ByteView message) const;

    /// The secret itself. The view is valid as long as this key.
    [[nodiscard]] ByteView seed() const { return {secret_.get(), seedSize}; }

private:
    SecretKey();

    std::shared_ptr<std::uint8_t> secret_;
};

/// Strict verification: keys and signatures of small order, and unreduced scalars, are refused.
[[nodiscard]] bool isSignedBy(const UserKey& key, ByteView message, const Signature& signature);

/// Starts libsodium. Whatever calls libsodium directly calls this first; later calls cost nothing.
void needSodium();

} // namespace stile::willow
