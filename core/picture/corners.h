#pragma once

// Groups finder patterns into threes that could be one code's.

#include "picture/finders.h"

namespace stile::picture {

/// Each finder's `across` and `down` are turned to agree with the code's. A mirrored code comes out transposed.
struct Corners {
    Finder topLeft;
    Finder topRight;
    Finder bottomLeft;
    double modules; ///< An estimate of one side, without the margin.
    double doubt;   ///< Lower is likelier.
};

/// Likeliest first. A finder may be in several.
[[nodiscard]] std::vector<Corners> groupFinders(const std::vector<Finder>& finders);

} // namespace stile::picture
