#include "picture/stripes.h"

#include <array>
#include <cstdint>
#include <numeric>
#include <optional>

namespace stile::picture {
namespace {

constexpr int radius = 6;   ///< Of the surroundings that a pixel is compared with.
constexpr int deadBand = 3; ///< A smaller difference does not end a stripe.
constexpr int maxStripe = 32;
constexpr std::size_t maxFound = 50'000;

using Widths = std::array<int, 5>;

/// Which pixels are darker (-1) or lighter (1) than their surroundings, or neither (0). Small surroundings cancel
/// uneven light, and keep a blurred light ring from drowning between its dark neighbours.
class Shades {
public:
    explicit Shades(const QImage& grey)
        : width_(grey.width()), height_(grey.height()), shades_(static_cast<std::size_t>(width_) * height_) {
        constexpr int area = (2 * radius + 1) * (2 * radius + 1);
        const auto rowAt = [&](int y) { return grey.constScanLine(std::clamp(y, 0, height_ - 1)); };
        std::vector<int> padded(width_ + 2 * radius + 1);
        int* columns = padded.data() + radius;
        for (int y = -radius; y <= radius; ++y) {
            std::transform(columns, columns + width_, rowAt(y), columns, std::plus());
        }
        for (int y = 0, width = width_; y < height_; ++y) {
            std::fill_n(padded.data(), radius, columns[0]);
            std::fill_n(columns + width, radius + 1, columns[width - 1]);
            int sum = std::accumulate(columns - radius, columns + radius + 1, 0);
            const uchar* in = rowAt(y);
            std::int8_t* out = &shades_[std::size_t{1} * y * width];
            for (int x = 0; x < width; ++x) {
                const int difference = in[x] * area - sum;
                out[x] =
                    static_cast<std::int8_t>(int{difference > deadBand * area} - int{difference < -deadBand * area});
                sum += columns[x + radius + 1] - columns[x - radius];
            }
            const uchar* entering = rowAt(y + radius + 1);
            const uchar* leaving = rowAt(y - radius);
            for (int x = 0; x < width; ++x) {
                columns[x] += entering[x] - leaving[x];
            }
        }
    }

    [[nodiscard]] bool contains(QPoint p) const {
        return p.x() >= 0 && p.y() >= 0 && p.x() < width_ && p.y() < height_;
    }
    [[nodiscard]] const std::int8_t* row(int y) const { return shades_.data() + std::size_t{1} * y * width_; }

private:
    int width_;
    int height_;
    std::vector<std::int8_t> shades_;
};

/// Neighbours are measured in pairs, which blur and spreading ink leave unchanged.
bool inRatio(const Widths& w) {
    const int total = w[0] + w[1] + w[2] + w[3] + w[4];
    const auto spans = [&](int width, int modules) { return 4 * std::abs(7 * width - modules * total) <= 3 * total; };
    return spans(w[0] + w[1], 2) && spans(w[1] + w[2], 4) && spans(w[2] + w[3], 4) && spans(w[3] + w[4], 2) &&
           w[2] > std::max(w[0], w[4]);
}

struct Crossing {
    double middle; ///< In steps from the start.
    int length;
};

std::optional<Crossing> crossing(const Shades& shades, QPoint start, QPoint step, int middleShade) {
    Widths widths{0, 0, 1, 0, 0};
    int lopsided = 0;
    for (const int direction : {-1, 1}) {
        int shade = middleShade;
        int stripe = 2;
        for (QPoint p = start + direction * step; shades.contains(p); p += direction * step) {
            if (shades.row(p.y())[p.x()] == -shade) {
                shade = -shade;
                stripe += direction;
            }
            if (stripe < 0 || stripe > 4) {
                break;
            }
            if (++widths[stripe] > maxStripe) {
                return std::nullopt;
            }
            lopsided += direction;
        }
    }
    if (!inRatio(widths)) {
        return std::nullopt;
    }
    return Crossing{lopsided / 2.0, std::accumulate(widths.begin(), widths.end(), 0)};
}

/// Checks in the other directions what a row suggested.
std::optional<Stripes> confirmed(const Shades& shades, QPoint start, int middleShade) {
    const auto upright = crossing(shades, start, {0, 1}, middleShade);
    if (!upright) {
        return std::nullopt;
    }
    const QPoint middle = start + QPoint(0, static_cast<int>(upright->middle));
    const auto level = crossing(shades, middle, {1, 0}, middleShade);
    if (!level || (!crossing(shades, middle, {1, 1}, middleShade) && !crossing(shades, middle, {1, -1}, middleShade))) {
        return std::nullopt;
    }
    return Stripes{QPointF(start) + QPointF(level->middle + 0.5, upright->middle + 0.5),
                   QSizeF(level->length, upright->length), -middleShade};
}

} // namespace

std::vector<Stripes> findStripes(const Level& level, const std::stop_token& stop) {
    const Shades shades(level.grey());
    const int width = level.grey().width();
    std::vector<Stripes> found;
    for (int y = 0; y < level.grey().height() && found.size() < maxFound && !stop.stop_requested(); ++y) {
        const std::int8_t* row = shades.row(y);
        Widths widths{};
        for (int x = 0, shade = 1, begin = 0; x < width; ++x) {
            if (row[x] != -shade) {
                continue;
            }
            widths = {widths[1], widths[2], widths[3], widths[4], std::min(x - begin, 2 * maxStripe)};
            if (widths[2] <= maxStripe && inRatio(widths)) {
                const QPoint middle(x - widths[4] - widths[3] - (widths[2] + 1) / 2, y);
                if (const auto stripes = confirmed(shades, middle, shade)) {
                    found.push_back(
                        {stripes->centre / level.scale(), stripes->size / level.scale(), stripes->polarity});
                }
            }
            shade = -shade;
            begin = x;
        }
    }
    return found;
}

} // namespace stile::picture
