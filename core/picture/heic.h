#pragma once

#include "picture/scan.h"

namespace stile::picture {

/// Has `heif-convert` decode the file, and scans every picture in it.
willow::Result<Scan, ScanFault> scanHeic(const QByteArray& file, const std::stop_token& stop);

} // namespace stile::picture
