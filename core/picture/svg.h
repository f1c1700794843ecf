#pragma once

#include "picture/scan.h"

namespace stile::picture {

/// Draws the file at a bounded size and scans it. Nothing that the file refers to is opened.
willow::Result<Scan, ScanFault> scanSvg(const QByteArray& file, const std::stop_token& stop);

} // namespace stile::picture
