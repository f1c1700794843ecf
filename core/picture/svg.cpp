#include "picture/format.h"

#include "picture/raster.h"

#include <QPainter>
#include <QSvgRenderer>
#include <QXmlStreamReader>
#include <QXmlStreamWriter>

#include <algorithm>
#include <array>

namespace stile::picture {
namespace {

constexpr int maxDepth = 128; // Qt draws by recursion.

bool drawsShapes(QStringView element) {
    static const QStringList known{"svg",     "g",     "defs",    "use",    "symbol",         "switch",
                                   "a",       "path",  "rect",    "circle", "ellipse",        "line",
                                   "stop",    "style", "polygon", "image",  "linearGradient", "radialGradient",
                                   "polyline"};
    return known.contains(element);
}

/// The bytes of a base64 `data:` address; empty for any other.
QByteArray embeddedBytes(QStringView address) {
    const qsizetype at = address.indexOf(u";base64,");
    if (!address.trimmed().startsWith(u"data:") || at < 0) {
        return {};
    }
    return QByteArray::fromBase64(address.sliced(at + 8).toLatin1());
}

/// Qt opens the files that `<image>` and `<?xml-stylesheet?>` name, even from an SVG embedded in another, and cannot
/// be told not to. So it is given a copy with only shapes and embedded raster pictures.
willow::Result<QByteArray, ScanFault> selfContained(const QByteArray& file) {
    QByteArray copy;
    QXmlStreamReader in(file);
    QXmlStreamWriter out(&copy);
    std::int64_t pixels = 0;
    int depth = 0;
    while (!in.atEnd()) {
        in.readNext();
        if (in.isCharacters() && depth > 0) {
            out.writeCharacters(in.text().toString());
        } else if (in.isEndElement()) {
            out.writeEndElement();
            --depth;
        } else if (in.isStartElement()) {
            const QXmlStreamAttributes attributes = in.attributes();
            const auto isLink = [](const QXmlStreamAttribute& attribute) { return attribute.name() == u"href"; };
            const auto link = std::ranges::find_if(attributes, isLink);
            QString address = link == attributes.end() ? QString() : link->value().toString();
            const bool isImage = in.name() == u"image";
            const QByteArray embedded = isImage ? embeddedBytes(address) : QByteArray();
            const auto size = checkRaster(embedded);
            if (!drawsShapes(in.name()) || (isImage && !size && size.error() == ScanFault::Damaged)) {
                in.skipCurrentElement();
                continue;
            }
            if (isImage) {
                STILE_CHECK(size);
                pixels += *size;
                address = QString::fromLatin1("data:;base64," + embedded.toBase64());
            }
            if (pixels > maxPixels) {
                return ScanFault::TooManyPixels;
            }
            if (++depth > maxDepth) {
                return ScanFault::Damaged;
            }
            out.writeStartElement(in.name().toString());
            if (depth == 1) {
                out.writeAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
            }
            for (const QXmlStreamAttribute& attribute : attributes) {
                if (attribute.prefix().isEmpty() && !isLink(attribute)) {
                    out.writeAttribute(attribute.name().toString(), attribute.value().toString());
                }
            }
            if (isImage || address.startsWith(u'#')) {
                out.writeAttribute("xlink:href", address);
            }
        }
    }
    if (in.hasError()) {
        return ScanFault::Damaged;
    }
    return copy;
}

} // namespace

willow::Result<Scan, ScanFault> scanSvg(const QByteArray& file, const std::stop_token& stop) {
    STILE_TRY(const QByteArray copy, selfContained(file));
    QSvgRenderer renderer(copy);
    if (!renderer.isValid()) {
        return ScanFault::Damaged;
    }
    const QSizeF shape = renderer.viewBoxF().isEmpty() ? QSizeF(1, 1) : renderer.viewBoxF().size();
    Scan scan;
    scan.isDocument = true;
    scan.text = QString::fromUtf8(file);
    for (const int side : std::array{2400, 4800}) {
        const QSize size = shape.scaled(side, side, Qt::KeepAspectRatio).toSize();
        QImage image(size.expandedTo({1, 1}).boundedTo({side, side}), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        renderer.render(&painter);
        painter.end();
        scan.add(examineImage(image, Effort::Thorough, stop));
        if (!scan.codes.isEmpty() || stop.stop_requested()) {
            break;
        }
    }
    return scan;
}

} // namespace stile::picture
