#pragma once

// Looks for finder patterns: the nested squares in three corners of every code.

#include "picture/pyramid.h"

#include <stop_token>

namespace stile::picture {

struct Finder {
    QPointF centre;
    QPointF across; ///< One module along one side.
    QPointF down;   ///< One module along the next side, clockwise.
    int polarity;   ///< 1 for dark on light, -1 for light on dark.
    double match;   ///< Up to 1.

    [[nodiscard]] double moduleSize() const { return std::sqrt(std::abs(cross(across, down))); }
};

/// Best match first, and a bounded number.
[[nodiscard]] std::vector<Finder> findFinders(const Pyramid& pyramid, const std::stop_token& stop);

} // namespace stile::picture
