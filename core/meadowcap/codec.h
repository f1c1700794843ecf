#pragma once

// Capabilities in their Willow'25 bytes.

#include "meadowcap/capability.h"
#include "willow/wire.h"

namespace stile::meadowcap {

/// The canonical bytes. Each area must lie inside the one before it, as in anything decoded or verified.
[[nodiscard]] Bytes encode(const UncheckedCapability& chain);

/// Reads one capability that fills `bytes`. Signatures are not checked.
[[nodiscard]] Result<UncheckedCapability> decodeCapability(ByteView bytes);

/// Reads one capability from among other bytes.
[[nodiscard]] UncheckedCapability readCapability(willow::Reader& in);

/// Names a chain up to one of its steps: equal exactly when the canonical bytes up to there are.
using Fingerprint = willow::Fixed<struct FingerprintTag, 32>;

/// One for each step, from the beginning on. `chain` is as for `encode`.
[[nodiscard]] std::vector<Fingerprint> fingerprints(const UncheckedCapability& chain);

} // namespace stile::meadowcap
