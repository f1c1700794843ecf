#pragma once

// Encryption to a user key: libsodium's sealed box, on the Curve25519 form of the key. It does not say who sealed it.

#include "keys/secret.h"

namespace stile {

/// Fails for bytes that are no public key.
[[nodiscard]] Outcome<Bytes> sealTo(const UserKey& recipient, ByteView content);
[[nodiscard]] Outcome<Secret> unsealWith(const SecretKey& recipient, ByteView sealed);

} // namespace stile
