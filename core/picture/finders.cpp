#include "picture/finders.h"

#include "picture/fitting.h"
#include "picture/stripes.h"

#include <QtMath>

namespace stile::picture {
namespace {

// Bounds on the work that a picture tiled with look-alikes can cause.
constexpr std::size_t maxFitsPerLevel = 1500;
constexpr std::size_t maxFinders = 300;

/// Whether the module at this offset from the centre is light, the separator around the pattern included.
bool isLight(double x, double y) {
    const double ring = std::max(std::abs(x), std::abs(y));
    return (ring > 1.5 && ring < 2.5) || ring > 3.5;
}

template <std::size_t Count>
double matchAt(const Level& level, const Finder& finder, const std::array<double, Count>& offsets) {
    Correlation correlation;
    for (const double y : offsets) {
        for (const double x : offsets) {
            correlation.add(level.at(finder.centre + x * finder.across + y * finder.down), isLight(x, y));
        }
    }
    return finder.polarity * correlation.value();
}

constexpr std::array moduleCentres{-4.0, -3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0};
/// Samples on both sides of every edge pin down the size, which those in the middle of modules leave loose.
constexpr std::array besideEdges{-3.7, -3.3, -2.7, -2.3, -1.7, -1.3, 0.0, 1.3, 1.7, 2.3, 2.7, 3.3, 3.7};

Finder withBestTurn(const Level& level, const Stripes& stripes) {
    Finder best{.centre = stripes.centre, .polarity = stripes.polarity, .match = -1};
    for (int degrees = 0; degrees < 90; degrees += 10) {
        const double cos = std::cos(qDegreesToRadians(degrees));
        const double sin = std::sin(qDegreesToRadians(degrees));
        for (const double stretch : {1.0, 1.5, 1 / 1.5}) {
            // Scaled so that the level and the upright line through the turned rectangle are as long as measured.
            const double scaleX = stripes.size.width() / 7 * std::max(cos / stretch, sin);
            const double scaleY = stripes.size.height() / 7 * std::max(sin / stretch, cos);
            Finder trial = best;
            trial.across = QPointF(cos * scaleX, sin * scaleY) * stretch;
            trial.down = QPointF(-sin * scaleX, cos * scaleY);
            trial.match = matchAt(level, trial, moduleCentres);
            if (trial.match > best.match) {
                best = trial;
            }
        }
    }
    return best;
}

template <std::size_t Count>
Finder fitted(const Level& level, const Finder& start, const std::array<double, Count>& offsets, double step,
              int rounds) {
    // Each parameter moves the pattern's rim by about that many modules.
    const auto changed = [&](const std::array<double, 6>& by) {
        Finder finder = start;
        finder.centre += by[0] * start.across + by[1] * start.down;
        finder.across += (by[2] * start.across + by[3] * start.down) / 3;
        finder.down += (by[4] * start.across + by[5] * start.down) / 3;
        return finder;
    };
    Finder finder =
        changed(climb<6>({}, step, rounds, [&](const auto& by) { return matchAt(level, changed(by), offsets); }));
    finder.match = matchAt(level, finder, moduleCentres);
    return finder;
}

} // namespace

std::vector<Finder> findFinders(const Pyramid& pyramid, const std::stop_token& stop) {
    constexpr double worthFitting = 0.35;
    constexpr double convincing = 0.68;
    std::vector<Finder> finders;
    for (const Level& searched : pyramid.levels()) {
        std::size_t fits = 0;
        for (const Stripes& stripes : findStripes(searched, stop)) {
            const auto isSame = [&](const Finder& known) {
                return length(known.centre - stripes.centre) < 2 * known.moduleSize() &&
                       known.polarity == stripes.polarity;
            };
            const Level& level = pyramid.levelFor(std::min(stripes.size.width(), stripes.size.height()) / 7);
            Finder finder = withBestTurn(level, stripes);
            if (finder.match < worthFitting || std::ranges::any_of(finders, isSame)) {
                continue;
            }
            if (++fits > maxFitsPerLevel || stop.stop_requested()) {
                break;
            }
            finder = fitted(level, finder, moduleCentres, 0.3, 1);
            if (finder.match >= convincing) {
                finders.push_back(fitted(level, finder, besideEdges, 0.16, 4));
            }
        }
    }
    std::ranges::sort(finders, std::greater(), &Finder::match);
    finders.resize(std::min(finders.size(), maxFinders));
    return finders;
}

} // namespace stile::picture
