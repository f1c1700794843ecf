#pragma once

// Works out a code's version and perspective from its timing patterns: the dotted lines between its finders.

#include "picture/corners.h"

namespace stile::picture {

/// A code as a flat sheet.
struct Layout {
    Corners corners;
    int version;
    double rightDepth;  ///< How far the top right finder is from the camera, the top left one being at 1.
    double bottomDepth; ///< The same for the bottom left finder.
    double match;       ///< Of the timing patterns, up to 1.

    [[nodiscard]] int modules() const { return 17 + 4 * version; }
    /// Where in the picture a column and row are. Whole numbers are the middles of modules.
    [[nodiscard]] QPointF map(QPointF module) const;
};

/// The few that are worth reading, best first; none where the finders have no timing patterns between them.
[[nodiscard]] std::vector<Layout> likelyLayouts(const Level& level, const Corners& corners);

/// By the finders' sizes alone, for a code whose timing patterns are covered.
[[nodiscard]] std::vector<Layout> guessedLayouts(const Corners& corners);

} // namespace stile::picture
