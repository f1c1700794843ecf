#pragma once

// The quick first look for finder patterns: any line through the middle of one crosses stripes in the ratio 1:1:3:1:1.

#include "picture/pyramid.h"

#include <QSizeF>

#include <stop_token>

namespace stile::picture {

/// In full-size pixels.
struct Stripes {
    QPointF centre;
    QSizeF size;  ///< The lengths of the level and the upright line through all five.
    int polarity; ///< 1 where the middle stripe is dark, -1 where it is light.
};

/// Sees patterns of about 1 to 6 of this level's pixels a module.
[[nodiscard]] std::vector<Stripes> findStripes(const Level& level, const std::stop_token& stop);

} // namespace stile::picture
