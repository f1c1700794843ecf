#include "picture/layout.h"

#include "picture/fitting.h"

namespace stile::picture {
namespace {

int versionOf(double modules) {
    return std::clamp(qRound((modules - 17) / 4), 1, 40);
}

/// Areas on a tilted sheet shrink with the cube of the depth.
double depthBySize(const Finder& start, const Finder& end) {
    return std::pow(start.moduleSize() / end.moduleSize(), 2.0 / 3);
}

struct Timing {
    double depth = 1;
    double match = -1;
};

/// Follows the timing pattern that runs three modules to the `inward` side of the line between two finders.
Timing fitTiming(const Level& level, const Finder& start, const Finder& end, QPointF Finder::* inward, int modules) {
    const QPointF from = start.centre + 3 * start.*inward;
    const QPointF to = end.centre + 3 * end.*inward;
    const auto matchWith = [&](double depth, double bow) {
        Correlation correlation;
        double previous = 0;
        for (int module = 7; module < modules - 7; ++module) {
            const double t = (module - 3.0) / (modules - 7);
            const QPointF straight = (from * (1 - t) + to * t * depth) / (1 - t + t * depth);
            const double sample = level.at(straight + 4 * t * (1 - t) * bow * start.*inward);
            if (module > 7) { // Steps, unlike samples, are free of uneven light.
                correlation.add(sample - previous, module % 2 == 1);
            }
            previous = sample;
        }
        return start.polarity * correlation.value();
    };
    // One step moves the middle of the line by a third of a module.
    const double guess = depthBySize(start, end);
    Timing best;
    for (int step = -6; step <= 6; ++step) {
        const double depth = guess * std::exp(step * 1.33 / modules);
        // A lens or a curled page bends the line.
        for (const double bow : {0.0, -0.5, 0.5, -1.0, 1.0, -1.5, 1.5}) {
            const double match = matchWith(depth, bow) - 0.005 * std::abs(step) - 0.02 * std::abs(bow);
            if (match > best.match) {
                best = {depth, match};
            }
        }
    }
    return best;
}

} // namespace

QPointF Layout::map(QPointF module) const {
    const QPointF t = (module - QPointF(3, 3)) / (modules() - 7);
    const double origin = 1 - t.x() - t.y();
    const double right = t.x() * rightDepth;
    const double bottom = t.y() * bottomDepth;
    return (corners.topLeft.centre * origin + corners.topRight.centre * right + corners.bottomLeft.centre * bottom) /
           (origin + right + bottom);
}

std::vector<Layout> likelyLayouts(const Level& level, const Corners& corners) {
    constexpr double minMatch = 0.4;
    constexpr std::size_t maxLayouts = 2;
    std::vector<Layout> layouts;
    for (int version = versionOf(corners.modules * 0.9); version <= versionOf(corners.modules * 1.1); ++version) {
        const int modules = 17 + 4 * version;
        const Timing top = fitTiming(level, corners.topLeft, corners.topRight, &Finder::down, modules);
        const Timing left = fitTiming(level, corners.topLeft, corners.bottomLeft, &Finder::across, modules);
        if (const double match = (top.match + left.match) / 2; match >= minMatch) {
            layouts.push_back({corners, version, top.depth, left.depth, match});
        }
    }
    std::ranges::sort(layouts, std::greater(), &Layout::match);
    layouts.resize(std::min(layouts.size(), maxLayouts));
    return layouts;
}

std::vector<Layout> guessedLayouts(const Corners& corners) {
    std::vector<Layout> layouts;
    for (const int error : {0, -4, 4}) {
        layouts.push_back({corners, versionOf(corners.modules + error), depthBySize(corners.topLeft, corners.topRight),
                           depthBySize(corners.topLeft, corners.bottomLeft), 0});
    }
    return layouts;
}

} // namespace stile::picture
