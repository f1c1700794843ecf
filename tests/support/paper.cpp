#include "support/paper.h"

#include <QBuffer>
#include <QPdfDocument>
#include <QPdfSelection>
#include <QXmlStreamReader>
#include <stdexcept>

namespace stile::test {

QStringList pagesOf(const QByteArray& pdf) {
    QBuffer file;
    file.setData(pdf);
    file.open(QIODevice::ReadOnly);
    QPdfDocument document;
    document.load(&file);
    if (document.status() != QPdfDocument::Status::Ready) {
        throw std::runtime_error("not a PDF");
    }
    QStringList pages;
    for (int page = 0; page < document.pageCount(); ++page) {
        pages << document.getAllText(page).text().simplified();
    }
    return pages;
}

QString wordsOfSvg(const QByteArray& svg) {
    QStringList texts;
    QXmlStreamReader in(svg);
    while (!in.atEnd()) {
        if (in.readNext() == QXmlStreamReader::StartElement && in.name() == u"text") {
            texts << in.readElementText();
        }
    }
    if (in.hasError()) {
        throw std::runtime_error(in.errorString().toStdString());
    }
    return texts.join(' ').simplified();
}

} // namespace stile::test
