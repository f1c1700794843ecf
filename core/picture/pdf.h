#pragma once

#include "picture/scan.h"

namespace stile::picture {

/// Draws every page at a bounded size and scans it, and gathers the text layer.
willow::Result<Scan, ScanFault> scanPdf(const QByteArray& file, const std::stop_token& stop);

} // namespace stile::picture
