#pragma once

// Error correction and decoding, by zxing-cpp. Its search for codes is not used: version 1.4 cannot be interrupted,
// runs on and on over a picture tiled with finder patterns, and as Debian builds it has assertions that abort.

#include <QImage>
#include <QString>

#include <optional>

namespace stile::picture {

/// `grey` is `QImage::Format_Grayscale8` and holds one upright or transposed code, black on white, in whole pixels.
[[nodiscard]] std::optional<QString> decodeClean(const QImage& grey);

} // namespace stile::picture
