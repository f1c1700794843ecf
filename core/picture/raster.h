#pragma once

// The formats that Qt decodes: PNG, JPEG, WebP, GIF, BMP and TIFF. Any other is `Damaged`.

#include "picture/scan.h"

namespace stile::picture {

/// Width times height, from the header alone. Fails past `maxPixels`, and for a file that is cut.
willow::Result<std::int64_t, ScanFault> checkRaster(const QByteArray& file);

/// The first frame or page.
willow::Result<QImage, ScanFault> loadRaster(const QByteArray& file);

} // namespace stile::picture
