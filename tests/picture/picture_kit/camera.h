#pragma once

// A simulated camera, pointed carelessly at a printed code on a cluttered desk.

#include <QByteArray>
#include <QSize>
#include <QString>

namespace stile::picture::samples {

struct Photo {
    QByteArray jpeg;
    QString settings; ///< What the seed chose, to make sense of a miss.
};

/// `pixelsPerModule` is the square root of the area of the middle module, so a tilted code has fewer than that in one
/// direction and at its far side. Without a `frame`, the photo is somewhat larger than the code.
[[nodiscard]] Photo photograph(const QString& text, double pixelsPerModule, quint32 seed, QSize frame = {});

} // namespace stile::picture::samples
