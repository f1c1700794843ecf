#include "audit/report.h"

#include "audit/findings.h"
#include "audit/tree_drawing.h"

#include <QBuffer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPdfWriter>
#include <QTextDocument>

namespace stile {
namespace {

struct Content {
    const SpaceView& view;
    std::vector<RowIndex> rows;
    std::vector<Finding> findings;
    bool filtered;
    const Task& task;

    /// Calls `write` for each row, until cancelled.
    void eachRow(const std::function<void(RowIndex)>& write, std::size_t most = SIZE_MAX) const {
        for (std::size_t i = 0; i < std::min(rows.size(), most) && !task.cancelled(); ++i) {
            if (i % 1000 == 0) {
                task.report(Tr::tr("Writing the report…"), static_cast<double>(i) / static_cast<double>(rows.size()));
            }
            write(rows[i]);
        }
    }

    [[nodiscard]] QString title() const {
        return Tr::tr("Access to “%1” on %2").arg(view.title(), dayText(view.calendar().today()));
    }
    [[nodiscard]] QString notice() const {
        return filtered ? knownHereNotice() + ' ' + Tr::tr("A filter was set: not all known access is listed.")
                        : knownHereNotice();
    }
    [[nodiscard]] QString giver(RowIndex row) const {
        const RowIndex parent = view.rows()[row].parent;
        return parent == noRow ? QString() : view.names().label(view.who(parent));
    }
    [[nodiscard]] QStringList cells(RowIndex row) const {
        const auto grants = view.grants(row);
        return {view.names().label(view.who(row)), Voice::modesCell(grants),
                view.voice().placesCell(view.who(row), grants), view.voice().datesCell(view.times(row))};
    }
};

QString statusOf(Period period) {
    return std::array{"past", "current", "ahead"}.at(static_cast<std::size_t>(period));
}

QByteArray asText(const Content& content) {
    QString text = content.title() + "\n\n";
    content.eachRow([&](RowIndex row) {
        text += QString(2 * std::min<qsizetype>(content.view.firstLink(row).depth, 40), ' ') +
                content.cells(row).join("  |  ") + '\n';
    });
    for (const Finding& finding : content.findings) {
        const FindingText said = explain(content.view, finding);
        text +=
            QString("\n[%1] %2\n  %3\n  %4\n").arg(severityText(said.severity), said.title, said.reason, said.action);
    }
    return (text + '\n' + content.notice() + '\n').toUtf8();
}

QByteArray asCsv(const Content& content) {
    const SpaceView& view = content.view;
    // The byte-order mark makes spreadsheets read UTF-8.
    QByteArray csv =
        "\xef\xbb\xbfwho,access,folder,section,from,until,status,given by,chain,items written,key,source\r\n";
    const auto moment = [&](std::optional<Timestamp> time) {
        return time && time->micros > 0 ? view.calendar().timeOf(*time).toString(Qt::ISODate) : QString();
    };
    content.eachRow([&](RowIndex row) {
        for (const Grant& grant : view.grants(row)) {
            QStringList fields{view.names().label(view.who(row)),
                               grant.mode == Mode::Read ? "view" : "edit",
                               '/' + folderText(grant.area.path),
                               grant.area.subspace ? view.names().label(*grant.area.subspace) : "all",
                               moment(grant.area.times.start),
                               moment(grant.area.times.end),
                               statusOf(view.period(row)),
                               content.giver(row),
                               view.chainText(row),
                               QString::number(grant.mode == Mode::Write ? view.usage(row).count : 0),
                               hexText(view.who(row).bytes),
                               "known to this computer"};
            std::ranges::transform(fields, fields.begin(), csvField);
            csv += fields.join(',').toUtf8() + "\r\n";
        }
    });
    return csv;
}

QString tableRow(const QStringList& cells, const QString& tag = "td") {
    QString html = "<tr>";
    for (const QString& cell : cells) {
        html += QString("<%1>%2</%1>").arg(tag, cell.toHtmlEscaped());
    }
    return html + "</tr>\n";
}

QString asHtml(const Content& content, std::size_t most) {
    const SpaceView& view = content.view;
    const auto table = [](const QStringList& headings) {
        return "<table width='100%' cellspacing='0' cellpadding='5'><thead>" + tableRow(headings, "th") + "</thead>\n";
    };
    const auto endTable = [&](std::size_t count) {
        return "</table>" + (count > most ? "<p>" +
                                                Tr::tr("And %Ln more, which the HTML and CSV reports list.", nullptr,
                                                       static_cast<qint64>(count - most)) +
                                                "</p>"
                                          : "");
    };
    const auto current =
        std::ranges::count(content.rows, Period::Current, [&](RowIndex row) { return view.period(row); });
    QString html = QString("<!DOCTYPE html><html><head><meta charset='utf-8'><meta name='viewport' "
                           "content='width=device-width'><title>%1</title><style>"
                           "body{font-family:sans-serif;color:#1f2421;background:white} @media "
                           "screen{body{max-width:70em;margin:2em auto;padding:0 1em}}"
                           "table{border-collapse:collapse} th{text-align:left;background-color:#e7f0e9} "
                           "td{border-bottom:1px solid #d0d6d1;vertical-align:top}"
                           "</style></head><body><h1>%1</h1><p>%2</p><p><i>%3</i></p>")
                       .arg(content.title().toHtmlEscaped(),
                            Tr::tr("%Ln grant(s) (is|are) known; in date today: %1. Access cannot be taken back, and "
                                   "its dates limit which items it covers, not when it is used.",
                                   nullptr, std::ssize(content.rows))
                                .arg(current),
                            content.notice().toHtmlEscaped());
    html += "<h2>" + Tr::tr("What needs attention") + "</h2>";
    if (content.findings.empty()) {
        html += "<p>" + Tr::tr("Nothing was found.") + "</p>";
    } else {
        html += table({Tr::tr("Rank"), Tr::tr("Finding"), Tr::tr("Why it matters"), Tr::tr("What to do")});
        for (const Finding& finding : std::span(content.findings).first(std::min(content.findings.size(), most))) {
            const FindingText said = explain(view, finding);
            html += tableRow({severityText(said.severity), said.title, said.reason, said.action});
        }
        html += endTable(content.findings.size());
    }
    html += "<h2>" + Tr::tr("Who has access") + "</h2>" +
            table({Tr::tr("Who"), Tr::tr("Can"), Tr::tr("Where"), Tr::tr("Until"), Tr::tr("Passed on"),
                   Tr::tr("Items written")});
    content.eachRow(
        [&](RowIndex row) {
            const qint64 used = view.usage(row).count;
            html += tableRow(content.cells(row)
                             << (content.giver(row).isEmpty() ? view.narrowing(row) : view.chainText(row))
                             << (used > 0 ? QString::number(used) : "–"));
        },
        most);
    return html + endTable(content.rows.size()) + "</body></html>\n";
}

QByteArray asPdf(const Content& content) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setTitle(content.title());
    writer.setCreator("Stile");
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageOrientation(QPageLayout::Landscape);
    writer.setPageMargins({});
    QTextDocument document;
    document.setDefaultFont(QFont(document.defaultFont().family(), 9));
    document.setHtml(asHtml(content, mostRowsOnPaper));
    document.print(&writer);
    return file.data();
}

QJsonObject rowAsJson(const Content& content, RowIndex row) {
    const SpaceView& view = content.view;
    QJsonArray grants;
    for (const Grant& grant : view.grants(row)) {
        grants << grantAsJson(grant);
    }
    QJsonArray chain;
    for (const RowIndex step : view.chainTo(row)) {
        chain << hexText(view.who(step).bytes);
    }
    const Usage used = view.usage(row);
    const RowIndex parent = view.rows()[row].parent;
    const auto date = [&](Timestamp time) {
        return used.count > 0 ? QJsonValue(QString::number(time.micros)) : QJsonValue();
    };
    return {{"id", qint64{view.firstLink(row).id}},
            {"parent", parent == noRow ? QJsonValue() : qint64{view.firstLink(parent).id}},
            {"name", view.names().label(view.who(row))},
            {"receiver", hexText(view.who(row).bytes)},
            {"ticket", view.names().isTicket(view.who(row))},
            {"grants", grants},
            {"chain", chain},
            {"status", statusOf(view.period(row))},
            {"origin", std::array{"made-here", "received", "imported", "discovered"}.at(
                           static_cast<std::size_t>(view.firstLink(row).origin) % 4)},
            {"uses", qint64{used.count}},
            {"first_use", date(used.first)},
            {"last_use", date(used.last)},
            {"summary", view.sentence(row).plain()}};
}

QByteArray asJson(const Content& content) {
    // Written piece by piece: a QJsonDocument of a million rows would not fit in memory.
    const auto compact = [](const QJsonObject& object) { return QJsonDocument(object).toJson(QJsonDocument::Compact); };
    QByteArray json = compact({{"version", 1},
                               {"space", idText(content.view.space().id)},
                               {"name", content.view.title()},
                               {"at", content.view.calendar().now.toUTC().toString(Qt::ISODate)},
                               {"notice", content.notice()}})
                          .chopped(1) +
                      R"(,"rows":[)";
    const auto add = [&](const QJsonObject& object) { json += (json.endsWith('[') ? "\n" : ",\n") + compact(object); };
    content.eachRow([&](RowIndex row) { add(rowAsJson(content, row)); });
    json += R"(],"findings":[)";
    for (const Finding& finding : content.findings) {
        const FindingText said = explain(content.view, finding);
        add({{"kind", said.keyword},
             {"severity", std::array{"high", "medium", "low"}.at(static_cast<std::size_t>(said.severity))},
             {"row", qint64{content.view.firstLink(finding.row).id}},
             {"title", said.title},
             {"reason", said.reason},
             {"action", said.action}});
    }
    return json + "]}\n";
}

} // namespace

