#pragma once

// The calls into zxing-cpp's reader. Both take `QImage::Format_Grayscale8`, dark on light.

#include <QImage>
#include <QStringList>

namespace stile::picture {

/// Error correction and decoding alone, of an upright code with square modules and nothing around it but its margin.
[[nodiscard]] QStringList decodeClean(const QImage& grey);

/// zxing's own search for codes.
[[nodiscard]] QStringList searchWithZxing(const QImage& grey);

} // namespace stile::picture
