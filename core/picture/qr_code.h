#pragma once

// Turns a text into a QR code: opaque black on white, square, with a four-module margin.

#include <QByteArray>
#include <QImage>
#include <QString>

#include <optional>
#include <utility>

class QPainter;
class QRectF;

namespace stile::picture {

class QrCode {
public:
    /// Error correction level M. Empty for an empty text, and past version 24 (1326 upper-case letters and digits),
    /// since cameras struggle with denser codes.
    [[nodiscard]] static std::optional<QrCode> of(const QString& text);

    /// One side, including the margin.
    [[nodiscard]] int modules() const;

    [[nodiscard]] QImage toImage(int pixelsPerModule) const;
    [[nodiscard]] QByteArray toPng() const;
    [[nodiscard]] QByteArray toSvg() const;

    /// Draws shapes, not pixels, into the largest square centred in `square`.
    void paint(QPainter& painter, const QRectF& square) const;

private:
    explicit QrCode(QImage grid) : grid_(std::move(grid)) {}

    QImage grid_; ///< One grey pixel a module.
};

} // namespace stile::picture
