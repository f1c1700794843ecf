#include "picture/format.h"

#include "picture/pdf_links.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfDocument>
#include <QPdfSelection>
#include <QRegularExpression>

namespace stile::picture {
namespace {

constexpr int pageSide = 3508; // A4 at 300 dots an inch.

/// Qt tells nothing of the pictures on a page. Their dictionaries are never compressed, though, so the sizes can be
/// read from the file, unless they are given by reference.
bool embedsTooManyPixels(const QByteArray& file) {
    static const QRegularExpression width(QStringLiteral(R"(/Width\s+(\d++)(?!\s+\d))"));
    static const QRegularExpression height(QStringLiteral(R"(/Height\s+(\d++)(?!\s+\d))"));
    qsizetype previous = 0;
    for (qsizetype at = file.indexOf("stream"); at >= 0; previous = at, at = file.indexOf("stream", at + 1)) {
        const QByteArrayView before = QByteArrayView(file).first(at).sliced(previous);
        const qsizetype start = before.lastIndexOf(" obj");
        if (start < 0) {
            continue;
        }
        const QString dictionary = QString::fromLatin1(before.sliced(start));
        if (width.match(dictionary).captured(1).toDouble() * height.match(dictionary).captured(1).toDouble() >
            static_cast<double>(maxPixels)) {
            return true;
        }
    }
    return false;
}

/// A page comes back clear where nothing is drawn; on white it needs only one look.
QImage onPaper(QImage page) {
    if (!page.isNull()) {
        QPainter painter(&page);
        painter.setCompositionMode(QPainter::CompositionMode_DestinationOver);
        painter.fillRect(page.rect(), Qt::white);
        painter.end();
        page.reinterpretAsFormat(QImage::Format_RGB32);
    }
    return page;
}

} // namespace

willow::Result<Scan, ScanFault> scanPdf(const QByteArray& file, const std::stop_token& stop) {
    if (embedsTooManyPixels(file)) {
        return ScanFault::TooManyPixels;
    }
    // The library would rebuild a cut file and silently leave out what is missing.
    if (!file.right(4096).contains("%%EOF")) {
        return ScanFault::Damaged;
    }
    QBuffer buffer;
    buffer.setData(file);
    buffer.open(QIODevice::ReadOnly);
    QPdfDocument document;
    document.load(&buffer);
    if (document.error() == QPdfDocument::Error::IncorrectPassword ||
        document.error() == QPdfDocument::Error::UnsupportedSecurityScheme) {
        return ScanFault::PasswordProtected;
    }
    if (document.status() != QPdfDocument::Status::Ready || document.pageCount() == 0) {
        return ScanFault::Damaged;
    }
    if (document.pageCount() > maxPages) {
        return ScanFault::TooManyPages;
    }
    Scan scan;
    scan.isDocument = true;
    QStringList texts;
    for (int page = 0; page < document.pageCount() && !stop.stop_requested(); ++page) {
        const QSize size = document.pagePointSize(page).scaled(pageSide, pageSide, Qt::KeepAspectRatio).toSize();
        const QImage image = onPaper(document.render(page, size.expandedTo({1, 1}).boundedTo({pageSide, pageSide})));
        if (image.isNull()) {
            return ScanFault::Damaged;
        }
        scan.add(examineImage(image, Effort::Thorough, stop));
        texts += document.getAllText(page).text();
    }
    texts += QString::fromUtf8(linkTargetsOfPdf(file));
    texts.removeAll(QString());
    scan.text = texts.join(u'\n');
    return scan;
}

} // namespace stile::picture
