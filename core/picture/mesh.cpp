#include "picture/mesh.h"

#include "picture/fitting.h"

namespace stile::picture {
namespace {

/// Evenly spaced from the far side by an even step, with the remainder in the first gap.
std::vector<int> alignmentLines(const Layout& layout) {
    const int gaps = layout.version / 7 + 1;
    const int last = layout.modules() - 7;
    const int step = layout.version == 32 ? 26 : 2 * ((last - 6 + 2 * gaps - 1) / (2 * gaps));
    std::vector<int> lines{6};
    for (int gap = gaps - 1; gap >= 0; --gap) {
        lines.push_back(last - gap * step);
    }
    return lines;
}

double alignmentMatch(const Level& level, const Layout& layout, QPointF centre) {
    Correlation correlation;
    for (int y = -2; y <= 2; ++y) {
        for (int x = -2; x <= 2; ++x) {
            correlation.add(level.at(layout.map(centre + QPointF(x, y))), std::max(std::abs(x), std::abs(y)) == 1);
        }
    }
    return layout.corners.topLeft.polarity * correlation.value();
}

/// How far the alignment pattern is from where it was expected; nowhere if it is hidden.
QPointF alignmentMiss(const Level& level, const Layout& layout, QPointF expected) {
    QPointF best;
    double bestMatch = 0.45;
    for (int y = -7; y <= 7; ++y) {
        for (int x = -7; x <= 7; ++x) {
            const QPointF miss = QPointF(x, y) * 0.4;
            // Data can resemble the pattern, so the nearer of two matches wins.
            const double match = alignmentMatch(level, layout, expected + miss) - 0.06 * length(miss);
            if (match > bestMatch) {
                best = miss;
                bestMatch = match;
            }
        }
    }
    return best;
}

/// Neighbours differ most when sampled in their middles. This holds for all modules, so it is steadier against noise
/// than the 25 of an alignment pattern, but it cannot tell one module from the next.
double crispness(const Level& level, const Layout& layout, QPointF centre) {
    constexpr int reach = 6;
    std::array<std::array<double, 2 * reach + 1>, 2 * reach + 1> samples{};
    double sum = 0;
    for (int y = 0; y <= 2 * reach; ++y) {
        for (int x = 0; x <= 2 * reach; ++x) {
            samples[y][x] = level.at(layout.map(centre + QPointF(x - reach, y - reach)));
            if (x > 0 && y > 0) {
                const double across = samples[y][x] - samples[y][x - 1];
                const double down = samples[y][x] - samples[y - 1][x];
                sum += across * across + down * down;
            }
        }
    }
    return sum;
}

} // namespace

Mesh::Mesh(const Level& level, const Layout& layout)
    : layout_(layout), lines_(alignmentLines(layout)), shifts_(lines_.size(), std::vector<QPointF>(lines_.size())) {
    const std::size_t last = lines_.size() - 1;
    for (std::size_t row = 0; row <= last; ++row) {
        for (std::size_t column = 0; column <= last; ++column) {
            const bool isFinder = (row == 0 && column % last == 0) || (column == 0 && row == last);
            if (isFinder || layout.version == 1) {
                continue;
            }
            const QPointF node(lines_[column], lines_[row]);
            QPointF shift = predictedShift(column, row);
            shift += alignmentMiss(level, layout, node + shift);
            const auto [x, y] = climb<2>({shift.x(), shift.y()}, 0.1, 2, [&](const std::array<double, 2>& by) {
                const QPointF centre = node + QPointF(by[0], by[1]);
                return std::log1p(crispness(level, layout, centre)) + alignmentMatch(level, layout, centre) / 2;
            });
            shifts_[row][column] = {x, y};
        }
    }
}

QPointF Mesh::predictedShift(std::size_t column, std::size_t row) const {
    if (row == 0) {
        return shifts_[0][column - 1];
    }
    if (column == 0) {
        return shifts_[row - 1][0];
    }
    return shifts_[row - 1][column] + shifts_[row][column - 1] - shifts_[row - 1][column - 1];
}

QPointF Mesh::map(QPoint module) const {
    // The outermost cells also serve the modules beyond them.
    const auto cellOf = [&](int position) {
        const auto next = std::upper_bound(lines_.begin() + 1, lines_.end() - 1, position);
        return std::pair(next - lines_.begin() - 1, static_cast<double>(position - next[-1]) / (*next - next[-1]));
    };
    const auto [column, x] = cellOf(module.x());
    const auto [row, y] = cellOf(module.y());
    const QPointF upper = shifts_[row][column] * (1 - x) + shifts_[row][column + 1] * x;
    const QPointF lower = shifts_[row + 1][column] * (1 - x) + shifts_[row + 1][column + 1] * x;
    return layout_.map(module + upper * (1 - y) + lower * y);
}

} // namespace stile::picture
