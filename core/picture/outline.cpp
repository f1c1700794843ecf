#include "picture/outline.h"

#include "picture/bytes.h"
#include "picture/format.h"

#include <zlib.h>

#include <algorithm>
#include <cstdlib>

namespace stile::picture {
namespace {

Outline outlinePng(QByteArrayView file) {
    Outline outline{"png", bigAt<quint32>(file, 16), bigAt<quint32>(file, 20)};
    for (qsizetype at = 8; !outline.whole;) {
        const qsizetype length = bigAt<quint32>(file, at);
        if (at + length + 12 > file.size()) {
            break;
        }
        const auto* chunk = reinterpret_cast<const Bytef*>(file.data() + at + 4);
        if (crc32_z(0, chunk, length + 4) != bigAt<quint32>(file, at + length + 8)) {
            break;
        }
        outline.whole = hasAt(file, at + 4, "IEND");
        at += length + 12;
    }
    return outline;
}

Outline outlineJpeg(QByteArrayView file) {
    Outline outline{"jpeg"};
    for (qsizetype at = 2; !outline.whole && (at = file.indexOf('\xff', at)) >= 0;) {
        const auto marker = bigAt<quint8>(file, at + 1);
        if (marker >= 0xc0 && marker <= 0xc2 && outline.width == 0) {
            outline.height = bigAt<quint16>(file, at + 5);
            outline.width = bigAt<quint16>(file, at + 7);
        }
        outline.whole = marker == 0xd9;
        // Stepping over segments also steps over a thumbnail's end marker.
        const bool hasLength = marker >= 0xc0 && marker != 0xff && (marker < 0xd0 || marker > 0xd9);
        at += hasLength ? 2 + bigAt<quint16>(file, at + 2) : 1;
    }
    return outline;
}

Outline outlineWebP(QByteArrayView file) {
    Outline outline{.plugin = "webp", .whole = qsizetype{littleAt<quint32>(file, 4)} + 8 <= file.size()};
    if (hasAt(file, 12, "VP8X")) {
        outline.width = (littleAt<quint32>(file, 24) & 0xffffff) + 1;
        outline.height = (littleAt<quint32>(file, 27) & 0xffffff) + 1;
    }
    return outline;
}

Outline outlineGif(QByteArrayView file) {
    const auto paletteBytes = [&](qsizetype flagsAt) {
        const auto flags = bigAt<quint8>(file, flagsAt);
        return (flags & 0x80) != 0 ? 6 << (flags & 7) : 0;
    };
    Outline outline{"gif", littleAt<quint16>(file, 6), littleAt<quint16>(file, 8)};
    qsizetype at = 13 + paletteBytes(10);
    while (hasAt(file, at, "!") || hasAt(file, at, ",")) {
        if (hasAt(file, at, ",")) { // A frame, which may claim more room than the header did.
            outline.width = std::max<std::int64_t>(outline.width, littleAt<quint16>(file, at + 5));
            outline.height = std::max<std::int64_t>(outline.height, littleAt<quint16>(file, at + 7));
            at += 9 + paletteBytes(at + 9);
        }
        at += 2;
        while (const auto length = bigAt<quint8>(file, at++)) {
            at += length;
        }
    }
    outline.whole = hasAt(file, at, ";");
    return outline;
}

Outline outlineBmp(QByteArrayView file) {
    Outline outline{.plugin = "bmp", .whole = littleAt<quint32>(file, 2) <= file.size()};
    if (littleAt<quint32>(file, 14) >= 40) {
        outline.width = std::abs(std::int64_t{littleAt<qint32>(file, 18)});
        outline.height = std::abs(std::int64_t{littleAt<qint32>(file, 22)});
    }
    return outline;
}

Outline outlineTiff(QByteArrayView file) {
    const bool little = hasAt(file, 0, "II");
    const auto shortAt = [&](qsizetype at) { return little ? littleAt<quint16>(file, at) : bigAt<quint16>(file, at); };
    const auto longAt = [&](qsizetype at) { return little ? littleAt<quint32>(file, at) : bigAt<quint32>(file, at); };
    const qsizetype directory = longAt(4);
    const qsizetype end = directory + 2 + 12 * shortAt(directory);
    Outline outline{.plugin = "tiff", .whole = end + 4 <= file.size()};
    for (qsizetype at = directory + 2; at < end; at += 12) {
        const std::int64_t value = shortAt(at + 2) == 3 ? shortAt(at + 8) : longAt(at + 8);
        if (shortAt(at) == 256) {
            outline.width = value;
        } else if (shortAt(at) == 257) {
            outline.height = value;
        }
    }
    return outline;
}

} // namespace

willow::Result<Outline, ScanFault> outlineOf(QByteArrayView file) {
    switch (formatOf(file).value_or(Format::Pdf)) {
    case Format::Png: return outlinePng(file);
    case Format::Jpeg: return outlineJpeg(file);
    case Format::WebP: return outlineWebP(file);
    case Format::Gif: return outlineGif(file);
    case Format::Bmp: return outlineBmp(file);
    case Format::Tiff: return outlineTiff(file);
    default: return ScanFault::Damaged;
    }
}

} // namespace stile::picture
