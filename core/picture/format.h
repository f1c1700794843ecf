#pragma once

#include <QByteArrayView>

#include <cstdint>
#include <optional>

namespace stile::picture {

enum class Format : std::uint8_t { Png, Jpeg, WebP, Gif, Bmp, Tiff, Heic, Svg, Pdf };

[[nodiscard]] std::optional<Format> formatOf(QByteArrayView head);

} // namespace stile::picture
