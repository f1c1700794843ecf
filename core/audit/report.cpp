#include "audit/report.h"

#include "audit/document.h"
#include "audit/findings.h"
#include "audit/tree_drawing.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace stile {
namespace {

struct Content {
    const SpaceView& view;
    std::vector<RowIndex> rows;
    std::vector<Finding> findings;
    bool filtered;
    QString notice;
    const Task& task;

    void eachRow(const std::function<void(RowIndex)>& write) const {
        writeEach(rows.size(), task, [&](std::size_t i) { write(rows[i]); });
    }
    void eachFinding(const std::function<void(RowIndex, const FindingText&)>& write) const {
        writeEach(findings.size(), task, [&](std::size_t i) { write(findings[i].row, explain(view, findings[i])); });
    }

    [[nodiscard]] QString title() const {
        return Tr::tr("Access to “%1” on %2").arg(view.title(), dayText(view.calendar().today()));
    }
    [[nodiscard]] QString giver(RowIndex row) const {
        const RowIndex parent = view.rows()[row].parent;
        return parent == noRow ? QString() : view.label(parent);
    }
    [[nodiscard]] bool discovered(RowIndex row) const { return view.firstLink(row).origin == Origin::Discovered; }
    [[nodiscard]] QStringList cells(RowIndex row) const {
        const auto grants = view.grants(row);
        return {view.label(row), Voice::modesCell(grants), view.voice().placesCell(view.who(row), grants),
                view.voice().datesCell(view.times(row))};
    }
};

QString originOf(const Link& link) {
    constexpr std::array origins{"made-here", "received", "imported", "discovered"};
    return origins.at(static_cast<std::size_t>(link.origin) % origins.size());
}

QByteArray asText(const Content& content) {
    QString text = content.title() + "\n\n";
    content.eachRow([&](RowIndex row) {
        text += QString(2 * std::min<qsizetype>(content.view.firstLink(row).depth, 40), ' ') +
                content.cells(row).join("  |  ") + (content.discovered(row) ? "  |  " + Tr::tr("discovered") : "") +
                '\n';
    });
    content.eachFinding([&](RowIndex /*row*/, const FindingText& said) {
        text +=
            QString("\n[%1] %2\n  %3\n  %4\n").arg(severityText(said.severity), said.title, said.reason, said.action);
    });
    return (text + '\n' + content.notice + '\n').toUtf8();
}

QByteArray asCsv(const Content& content) {
    const SpaceView& view = content.view;
    // The byte-order mark makes spreadsheets read UTF-8.
    QByteArray csv =
        "\xef\xbb\xbfwho,access,folder,section,from,until,status,given by,chain,items written,key,source,scope\r\n";
    const auto moment = [&](std::optional<Timestamp> time) {
        return time && time->micros > 0 ? view.calendar().timeOf(*time).toString(Qt::ISODate) : QString();
    };
    content.eachRow([&](RowIndex row) {
        // An invitation's items go with its first grant to edit, so that the column adds up.
        qint64 written = view.usage(row).count;
        for (const LinkIndex link : view.rows()[row].links) {
            const Grant& grant = view.links()[link].grant;
            QStringList fields{view.label(row),
                               grant.mode == Mode::Read ? "view" : "edit",
                               '/' + folderText(grant.area.path),
                               grant.area.subspace ? view.names().label(*grant.area.subspace) : "all",
                               moment(grant.area.times.start),
                               moment(grant.area.times.end),
                               keywordFor(view.period(row)),
                               content.giver(row),
                               view.chainText(row),
                               QString::number(grant.mode == Mode::Write ? std::exchange(written, 0) : 0),
                               hexText(view.who(row).bytes),
                               originOf(view.links()[link]),
                               "known to this computer"};
            std::ranges::transform(fields, fields.begin(), csvField);
            csv += fields.join(',').toUtf8() + "\r\n";
        }
    });
    return csv;
}

Document::Line findingLine(const Content& content, std::size_t index) {
    using enum Document::Tone;
    const FindingText said = explain(content.view, content.findings[index]);
    return {{severityText(said.severity), said.title, said.reason, said.action},
            std::array{Alarm, Caution, Plain}.at(static_cast<std::size_t>(said.severity))};
}

Document::Line accessLine(const Content& content, std::size_t index) {
    const SpaceView& view = content.view;
    const RowIndex row = content.rows[index];
    const QString chain = view.rows()[row].parent == noRow ? view.narrowing(row) : view.chainText(row);
    const qint64 used = view.usage(row).count;
    return {content.cells(row) << (content.discovered(row) ? Tr::tr("%1 (discovered)").arg(chain) : chain)
                               << (used > 0 ? QLocale().toString(used) : "–"),
            view.period(row) == Period::Past ? Document::Tone::Faint : Document::Tone::Plain,
            content.filtered ? 0U : view.firstLink(row).depth};
}

QString findingsSummary(const Content& content) {
    std::array<qint64, 3> counts{};
    // Findings of a kind stand together and rank alike, so one of each is put into words.
    for (auto first = content.findings.begin(); first != content.findings.end();) {
        const auto end = std::ranges::upper_bound(content.findings, first->kind, {}, &Finding::kind);
        counts.at(static_cast<std::size_t>(explain(content.view, *first).severity)) += end - first;
        first = end;
    }
    return Tr::tr("Findings: %L1 serious, %L2 to check, %L3 to note.").arg(counts[0]).arg(counts[1]).arg(counts[2]);
}

/// Each table stops after `most` lines.
Document asDocument(const Content& content, std::size_t most) {
    const auto rest = [&](std::size_t count, const QString& ifNone) {
        const auto left = static_cast<qint64>(count - std::min(count, most));
        return left > 0 ? Tr::tr("And %Ln more, which the HTML report lists.", nullptr, left)
                        : (count == 0 ? ifNone : QString());
    };
    const qint64 current =
        std::ranges::count(content.rows, Period::Current, [&](RowIndex row) { return content.view.period(row); });
    QString summary = findingsSummary(content);
    if (std::max(content.rows.size(), content.findings.size()) > most) {
        summary += ' ' + Tr::tr("On paper each table stops after %L1 lines.").arg(most);
    }
    return {
        content.title(),
        {Tr::tr("%Ln grant(s) (is|are) known; in date today: %1. Access cannot be taken back, and its dates limit "
                "which items it covers, not when it is used.",
                nullptr, std::ssize(content.rows))
             .arg(QLocale().toString(current)),
         summary, content.notice},
        {{Tr::tr("What needs attention"),
          {{Tr::tr("Rank"), 8}, {Tr::tr("Finding"), 26}, {Tr::tr("Why it matters"), 40}, {Tr::tr("What to do"), 26}},
          std::min(content.findings.size(), most),
          std::bind_front(findingLine, std::cref(content)),
          rest(content.findings.size(), Tr::tr("Nothing was found."))},
         {Tr::tr("Who has access"),
          {{Tr::tr("Who"), 18},
           {Tr::tr("Can"), 11},
           {Tr::tr("Where"), 23},
           {Tr::tr("Until"), 15},
           {Tr::tr("Passed on"), 25},
           {Tr::tr("Items written"), 8}},
          std::min(content.rows.size(), most),
          std::bind_front(accessLine, std::cref(content)),
          rest(content.rows.size(), Tr::tr("Nobody that this computer knows of."))}}};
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
            {"name", view.label(row)},
            {"receiver", hexText(view.who(row).bytes)},
            {"ticket", view.names().isTicket(view.who(row))},
            {"link", view.names().isLink(view.who(row))},
            {"app", view.names().isApp(view.who(row))},
            {"grants", grants},
            {"chain", chain},
            {"status", keywordFor(view.period(row))},
            {"origin", originOf(view.firstLink(row))},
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
                               {"notice", content.notice}})
                          .chopped(1) +
                      R"(,"rows":[)";
    const auto add = [&](const QJsonObject& object) { json += (json.endsWith('[') ? "\n" : ",\n") + compact(object); };
    content.eachRow([&](RowIndex row) { add(rowAsJson(content, row)); });
    json += R"(],"findings":[)";
    content.eachFinding([&](RowIndex row, const FindingText& said) {
        add({{"kind", said.keyword},
             {"severity", std::array{"high", "medium", "low"}.at(static_cast<std::size_t>(said.severity))},
             {"row", qint64{content.view.firstLink(row).id}},
             {"title", said.title},
             {"reason", said.reason},
             {"action", said.action}});
    });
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
    const QString ending = QFileInfo(path).suffix().toLower();
    const qsizetype index =
        QStringList{"txt", "csv", "html", "pdf", "svg", "json"}.indexOf(ending == "htm" ? "html" : ending);
    return index < 0 ? std::nullopt : std::optional(static_cast<ReportFormat>(index));
}

