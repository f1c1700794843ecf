#pragma once

#include "home/records.h"

namespace stile {

/// What happened, in a plain sentence.
[[nodiscard]] QString describeEvent(const Overview& overview, const Event& event);

} // namespace stile
