#pragma once

// Error correction and decoding, by zxing-cpp. For its search, see `plain_search.h`.

#include <QImage>
#include <QString>

#include <optional>

namespace stile::picture {

/// `grey` is `QImage::Format_Grayscale8` and holds one upright or transposed code, black on white, in whole pixels.
[[nodiscard]] std::optional<QString> decodeClean(const QImage& grey);

} // namespace stile::picture