QString csvField(const QString& text) {
    // Where lists are separated by semicolons, a spreadsheet also starts a cell after one of those.
    static const QRegularExpression formula("(?:^|;)\\K(?=[\\s\"\u2068]*[-=+@＝＋－＠])");
    return '"' + QString(text).replace(formula, "'").replace('"', "\"\"") + '"';
}

Outcome<QByteArray> makeReport(const SharedSelection& selection, ReportFormat format, const Task& task) {
    if (format == ReportFormat::Svg) {
        return TreeDrawing(selection, noRow, {}, mostPeopleDrawn, QFont()).toSvg();
    }
    Content content{selection->view(),
                    selection->inOrder(),
                    findingsOf(selection->view()),
                    selection->filtered(),
                    scopeNotice(selection->filtered()),
                    task};
    std::erase_if(content.findings, [&](const Finding& finding) { return !selection->matches(finding.row); });
    QByteArray report;
    switch (format) {
    case ReportFormat::Csv: report = asCsv(content); break;
    case ReportFormat::Html: report = toHtml(asDocument(content, SIZE_MAX), task); break;
    case ReportFormat::Pdf: report = toPdf(asDocument(content, mostRowsOnPaper), task); break;
    case ReportFormat::Json: report = asJson(content); break;
    default: report = asText(content);
    }
    return task.cancelled() ? Outcome<QByteArray>(Cause::Cancelled) : report;
}

} // namespace stile
