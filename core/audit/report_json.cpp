#include "audit/report.h"

#include "audit/findings.h"
#include "audit/report_content.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace stile {
namespace {

QJsonObject rowAsJson(const ReportContent& content, RowIndex row) {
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
    return {{"id", qint64{view.firstStep(row).id}},
            {"parent", parent == noRow ? QJsonValue() : qint64{view.firstStep(parent).id}},
            {"name", view.label(row)},
            {"receiver", hexText(view.who(row).bytes)},
            {"ticket", view.names().isTicket(view.who(row))},
            {"link", view.names().isLink(view.who(row))},
            {"app", view.names().isApp(view.who(row))},
            {"grants", grants},
            {"chain", chain},
            {"status", keywordFor(view.period(row))},
            {"origin", originOf(view.firstStep(row))},
            {"uses", qint64{used.count}},
            {"first_use", date(used.first)},
            {"last_use", date(used.last)},
            {"last_path", used.lastPath ? QString::fromStdString(toText(*used.lastPath)) : QJsonValue()},
            {"summary", view.sentence(row).plain()}};
}

} // namespace

QByteArray asJson(const ReportContent& content) {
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
             {"severity",
              lookUp(said.severity, {{Severity::High, "high"}, {Severity::Medium, "medium"}, {Severity::Low, "low"}})},
             {"row", qint64{content.view.firstStep(row).id}},
             {"title", said.title},
             {"reason", said.reason},
             {"action", said.action}});
    });
    return json + "]}\n";
}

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

} // namespace stile
