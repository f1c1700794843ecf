#include "exchange/sheet.h"

#include "exchange/code_grid.h"
#include "picture/qr_code.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace stile {
namespace {

/// Fills pages from the top down.
class Pages {
public:
    explicit Pages(QPdfWriter& writer) : writer_(writer), painter_(&writer) {}

    void addText(const QString& html) {
        QTextDocument document;
        document.documentLayout()->setPaintDevice(&writer_);
        document.setDefaultFont(QFont(document.defaultFont().family(), 11));
        document.setDocumentMargin(0);
        document.setTextWidth(writer_.width());
        document.setHtml("<body style='color:black'>" + html + "</body>");
        const qreal top = claim(document.size().height() + 6);
        painter_.save();
        painter_.translate(0, top);
        document.drawContents(&painter_);
        painter_.restore();
    }

    void addSpace(qreal height) { used_ += height; }

    void addCodes(const QStringList& texts) {
        const int columns = texts.size() > 1 ? 2 : 1;
        const qreal side = writer_.width() * (columns == 1 ? 0.66 : 0.47);
        const qreal label = columns == 1 ? 0 : side / 12;
        addSpace(12);
        qreal top = 0;
        for (qsizetype i = 0; i < texts.size(); ++i) {
            top = i % columns == 0 ? claim(side + label) : top;
            const qreal left = (writer_.width() * (static_cast<qreal>(i % columns) + 0.5) / columns) - (side / 2);
            picture::QrCode::of(texts[i]).value().paint(painter_, {left, top, side, side});
            if (columns > 1) {
                painter_.drawText(QRectF(left, top + side, side, label), Qt::AlignHCenter, partLabel(i, texts.size()));
            }
        }
        addSpace(16);
    }

private:
    qreal claim(qreal height) {
        if (used_ > 0 && used_ + height > writer_.height()) {
            writer_.newPage();
            used_ = 0;
        }
        return std::exchange(used_, used_ + height);
    }

    QPdfWriter& writer_;
    QPainter painter_;
    qreal used_ = 0;
};

/// On a tinted ground, as wide as the page.
QString panel(const QString& html, const char* colour) {
    return QString("<table width='100%' cellspacing='0' cellpadding='10' bgcolor='%1'><tr><td>%2</td></tr></table>")
        .arg(colour, html);
}

/// With the numbers in a margin of their own.
QString numbered(const QStringList& steps) {
    QString html;
    for (qsizetype i = 0; i < steps.size(); ++i) {
        html += QString("<tr><td width='26'><b>%1.</b></td><td style='padding-bottom:6px'>%2</td></tr>")
                    .arg(QString::number(i + 1), steps[i].toHtmlEscaped());
    }
    return "<table cellspacing='0' cellpadding='0'>" + html + "</table>";
}

} // namespace

QByteArray sheetPdf(const Sheet& sheet, const QStringList& texts) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&file);
        writer.setTitle(sheet.title);
        writer.setCreator("Stile");
        writer.setResolution(96);
        writer.setPageSize(QPageSize(QPageSize::A4));
        writer.setPageMargins({20, 16, 20, 16}, QPageLayout::Millimeter);
        Pages pages(writer);
        pages.addText("<h1>" + sheet.title.toHtmlEscaped() + "</h1>");
        pages.addText("<span style='color:#555'>" + sheet.subtitle.toHtmlEscaped() + "</span>");
        pages.addSpace(10);
        pages.addText("<span style='font-size:14pt'>" + sheet.sentence.html() + "</span>");
        pages.addSpace(6);
        if (!sheet.note.isEmpty()) {
            pages.addText("<i>" + sheet.note.toHtmlEscaped() + "</i>");
        }
        if (!sheet.warning.isEmpty()) {
            pages.addText(panel("<b style='color:#9a3412'>" + sheet.warning.toHtmlEscaped() + "</b>", "#fdf0e7"));
        }
        pages.addCodes(texts);
        if (!sheet.steps.isEmpty()) {
            pages.addText(numbered(sheet.steps));
            pages.addSpace(12);
        }
        for (const QString& line : sheet.lines) {
            pages.addText(line.toHtmlEscaped());
        }
        for (const QString& line : sheet.fixedLines) {
            pages.addText("<span style='font-family:monospace; font-size:14pt; white-space:pre'>" +
                          line.toHtmlEscaped() + "</span>");
        }
    }
    return file.data();
}

} // namespace stile
