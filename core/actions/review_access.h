#pragma once

#include "actions/review.h"

namespace stile {

/// Gives the verdict on `result.items`, which are sound capabilities of one space, and says what to be wary of.
void explainAccess(Review& result, const Overview& known);

/// The known space that the envelope's space replaces, if that space's own owner says so.
[[nodiscard]] const Space* replacedSpace(const Overview& known, const Envelope& envelope);

} // namespace stile
