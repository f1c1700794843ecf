#pragma once

// Corrects a flat layout at every alignment pattern. zxing-cpp 1.4 uses only one of them, which is why it loses dense
// codes to a little perspective, a lens or a curled page.

#include "picture/layout.h"

namespace stile::picture {

class Mesh {
public:
    Mesh(const Level& level, const Layout& layout);

    /// As `Layout::map`, corrected.
    [[nodiscard]] QPointF map(QPoint module) const;

private:
    [[nodiscard]] QPointF predictedShift(std::size_t column, std::size_t row) const;

    Layout layout_;
    std::vector<int> lines_;                   ///< The columns, and equally the rows, with alignment patterns.
    std::vector<std::vector<QPointF>> shifts_; ///< In modules, by row and column of `lines_`.
};

} // namespace stile::picture
