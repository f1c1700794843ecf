#pragma once

// A picture in grey at full size, half size, quarter size and so on. Each level averages away noise, so a code is
// best read from the smallest level that still shows its modules.

#include <QImage>
#include <QPointF>

#include <algorithm>
#include <cmath>
#include <vector>

namespace stile::picture {

[[nodiscard]] inline double length(QPointF v) {
    return std::sqrt(QPointF::dotProduct(v, v));
}

[[nodiscard]] inline double cross(QPointF a, QPointF b) {
    return a.x() * b.y() - a.y() * b.x();
}

class Level {
public:
    Level(QImage grey, double scale);

    [[nodiscard]] const QImage& grey() const { return grey_; }
    /// 1 at full size, 0.5 at half size.
    [[nodiscard]] double scale() const { return scale_; }

    /// The brightness at a point given in full-size pixels. Outside the picture its edge continues.
    [[nodiscard]] double at(QPointF point) const {
        // In this order the bounds also absorb the NaN of a degenerate guess.
        const double x = std::min(lastX_, std::max(0.0, point.x() * scale_ - 0.5));
        const double y = std::min(lastY_, std::max(0.0, point.y() * scale_ - 0.5));
        const int left = static_cast<int>(x);
        const int top = static_cast<int>(y);
        const uchar* above = bits_ + top * stride_ + left;
        const uchar* below = above + stride_;
        const double upper = above[0] + (above[1] - above[0]) * (x - left);
        const double lower = below[0] + (below[1] - below[0]) * (x - left);
        return upper + (lower - upper) * (y - top);
    }

private:
    QImage grey_;
    double scale_;
    const uchar* bits_;
    qsizetype stride_;
    double lastX_;
    double lastY_;
};

class Pyramid {
public:
    /// The side of the smallest code at one pixel a module. A narrower picture has no levels.
    static constexpr int minSide = 21;

    /// `backdrop` is the grey that shows through clear pixels.
    Pyramid(const QImage& image, int backdrop);

    [[nodiscard]] const std::vector<Level>& levels() const { return levels_; }
    [[nodiscard]] const Level& levelFor(double pixelsPerModule) const;
    [[nodiscard]] bool showsBackdrop() const { return showsBackdrop_; }

private:
    std::vector<Level> levels_;
    bool showsBackdrop_ = false;
};

} // namespace stile::picture
