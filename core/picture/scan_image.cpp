#include "picture/scan.h"

#include "picture/modules.h"
#include "picture/zxing.h"

#include <QPolygonF>

namespace stile::picture {
namespace {

/// Counted in attempts and not in seconds, so that a picture gives the same answer on every machine.
struct Budget {
    int groups;
    int failedReads;
};

QPolygonF outlineOf(const Layout& layout) {
    const double last = layout.modules() - 1;
    return QList{layout.map({0, 0}), layout.map({last, 0}), layout.map({last, last}), layout.map({0, last})};
}

struct Reading {
    QStringList texts;
    bool missedOne = false; ///< Three clear finders belong to no code that was read.
};

Reading readByFinders(const Pyramid& pyramid, Budget budget, const std::stop_token& stop) {
    Reading reading;
    QList<QPolygonF> done;
    const auto isDone = [&](const Finder& finder) {
        return std::ranges::any_of(
            done, [&](const QPolygonF& code) { return code.containsPoint(finder.centre, Qt::OddEvenFill); });
    };
    const std::vector<Finder> finders = findFinders(pyramid, stop);
    for (const Corners& corners : groupFinders(finders)) {
        if (isDone(corners.topLeft) || isDone(corners.topRight) || isDone(corners.bottomLeft)) {
            continue;
        }
        if (--budget.groups < 0 || budget.failedReads <= 0 || stop.stop_requested()) {
            break;
        }
        const Level& level = pyramid.levelFor(
            std::min({length(corners.topRight.across), length(corners.bottomLeft.down), corners.topLeft.moduleSize()}));
        for (const Layout& layout : likelyLayouts(level, corners)) {
            if (const QStringList texts = readModules(level, layout); !texts.isEmpty()) {
                reading.texts += texts;
                done += outlineOf(layout);
                break;
            }
            --budget.failedReads;
        }
    }
    reading.missedOne =
        std::ranges::count_if(finders, [&](const Finder& f) { return f.match > 0.85 && !isDone(f); }) >= 3;
    return reading;
}

/// A second opinion, for codes whose timing patterns are covered or drawn in some decorative way.
QStringList readByZxing(const Pyramid& pyramid, const std::stop_token& stop) {
    // Its time grows much faster than the area on a busy picture, and it cannot be interrupted.
    constexpr qsizetype maxArea = 2'500'000;
    const auto isSmall = [](const Level& level) { return level.grey().sizeInBytes() <= maxArea; };
    const auto level = std::ranges::find_if(pyramid.levels(), isSmall);
    if (level == pyramid.levels().end() || stop.stop_requested()) {
        return {};
    }
    QImage inverted = level->grey();
    inverted.invertPixels();
    return searchWithZxing(level->grey()) + searchWithZxing(inverted);
}

} // namespace

QStringList scanImage(const QImage& image, Effort effort, const std::stop_token& stop) {
    const Budget budget = effort == Effort::Frame ? Budget{40, 6} : Budget{1000, 150};
    QStringList texts;
    for (const int backdrop : {255, 0}) {
        const Pyramid pyramid(image, backdrop);
        const Reading reading = readByFinders(pyramid, budget, stop);
        texts += reading.texts;
        if (effort == Effort::Thorough && (texts.isEmpty() || reading.missedOne)) {
            texts += readByZxing(pyramid, stop);
        }
        if (!pyramid.showsBackdrop() || stop.stop_requested()) {
            break;
        }
    }
    texts.removeDuplicates();
    return texts;
}

} // namespace stile::picture
