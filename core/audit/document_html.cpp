#include "audit/document.h"

#include "audit/document_style.h"

namespace stile {
namespace {

QString styleSheet() {
    return QString("body{font:15px/1.45 sans-serif;color:%1;background:white}"
                   "@media screen{body{max-width:76em;margin:2em auto;padding:0 1em}}"
                   "h2{margin:1.6em 0 .5em} table{border-collapse:collapse;width:100%} tr{break-inside:avoid}"
                   "th,td{padding:.45em .6em;text-align:left;vertical-align:top;overflow-wrap:anywhere}"
                   "thead th{background:%2;position:sticky;top:0} tbody tr{border-bottom:1px solid %3}"
                   ".faint{color:%4} .caution th{color:%5} .alarm th{color:%6}")
        .arg(QColor(print::ink).name(), QColor(print::band).name(), QColor(print::rule).name(),
             QColor(print::faint).name(), print::colourOf(Document::Tone::Caution, true).name(),
             print::colourOf(Document::Tone::Alarm, true).name());
}

QByteArray element(const QString& tag, const QString& text, const QString& attributes = {}) {
    return ('<' + tag + attributes + '>' + text.toHtmlEscaped() + "</" + tag + '>').toUtf8();
}

QByteArray htmlLine(const Document::Line& line) {
    using enum Document::Tone;
    const auto opening = lookUp<QByteArray>(line.tone, {{Plain, "<tr>"},
                                                        {Faint, "<tr class='faint'>"},
                                                        {Caution, "<tr class='caution'>"},
                                                        {Alarm, "<tr class='alarm'>"}});
    const QString indent = QString(" style='padding-left:%1.6em'").arg(std::min(line.indent, print::deepestIndent));
    QByteArray html =
        opening + element("th", line.cells.front(), " scope='row'" + (line.indent > 0 ? indent : QString()));
    for (const QString& cell : line.cells.mid(1)) {
        html += element("td", cell);
    }
    return html + "</tr>\n";
}

} // namespace

QByteArray toHtml(const Document& document, const Task& task) {
    QByteArray html = "<!DOCTYPE html>\n<html><head><meta charset='utf-8'>"
                      "<meta name='viewport' content='width=device-width'>" +
                      element("title", document.title) + element("style", styleSheet()) + "</head>\n<body>" +
                      element("h1", document.title);
    for (const QString& paragraph : document.paragraphs) {
        html += element("p", paragraph);
    }
    for (const Document::Table& table : document.tables) {
        html += element("h2", table.heading);
        if (table.count > 0) {
            html += "<table><thead><tr>";
            for (const Document::Column& column : table.columns) {
                html += element("th", column.heading, QString(" scope='col' style='width:%1%'").arg(column.percent));
            }
            html += "</tr></thead><tbody>\n";
            writeEach(table.count, task, [&](std::size_t i) { html += htmlLine(table.line(i)); });
            html += "</tbody></table>";
        }
        html += table.remark.isEmpty() ? QByteArray() : element("p", table.remark);
    }
    return html + "</body></html>\n";
}

} // namespace stile
