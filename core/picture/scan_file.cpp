#include "picture/scan.h"

#include "picture/format.h"
#include "picture/raster.h"

namespace stile::picture {
namespace {

willow::Result<Scan, ScanFault> scanByFormat(const QByteArray& file, const std::stop_token& stop) {
    const std::optional<Format> format = formatOf(file);
    if (format == Format::Heic) {
        return scanHeic(file, stop);
    }
    if (format == Format::Svg) {
        return scanSvg(file, stop);
    }
    if (format == Format::Pdf) {
        return scanPdf(file, stop);
    }
    STILE_TRY(const QImage image, loadRaster(file));
    return examineImage(image, Effort::Thorough, stop);
}

} // namespace

willow::Result<Scan, ScanFault> scanFile(const QByteArray& file, const std::stop_token& stop) {
    if (stop.stop_requested()) {
        return ScanFault::Cancelled;
    }
    auto scan = scanByFormat(file, stop);
    // Whatever an interrupted scan came to, a fault or some of the codes, says nothing about the file.
    if (stop.stop_requested()) {
        return ScanFault::Cancelled;
    }
    if (scan) {
        scan->codes.removeDuplicates();
    }
    return scan;
}

} // namespace stile::picture
