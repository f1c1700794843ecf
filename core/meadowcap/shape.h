#pragma once

// What can be said of a chain without its signatures.

#include "meadowcap/capability.h"

namespace stile::meadowcap {

/// Succeeds if the chain is not too long and each area lies inside the one before. Only such a chain can be encoded.
[[nodiscard]] Result<> checkShape(const UncheckedCapability& chain);

/// Keeps one copy of the path for a chain of sound shape, so that its memory stays in proportion to its bytes.
void sharePaths(UncheckedCapability& chain);

} // namespace stile::meadowcap
