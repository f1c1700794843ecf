#pragma once

// Tells the formats apart, and scans those that are not plain pixels.

#include "picture/scan.h"

#include <QByteArrayView>

#include <cstdint>
#include <optional>

namespace stile::picture {

enum class Format : std::uint8_t { Png, Jpeg, WebP, Gif, Bmp, Tiff, Heic, Svg, Pdf };

[[nodiscard]] std::optional<Format> formatOf(QByteArrayView head);

/// Has `heif-convert` decode the file, and scans every picture in it.
willow::Result<Scan, ScanFault> scanHeic(const QByteArray& file, const std::stop_token& stop);

/// Draws every page at a bounded size and scans it, and gathers the text layer.
willow::Result<Scan, ScanFault> scanPdf(const QByteArray& file, const std::stop_token& stop);

/// Draws the file at a bounded size and scans it. Nothing that the file refers to is opened.
willow::Result<Scan, ScanFault> scanSvg(const QByteArray& file, const std::stop_token& stop);

} // namespace stile::picture
