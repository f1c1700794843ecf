#include "picture/scan.h"

#include "picture/modules.h"
#include "picture/plain_search.h"
#include "picture/speckle.h"

#include <QPolygonF>

namespace stile::picture {
namespace {

/// Counted in attempts and not in seconds, so that a picture gives the same answer on every machine.
struct Pass {
    bool byTiming;
    int groups;
    int failedReads;
};

struct Found {
    QStringList texts;
    QList<QPolygonF> outlines;

    void add(const QString& text, const Layout& layout) {
        const double last = layout.modules() - 1;
        texts += text;
        outlines +=
            QPolygonF{layout.map({0, 0}), layout.map({last, 0}), layout.map({last, last}), layout.map({0, last})};
    }

    [[nodiscard]] bool covers(const Finder& finder) const {
        return std::ranges::any_of(
            outlines, [&](const QPolygonF& outline) { return outline.containsPoint(finder.centre, Qt::OddEvenFill); });
    }
};

void readGroups(const Pyramid& pyramid, const std::vector<Corners>& groups, Pass pass, Found& found,
                const std::stop_token& stop) {
    for (const Corners& corners : groups) {
        if (found.covers(corners.topLeft) || found.covers(corners.topRight) || found.covers(corners.bottomLeft)) {
            continue;
        }
        if (--pass.groups < 0 || pass.failedReads <= 0 || stop.stop_requested()) {
            return;
        }
        const Level& level = pyramid.levelFor(
            std::min({length(corners.topRight.across), length(corners.bottomLeft.down), corners.topLeft.moduleSize()}));
        for (const Layout& layout : pass.byTiming ? likelyLayouts(level, corners) : guessedLayouts(corners)) {
            if (const auto text = readModules(level, layout)) {
                found.add(*text, layout);
                break;
            }
            --pass.failedReads;
        }
    }
}

/// A letter passes for a finder now and then, but not for a clear one, nor for three that face each other.
bool suggestsCode(const std::vector<Finder>& finders, const std::vector<Corners>& groups) {
    constexpr double clear = 0.9;
    constexpr double distinct = 0.78;
    const auto isDistinct = [](const Corners& corners) {
        return std::min({corners.topLeft.match, corners.topRight.match, corners.bottomLeft.match}) >= distinct;
    };
    return (!finders.empty() && finders.front().match >= clear) || std::ranges::any_of(groups, isDistinct);
}

Scan readAll(const QImage& image, Effort effort, const std::stop_token& stop) {
    Scan scan;
    Found found;
    for (const int backdrop : {255, 0}) {
        const Pyramid pyramid(image, backdrop);
        const std::vector<Finder> finders = findFinders(pyramid, stop);
        const std::vector<Corners> groups = groupFinders(finders);
        if (effort == Effort::Frame) {
            readGroups(pyramid, groups, {.byTiming = true, .groups = 40, .failedReads = 4}, found, stop);
        } else {
            readGroups(pyramid, groups, {.byTiming = true, .groups = 1000, .failedReads = 100}, found, stop);
            readGroups(pyramid, groups, {.byTiming = false, .groups = 4, .failedReads = 12}, found, stop);
        }
        scan.showsCode = scan.showsCode || !found.texts.isEmpty() || suggestsCode(finders, groups) ||
                         (effort == Effort::Thorough && hasSpeckledSquare(pyramid));
        if (!pyramid.showsBackdrop() || stop.stop_requested()) {
            break;
        }
    }
    scan.codes = found.texts;
    return scan;
}

} // namespace

Scan examineImage(const QImage& image, Effort effort, const std::stop_token& stop) {
    Scan scan = readAll(image, effort, stop);
    // A code cropped to its very edge gets a margin back: a clear one, which is then tried as light and as dark.
    constexpr int maxCroppedSide = 2000;
    if (scan.codes.isEmpty() && effort == Effort::Thorough &&
        std::max(image.width(), image.height()) <= maxCroppedSide && !image.isNull() && !stop.stop_requested()) {
        const int rim = image.width() / 16;
        scan.add(readAll(image.convertedTo(QImage::Format_ARGB32).copy(image.rect().adjusted(-rim, -rim, rim, rim)),
                         effort, stop));
    }
    // A process for every camera frame would cost too much, so frames get one only while a code resists.
    if (effort == Effort::Thorough || (scan.showsCode && scan.codes.isEmpty())) {
        scan.codes += searchWithZxing(image, stop);
    }
    scan.codes.removeDuplicates();
    scan.showsCode |= !scan.codes.isEmpty();
    return scan;
}

QStringList scanImage(const QImage& image, Effort effort, const std::stop_token& stop) {
    return examineImage(image, effort, stop).codes;
}

} // namespace stile::picture
