#include "picture/pyramid.h"

namespace stile::picture {
namespace {

QImage toGrey(const QImage& image, int backdrop, bool& showsBackdrop) {
    if (image.format() == QImage::Format_Grayscale8) {
        return image;
    }
    QImage grey(image.size(), QImage::Format_Grayscale8);
    // In strips, so that a large picture is not held twice in colour.
    constexpr int stripRows = 32;
    const QImage::Format format = image.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32;
    const int width = grey.width();
    for (int top = 0; top < grey.height(); top += stripRows) {
        const QImage strip = image.copy(0, top, width, std::min(stripRows, grey.height() - top)).convertedTo(format);
        for (int y = 0; y < strip.height(); ++y) {
            const auto* in = reinterpret_cast<const QRgb*>(strip.constScanLine(y));
            uchar* out = grey.scanLine(top + y);
            int anyClear = 0;
            for (int x = 0; x < width; ++x) {
                const int clear = 255 - qAlpha(in[x]);
                out[x] = static_cast<uchar>(
                    (77 * qRed(in[x]) + 150 * qGreen(in[x]) + 29 * qBlue(in[x]) + clear * backdrop) >> 8);
                anyClear |= clear;
            }
            showsBackdrop |= anyClear != 0;
        }
    }
    return grey;
}

QImage halved(const QImage& grey) {
    QImage half(grey.width() / 2, grey.height() / 2, QImage::Format_Grayscale8);
    const int width = half.width();
    for (int y = 0; y < half.height(); ++y) {
        const uchar* above = grey.constScanLine(2 * y);
        const uchar* below = grey.constScanLine(2 * y + 1);
        uchar* out = half.scanLine(y);
        for (int x = 0; x < width; ++x) {
            out[x] = static_cast<uchar>((above[2 * x] + above[2 * x + 1] + below[2 * x] + below[2 * x + 1] + 2) / 4);
        }
    }
    return half;
}

} // namespace

Level::Level(QImage grey, double scale)
    : grey_(std::move(grey)), scale_(scale), bits_(grey_.constBits()), stride_(grey_.bytesPerLine()),
      lastX_(grey_.width() - 1.001), lastY_(grey_.height() - 1.001) {}

Pyramid::Pyramid(const QImage& image, int backdrop) {
    QImage grey = toGrey(image, backdrop, showsBackdrop_);
    for (double scale = 1; std::min(grey.width(), grey.height()) >= minSide; scale /= 2) {
        levels_.emplace_back(grey, scale);
        grey = halved(grey);
    }
}

const Level& Pyramid::levelFor(double pixelsPerModule) const {
    constexpr double enough = 2.8;
    std::size_t index = 0;
    while (index + 1 < levels_.size() && pixelsPerModule * levels_[index + 1].scale() >= enough) {
        ++index;
    }
    return levels_[index];
}

} // namespace stile::picture
