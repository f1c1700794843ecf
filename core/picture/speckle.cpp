#include "picture/speckle.h"

#include <QRect>

#include <span>

namespace stile::picture {
namespace {

constexpr int tileSide = 8;

struct Tile {
    QPoint at;
    double mean = 0;
    int brightest = 0;
    bool speckled = false;
};

/// Speckle goes up and down in both directions. An edge goes one way only, and lines of print in one direction.
Tile tileAt(const QImage& grey, QPoint at) {
    constexpr int faint = 60;
    const auto pixel = [&](int x, int y) -> int {
        return grey.constScanLine(at.y() * tileSide + y)[at.x() * tileSide + x];
    };
    Tile tile{.at = at};
    int across = 0;
    int down = 0;
    for (int line = 0; line < tileSide; ++line) {
        for (int step = 0; step < tileSide; ++step) {
            tile.mean += pixel(step, line) / double{tileSide * tileSide};
            tile.brightest = std::max(tile.brightest, pixel(step, line));
            across += std::abs(pixel(step, line) - pixel(std::max(step - 1, 0), line));
            down += std::abs(pixel(line, step) - pixel(line, std::max(step - 1, 0)));
        }
        across -= std::abs(pixel(tileSide - 1, line) - pixel(0, line));
        down -= std::abs(pixel(line, tileSide - 1) - pixel(line, 0));
    }
    tile.speckled = std::min(across, down) > std::max(faint, std::max(across, down) / 3);
    return tile;
}

/// Takes the speckled tiles that hang together with `first` out of `tiles`.
std::vector<Tile> takePatch(std::vector<Tile>& tiles, const QRect& grid, Tile& first) {
    first.speckled = false;
    std::vector<Tile> patch{first};
    for (std::size_t next = 0; next < patch.size(); ++next) {
        for (const QPoint step : {QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)}) {
            const QPoint at = patch[next].at + step;
            if (grid.contains(at) && std::exchange(tiles[at.y() * grid.width() + at.x()].speckled, false)) {
                patch.push_back(tiles[at.y() * grid.width() + at.x()]);
            }
        }
    }
    return patch;
}

bool couldBeCode(std::span<const Tile> patch) {
    constexpr std::size_t fewestTiles = 25;
    constexpr std::size_t mostTiles = 900;
    if (patch.size() < fewestTiles || patch.size() > mostTiles) {
        return false;
    }
    const auto average = [&](const auto& of) {
        double sum = 0;
        for (const Tile& tile : patch) {
            sum += of(tile);
        }
        return sum / static_cast<double>(patch.size());
    };
    const QPointF centre(average([](const Tile& t) { return t.at.x(); }),
                         average([](const Tile& t) { return t.at.y(); }));
    const double xx = average([&](const Tile& t) { return std::pow(t.at.x() - centre.x(), 2); });
    const double yy = average([&](const Tile& t) { return std::pow(t.at.y() - centre.y(), 2); });
    const double xy = average([&](const Tile& t) { return (t.at.x() - centre.x()) * (t.at.y() - centre.y()); });
    // A filled parallelogram, however it is turned, has twelve times this as its area.
    const double spread = std::sqrt(std::max(0.0, xx * yy - xy * xy));
    const bool filled = static_cast<double>(patch.size()) > 0.85 * 12 * spread;
    const bool squarish = xx + yy < 2.3 * spread;

    const double paper = std::ranges::max(patch, {}, &Tile::brightest).brightest;
    const double mean = average([](const Tile& t) { return t.mean; });
    const double unevenness = std::sqrt(average([&](const Tile& t) { return std::pow(t.mean - mean, 2); }));
    return filled && squarish && mean > 0.4 * paper && mean < 0.72 * paper && unevenness < 0.13 * paper;
}

bool showsSpeckledSquare(const Level& level) {
    const QRect grid(0, 0, level.grey().width() / tileSide, level.grey().height() / tileSide);
    std::vector<Tile> tiles;
    tiles.reserve(static_cast<std::size_t>(grid.width()) * grid.height());
    for (int y = 0; y < grid.height(); ++y) {
        for (int x = 0; x < grid.width(); ++x) {
            tiles.push_back(tileAt(level.grey(), {x, y}));
        }
    }
    // Speckle from rim to rim is noise or gravel: a code has a margin.
    return std::ranges::any_of(tiles, [&](Tile& tile) {
        const std::vector<Tile> patch = tile.speckled ? takePatch(tiles, grid, tile) : std::vector<Tile>();
        return patch.size() * 100 < tiles.size() * 97 && couldBeCode(patch);
    });
}

} // namespace

bool hasSpeckledSquare(const Pyramid& pyramid) {
    return std::ranges::any_of(pyramid.levels(), showsSpeckledSquare);
}

} // namespace stile::picture
