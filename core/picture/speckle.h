#pragma once

// A code that is too small or too blurred to show its finder patterns is still a square of even speckle, about half as
// bright as its paper.

#include "picture/pyramid.h"

namespace stile::picture {

[[nodiscard]] bool hasSpeckledSquare(const Pyramid& pyramid);

} // namespace stile::picture
