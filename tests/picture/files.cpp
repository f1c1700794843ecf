#include "files.h"

#include "picture/qr_code.h"
#include "picture_kit/samples.h"
#include "support/disk.h"
#include "support/program.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace stile::picture::samples {

QByteArray pdf(int pages, const std::function<void(QPainter&, int)>& drawPage, QSizeF points) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setResolution(72);
    writer.setPageSize(QPageSize(points, QPageSize::Point));
    writer.setPageMargins({});
    QPainter painter(&writer);
    for (int page = 0; page < pages; ++page) {
        if (page > 0) {
            writer.newPage();
        }
        drawPage(painter, page);
    }
    painter.end();
    return file.data();
}

QByteArray svg(const QByteArray& body, const QByteArray& size) {
    return R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )" + size + ">" +
           body + "</svg>";
}

QByteArray svgImage(const QByteArray& address) {
    return svg(R"(<image width="600" height="600" xlink:href=")" + address + R"("/>)");
}

QByteArray heic(const QImage& image) {
    const QTemporaryDir folder;
    test::putFile(folder.filePath("in.png"), encoded(image, "png"));
    test::printedBy("heif-enc",
                    {"-p", "preset=ultrafast", "-o", folder.filePath("out.heic"), folder.filePath("in.png")});
    return test::contentOf(folder.filePath("out.heic"));
}

QByteArray codeFile(const QString& text, const QByteArray& format) {
    const QrCode qr = QrCode::of(text).value();
    if (format == "svg") {
        return qr.toSvg();
    }
    if (format == "pdf") {
        return pdf(1, [&](QPainter& painter, int) { qr.paint(painter, {50, 50, 250, 250}); });
    }
    if (format == "gif") {
        return test::printedBy("convert", {"png:-", "gif:-"}, qr.toPng());
    }
    return format == "heic" ? heic(qr.toImage(4)) : encoded(qr.toImage(4), format.constData());
}

QStringList codesIn(const QByteArray& file) {
    const auto scan = scanFile(file);
    EXPECT_TRUE(scan) << "fault " << static_cast<int>(scan.error());
    return scan ? scan->codes : QStringList();
}

std::optional<ScanFault> faultOf(const QByteArray& file) {
    const auto scan = scanFile(file);
    return scan ? std::nullopt : std::optional(scan.error());
}

} // namespace stile::picture::samples