QJsonObject grantAsJson(const Grant& grant) {
    QJsonArray components;
    for (const std::string_view component : grant.area.path.components()) {
        components << hexText(willow::bytesOf(component));
    }
    const TimeRange& times = grant.area.times;
    return {{"mode", grant.mode == Mode::Read ? "read" : "write"},
            {"section", grant.area.subspace ? hexText(grant.area.subspace->bytes) : QJsonValue()},
            {"path", QString::fromStdString(toText(grant.area.path))},
            {"path_hex", components},
            {"start", QString::number(times.start.micros)},
            {"end", times.end ? QString::number(times.end->micros) : QJsonValue()}};
}

std::optional<ReportFormat> reportFormatFor(const QString& path) {
    const qsizetype index =
        QStringList{"txt", "csv", "html", "pdf", "svg", "json"}.indexOf(QFileInfo(path).suffix().toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<ReportFormat>(index));
}

QString csvField(const QString& text) {
    const QString start =
        QString(text).remove(QChar(0x2068)).trimmed().left(1).normalized(QString::NormalizationForm_KC);
    const bool formula = !start.isEmpty() && QString("=+-@").contains(start);
    return (formula ? "\"'" : "\"") + QString(text).replace('"', "\"\"") + '"';
}

Outcome<QByteArray> makeReport(const SharedSelection& selection, ReportFormat format, const Task& task) {
    if (format == ReportFormat::Svg) {
        return TreeDrawing(selection, noRow, {}, mostPeopleDrawn, QFont()).toSvg();
    }
    Content content{selection->view(), selection->inOrder(), findingsOf(selection->view()), selection->filtered(),
                    task};
    std::erase_if(content.findings, [&](const Finding& finding) { return !selection->matches(finding.row); });
    QByteArray report;
    switch (format) {
    case ReportFormat::Csv: report = asCsv(content); break;
    case ReportFormat::Html: report = asHtml(content, SIZE_MAX).toUtf8(); break;
    case ReportFormat::Pdf: report = asPdf(content); break;
    case ReportFormat::Json: report = asJson(content); break;
    default: report = asText(content);
    }
    return task.cancelled() ? Outcome<QByteArray>(Cause::Cancelled) : report;
}

} // namespace stile
