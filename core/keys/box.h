#pragma once

// Encryption to a user key: libsodium's sealed box, on the Curve25519 form of the key. It does not say who sealed it.

#include "keys/secret.h"

namespace stile {

using BoxPublicKey = std::array<std::uint8_t, 32>;
[[nodiscard]] Outcome<BoxPublicKey> boxKeyOf(const UserKey& key);
[[nodiscard]] Secret boxSecretOf(const SecretKey& key);

/// Fails for bytes that are no public key.
[[nodiscard]] Outcome<Bytes> sealTo(const UserKey& recipient, ByteView content);
[[nodiscard]] Outcome<Secret> unsealWith(const SecretKey& recipient, ByteView sealed);

} // namespace stile
