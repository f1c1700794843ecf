#include "picture/corners.h"

#include <optional>
#include <utility>

namespace stile::picture {
namespace {

constexpr std::size_t maxArms = 6; ///< In one direction from one finder.

Finder quarterTurned(Finder finder) {
    finder.across = std::exchange(finder.down, -finder.across);
    return finder;
}

/// `offset` in the finder's own modules.
QPointF inModules(const Finder& finder, QPointF offset) {
    return QPointF(cross(offset, finder.down), cross(finder.across, offset)) / cross(finder.across, finder.down);
}

/// A finder that lies straight across from another.
struct Arm {
    Finder end;
    double modules;
    double doubt;
};

std::optional<Arm> armBetween(const Finder& start, Finder end) {
    constexpr double maxSlope = 0.2;
    const auto isAhead = [](QPointF p) { return std::abs(p.y()) < maxSlope * p.x(); };
    const QPointF offset = end.centre - start.centre;
    const QPointF fromStart = inModules(start, offset);
    const double growth = std::abs(std::log(end.moduleSize() / start.moduleSize()));
    if (start.polarity != end.polarity || !isAhead(fromStart) || growth > 0.7) {
        return std::nullopt;
    }
    for (int turn = 0; turn < 4; ++turn, end = quarterTurned(end)) {
        if (const QPointF fromEnd = inModules(end, offset); isAhead(fromEnd)) {
            // In perspective, the geometric mean of the two measures is the true distance.
            const double modules = std::sqrt(fromStart.x() * fromEnd.x()) + 7;
            const double slopes = std::abs(fromStart.y() / fromStart.x()) + std::abs(fromEnd.y() / fromEnd.x());
            if (modules > 18 && modules < 195) {
                return Arm{end, modules, slopes + growth / 4 + 1 - end.match};
            }
        }
    }
    return std::nullopt;
}

std::vector<Arm> armsFrom(const Finder& start, const std::vector<Finder>& finders) {
    std::vector<Arm> arms;
    for (const Finder& end : finders) {
        if (const auto arm = armBetween(start, end)) {
            arms.push_back(*arm);
        }
    }
    std::ranges::sort(arms, {}, &Arm::doubt);
    arms.resize(std::min(arms.size(), maxArms));
    return arms;
}

} // namespace

std::vector<Corners> groupFinders(const std::vector<Finder>& finders) {
    std::vector<Corners> groups;
    for (Finder corner : finders) {
        for (int turn = 0; turn < 4; ++turn, corner = quarterTurned(corner)) {
            const std::vector<Arm> downward = armsFrom(quarterTurned(corner), finders);
            for (const Arm& right : armsFrom(corner, finders)) {
                for (const Arm& below : downward) {
                    const double unequal = std::abs(std::log(right.modules / below.modules));
                    if (unequal < 0.2) {
                        groups.push_back({corner, right.end, quarterTurned(quarterTurned(quarterTurned(below.end))),
                                          (right.modules + below.modules) / 2,
                                          right.doubt + below.doubt + 2 * unequal + 1 - corner.match});
                    }
                }
            }
        }
    }
    std::ranges::sort(groups, {}, &Corners::doubt);
    return groups;
}

} // namespace stile::picture
