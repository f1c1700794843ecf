#include "exchange/code_grid.h"

#include "picture/qr_code.h"
#include "words/basics.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <cmath>

namespace stile {
namespace {

/// A nearly square grid, with whole pixels for each module.
struct Grid {
    static constexpr int pixelsPerModule = 6;
    static constexpr int labelHeight = 48;

    explicit Grid(const QStringList& texts) : columns(static_cast<int>(std::ceil(std::sqrt(texts.size())))) {
        for (const QString& text : texts) {
            codes.push_back(picture::QrCode::of(text).value());
            cell = std::max(cell, codes.back().modules() * pixelsPerModule);
        }
    }

    [[nodiscard]] QSize size() const {
        return {columns * cell, (static_cast<int>(codes.size()) + columns - 1) / columns * (cell + labelHeight)};
    }

    void paint(QPaintDevice& device) const {
        QPainter painter(&device);
        painter.fillRect(QRect({}, size()), Qt::white);
        QFont font = painter.font();
        font.setPixelSize(labelHeight / 2);
        painter.setFont(font);
        for (int i = 0; i < std::ssize(codes); ++i) {
            const QPoint corner(i % columns * cell, i / columns * (cell + labelHeight));
            const int side = codes[i].modules() * pixelsPerModule;
            codes[i].paint(painter, QRect(corner, QSize(side, side)));
            painter.drawText(QRect(corner + QPoint(0, cell), QSize(cell, labelHeight)), Qt::AlignHCenter,
                             partLabel(i, std::ssize(codes)));
        }
    }

    std::vector<picture::QrCode> codes;
    int columns;
    int cell = 0;
};

} // namespace

QString partLabel(qsizetype index, qsizetype total) {
    return Tr::tr("Code %1 of %2").arg(index + 1).arg(total);
}

QByteArray codesPng(const QStringList& texts) {
    if (texts.size() == 1) {
        return picture::QrCode::of(texts.front()).value().toPng();
    }
    const Grid grid(texts);
    QImage image(grid.size(), QImage::Format_RGB32);
    grid.paint(image);
    QBuffer file;
    image.convertToFormat(QImage::Format_Grayscale8).save(&file, "PNG");
    return file.data();
}

QByteArray codesSvg(const QStringList& texts) {
    if (texts.size() == 1) {
        return picture::QrCode::of(texts.front()).value().toSvg();
    }
    const Grid grid(texts);
    QBuffer file;
    QSvgGenerator generator;
    generator.setOutputDevice(&file);
    generator.setTitle("Stile");
    generator.setResolution(96);
    generator.setSize(grid.size());
    generator.setViewBox(QRect({}, grid.size()));
    grid.paint(generator);
    return file.data();
}

} // namespace stile
