#include "exchange/containers/embedded.h"

#include "picture/bytes.h"

#include <algorithm>
#include <array>

namespace stile {
namespace {

using picture::bigAt;
using picture::hasAt;
using picture::littleAt;
using namespace std::string_view_literals;

// Each of these takes the file that starts at `at`, if one does, and returns where to search on.

qsizetype takePng(const QByteArray& bytes, qsizetype at, Pieces& pieces) {
    const qsizetype last = bytes.indexOf("IEND\xae\x42\x60\x82", at);
    const qsizetype end = last < 0 ? bytes.size() : last + 8;
    pieces.add(bytes.sliced(at, end - at));
    return end;
}

qsizetype takeJpeg(const QByteArray& bytes, qsizetype at, Pieces& pieces) {
    if (!hasAt(bytes, at + 6, "JFIF") && !hasAt(bytes, at + 6, "Exif")) {
        return at + 1;
    }
    // The segments before the pixels are stepped over, since one may hold a thumbnail with an end mark of its own.
    qsizetype pixels = at + 2;
    while (hasAt(bytes, pixels, "\xff") && !hasAt(bytes, pixels, "\xff\xda")) {
        pixels += 2 + bigAt<quint16>(bytes, pixels + 2);
    }
    const qsizetype last = bytes.indexOf("\xff\xd9", pixels);
    const qsizetype end = last < 0 ? bytes.size() : last + 2;
    pieces.add(bytes.sliced(at, end - at));
    return end;
}

/// A BMP without its file header, as Windows metafiles and WordPad hold them.
qsizetype takeBitmap(const QByteArray& bytes, qsizetype at, Pieces& pieces) {
    constexpr qint64 smallestCode = 21;
    constexpr qint64 longestSide = 1 << 15;
    const qint64 width = littleAt<qint32>(bytes, at + 4);
    const qint64 height = std::abs(qint64{littleAt<qint32>(bytes, at + 8)});
    const int depth = littleAt<quint16>(bytes, at + 14);
    if (std::min(width, height) < smallestCode || std::max(width, height) > longestSide ||
        littleAt<quint16>(bytes, at + 12) != 1 || littleAt<quint32>(bytes, at + 16) != 0 ||
        std::ranges::count(std::array{1, 4, 8, 16, 24, 32}, depth) == 0) {
        return at + 1;
    }
    const qint64 listed = littleAt<quint32>(bytes, at + 32);
    const qint64 beforePixels = 40 + 4 * (listed == 0 && depth <= 8 ? 1 << depth : listed);
    const qint64 size = beforePixels + (width * depth + 31) / 32 * 4 * height;
    if (at + size > bytes.size()) {
        return at + 1;
    }
    QByteArray header = QByteArray("BM").leftJustified(14, '\0');
    qToLittleEndian(static_cast<quint32>(header.size() + size), header.data() + 2);
    qToLittleEndian(static_cast<quint32>(header.size() + beforePixels), header.data() + 10);
    pieces.add(header + bytes.sliced(at, size));
    return at + size;
}

/// [MS-OXRTFCP]. `at` is its mark, which follows the packed and the plain size.
qsizetype takeCompressedRtf(const QByteArray& bytes, qsizetype at, Pieces& pieces) {
    constexpr std::string_view known =
        "{\\rtf1\\ansi\\mac\\deff0\\deftab720{\\fonttbl;}{\\f0\\fnil \\froman \\fswiss \\fmodern \\fscript \\fdecor "
        "MS Sans SerifSymbolArialTimes New RomanCourier{\\colortbl\\red0\\green0\\blue0\r\n\\par "
        "\\pard\\plain\\f0\\fs20\\b\\i\\u\\tab\\tx";
    static_assert(known.size() == 207);
    constexpr std::size_t window = 4096;
    const qsizetype end = at < 8 ? 0 : at - 4 + littleAt<quint32>(bytes, at - 8);
    if (end <= at || end > bytes.size()) {
        return at + 1;
    }
    std::string plain(known);
    unsigned flags = 1; // The highest set bit marks where they run out.
    for (qsizetype next = at + 8; next < end && pieces.haveRoomFor(std::ssize(plain));) {
        if (flags == 1) {
            flags = 0x100U | static_cast<quint8>(bytes[next++]);
        } else if ((std::exchange(flags, flags >> 1) & 1) == 0) {
            plain += bytes[next++];
        } else {
            const auto reference = bigAt<quint16>(bytes, std::exchange(next, next + 2));
            const std::size_t back = (plain.size() - (reference >> 4)) % window;
            if (back == 0 || back > plain.size()) {
                break;
            }
            for (int count = (reference & 15) + 2; count > 0; --count) {
                plain += plain[plain.size() - back];
            }
        }
    }
    pieces.addCopy(std::string_view(plain).substr(known.size()));
    return end;
}

} // namespace

QByteArray withoutEmbedded(QByteArray bytes, Pieces& pieces) {
    using Taker = qsizetype (*)(const QByteArray&, qsizetype, Pieces&);
    constexpr std::array<std::pair<std::string_view, Taker>, 4> kinds{{{"\x89PNG\r\n\x1a\n", takePng},
                                                                       {"\xff\xd8\xff", takeJpeg},
                                                                       {"\x28\0\0\0"sv, takeBitmap},
                                                                       {"LZFu", takeCompressedRtf}}};
    for (const auto& [mark, take] : kinds) {
        for (qsizetype at = bytes.indexOf(QByteArrayView(mark)); at >= 0;) {
            const qsizetype end = take(bytes, at, pieces);
            if (end > at + 1) {
                std::fill(bytes.begin() + at, bytes.begin() + end, '\0');
            }
            at = bytes.indexOf(QByteArrayView(mark), end);
        }
    }
    return bytes;
}

} // namespace stile
