#pragma once

#include "meadowcap/capability.h"

namespace stile::meadowcap {

/// `Capability::delegate` for a chain that was verified before it was stored. The result is as valid as `chain`.
[[nodiscard]] Result<UncheckedCapability> extended(UncheckedCapability chain, const SecretKey& signer, const Area& area,
                                                   const UserKey& to);

} // namespace stile::meadowcap
