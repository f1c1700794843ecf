#include "picture/format.h"

#include "picture/bytes.h"
#include "picture/scan.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <array>

namespace stile::picture {
namespace {

using namespace std::string_view_literals;

// Short signatures also begin ordinary text and random bytes, so each of these checks the fields that follow.

bool isJpeg(QByteArrayView head) {
    const auto marker = bigAt<quint8>(head, 3);
    return hasAt(head, 0, "\xff\xd8\xff") && marker >= 0xc0 && (marker < 0xd0 || marker > 0xda);
}

bool isGif(QByteArrayView head) {
    const auto isBinary = [](uchar c) { return c < '\t'; };
    return (hasAt(head, 0, "GIF87a") || hasAt(head, 0, "GIF89a")) &&
           std::ranges::any_of(head.first(std::min<qsizetype>(head.size(), 1024)), isBinary);
}

bool isBmp(QByteArrayView head) {
    constexpr std::array headerSizes{12U, 40U, 52U, 56U, 64U, 108U, 124U};
    return hasAt(head, 0, "BM") && std::ranges::count(headerSizes, littleAt<quint32>(head, 14)) > 0;
}

bool isHeic(QByteArrayView head) {
    if (!hasAt(head, 4, "ftyp")) {
        return false;
    }
    const qsizetype end = std::min<qsizetype>(bigAt<quint32>(head, 0), head.size());
    for (qsizetype at = 8; at < end; at += 4) {
        if (hasAt(head, at, "heic") || hasAt(head, at, "heix") || hasAt(head, at, "heim") || hasAt(head, at, "heis")) {
            return true;
        }
    }
    return false;
}

/// Only the root element counts, which leaves out a web page with a drawing in it.
bool isSvg(QByteArrayView head) {
    QXmlStreamReader xml(head.first(std::min<qsizetype>(head.size(), 1 << 16)).toByteArray());
    xml.setNamespaceProcessing(false);
    return xml.readNextStartElement() && (xml.qualifiedName() == u"svg" || xml.qualifiedName().endsWith(u":svg"));
}

} // namespace

std::optional<Format> formatOf(QByteArrayView head) {
    const std::array signs{std::pair(Format::Png, hasAt(head, 0, "\x89PNG\r\n\x1a\n")),
                           std::pair(Format::Jpeg, isJpeg(head)),
                           std::pair(Format::WebP, hasAt(head, 0, "RIFF") && hasAt(head, 8, "WEBPVP8")),
                           std::pair(Format::Gif, isGif(head)),
                           std::pair(Format::Bmp, isBmp(head)),
                           std::pair(Format::Tiff, hasAt(head, 0, "II*\0"sv) || hasAt(head, 0, "MM\0*"sv)),
                           std::pair(Format::Heic, isHeic(head)),
                           std::pair(Format::Pdf, hasAt(head, 0, "%PDF-1.") || hasAt(head, 0, "%PDF-2."))};
    for (const auto& [format, fits] : signs) {
        if (fits) {
            return format;
        }
    }
    return isSvg(head) ? std::optional(Format::Svg) : std::nullopt;
}

bool looksLikePicture(QByteArrayView head) {
    return formatOf(head).has_value();
}

} // namespace stile::picture
