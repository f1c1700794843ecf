#include "picture/qr_code.h"

#include <QBuffer>
#include <QPainter>
#include <QPainterPath>

#include <ZXing/BitMatrix.h>
#include <ZXing/CharacterSet.h>
#include <ZXing/MultiFormatWriter.h>

#include <algorithm>
#include <exception>

namespace stile::picture {
namespace {

constexpr int margin = 4;
constexpr int maxVersion = 24;
constexpr int maxModules = 17 + 4 * maxVersion + 2 * margin;
constexpr int levelM = 4; // On zxing's scale of 0 to 8.
constexpr int filePixelsPerModule = 8;

/// Each horizontal run of dark modules.
QList<QRect> darkRuns(const QImage& grid) {
    QList<QRect> runs;
    for (int y = 0; y < grid.height(); ++y) {
        const uchar* row = grid.constScanLine(y);
        for (int x = margin; x < grid.width(); ++x) {
            if (row[x] == 0 && row[x - 1] == 0) {
                runs.last().setRight(x);
            } else if (row[x] == 0) {
                runs.emplaceBack(x, y, 1, 1);
            }
        }
    }
    return runs;
}

} // namespace

std::optional<QrCode> QrCode::of(const QString& text) {
    ZXing::MultiFormatWriter writer(ZXing::BarcodeFormat::QRCode);
    writer.setMargin(margin).setEccLevel(levelM);
    // Naming an encoding adds a header that some scanners show as text, so it is named only where it matters.
    if (std::ranges::any_of(text, [](QChar c) { return c.unicode() > 127; })) {
        writer.setEncoding(ZXing::CharacterSet::UTF8);
    }
    ZXing::BitMatrix bits;
    try {
        bits = writer.encode(text.toStdWString(), 0, 0);
    } catch (const std::exception&) {
        return std::nullopt; // Empty, or too long for any version.
    }
    if (bits.width() > maxModules) {
        return std::nullopt;
    }
    QImage grid(bits.width(), bits.height(), QImage::Format_Grayscale8);
    for (int y = 0; y < grid.height(); ++y) {
        uchar* row = grid.scanLine(y);
        for (int x = 0; x < grid.width(); ++x) {
            row[x] = bits.get(x, y) ? 0 : 255;
        }
    }
    return QrCode(std::move(grid));
}

int QrCode::modules() const {
    return grid_.width();
}

QImage QrCode::toImage(int pixelsPerModule) const {
    return grid_.convertToFormat(QImage::Format_RGB32).scaled(grid_.size() * std::max(1, pixelsPerModule));
}

QByteArray QrCode::toPng() const {
    QBuffer file;
    toImage(filePixelsPerModule).convertToFormat(QImage::Format_Grayscale8).save(&file, "png");
    return file.data();
}

QByteArray QrCode::toSvg() const {
    QString path;
    for (const QRect& run : darkRuns(grid_)) {
        path += QStringLiteral("M%1 %2h%3v1h-%3z").arg(run.x()).arg(run.y()).arg(run.width());
    }
    return QStringLiteral(R"(<svg xmlns="http://www.w3.org/2000/svg" width="%1" height="%1" viewBox="0 0 %2 %2" )"
                          R"(shape-rendering="crispEdges"><rect width="%2" height="%2" fill="#fff"/>)"
                          R"(<path fill="#000" d="%3"/></svg>)"
                          "\n")
        .arg(modules() * filePixelsPerModule)
        .arg(modules())
        .arg(path)
        .toUtf8();
}

void QrCode::paint(QPainter& painter, const QRectF& square) const {
    // Viewers smooth each filled shape by itself, which leaves seams between neighbours. One outline has none.
    QPainterPath dark;
    for (const QRect& run : darkRuns(grid_)) {
        dark.addRect(run);
    }
    const qreal side = std::min(square.width(), square.height());
    painter.save();
    painter.translate(square.center() - QPointF(side, side) / 2);
    painter.scale(side / modules(), side / modules());
    painter.fillRect(grid_.rect(), Qt::white);
    painter.fillPath(dark.simplified(), Qt::black);
    painter.restore();
}

} // namespace stile::picture
