#include "picture/raster.h"

#include "picture/outline.h"

#include <QBuffer>
#include <QImageReader>

#include <mutex>

namespace stile::picture {
namespace {

/// Reads with the one plugin whose format was checked, whatever else the bytes may look like.
struct PluginReader {
    PluginReader(const QByteArray& file, const char* plugin) : reader(&buffer, plugin) {
        buffer.setData(file);
        reader.setAutoDetectImageFormat(false);
    }

    QBuffer buffer;
    QImageReader reader;
};

bool isTooLarge(std::int64_t width, std::int64_t height) {
    return height > 0 && width > maxPixels / height;
}

/// Qt's limit is for the whole process, and by default below `maxPixels` at 16 bits a channel.
void raiseAllocationLimit() {
    static std::once_flag once;
    std::call_once(once, [] {
        constexpr int mebibytes = maxPixels * 8 / (1 << 20) + 1;
        if (const int limit = QImageReader::allocationLimit(); limit != 0 && limit < mebibytes) {
            QImageReader::setAllocationLimit(mebibytes);
        }
    });
}

willow::Result<Outline, ScanFault> checkedOutline(const QByteArray& file) {
    STILE_TRY(const Outline outline, outlineOf(file));
    if (isTooLarge(outline.width, outline.height)) {
        return ScanFault::TooManyPixels;
    }
    if (!outline.whole) {
        return ScanFault::Damaged;
    }
    if (!QImageReader::supportedImageFormats().contains(outline.plugin)) {
        return ScanFault::NeedsImagePlugin;
    }
    raiseAllocationLimit();
    // The decoder has the last word, in case it reads a contradictory header differently.
    const QSize size = PluginReader(file, outline.plugin).reader.size();
    if (size.isEmpty()) {
        return ScanFault::Damaged;
    }
    if (isTooLarge(size.width(), size.height())) {
        return ScanFault::TooManyPixels;
    }
    return Outline{outline.plugin, size.width(), size.height(), true};
}

} // namespace

willow::Result<std::int64_t, ScanFault> checkRaster(const QByteArray& file) {
    STILE_TRY(const Outline outline, checkedOutline(file));
    return outline.width * outline.height;
}

willow::Result<QImage, ScanFault> loadRaster(const QByteArray& file) {
    STILE_TRY(const Outline outline, checkedOutline(file));
    QImage image;
    if (!PluginReader(file, outline.plugin).reader.read(&image)) {
        return ScanFault::Damaged;
    }
    return image;
}

} // namespace stile::picture
