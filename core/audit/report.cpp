#include "audit/report.h"

#include "audit/document.h"
#include "audit/findings.h"
#include "audit/report_content.h"
#include "audit/selection.h"
#include "audit/tree_drawing.h"

#include <QFileInfo>

namespace stile {
namespace {

QByteArray asText(const ReportContent& content) {
    QString text = content.title() + "\n\n";
    content.eachRow([&](RowIndex row) {
        const QString used = content.view.usageText(row);
        text += QString(2 * std::min<qsizetype>(content.view.firstStep(row).depth, 40), ' ') +
                content.cells(row).join("  |  ") + (content.discovered(row) ? "  |  " + Tr::tr("discovered") : "") +
                (used.isEmpty() ? "" : "  |  " + used) + '\n';
    });
    content.eachFinding([&](RowIndex /*row*/, const FindingText& said) {
        text +=
            QString("\n[%1] %2\n  %3\n  %4\n").arg(severityText(said.severity), said.title, said.reason, said.action);
    });
    return (text + '\n' + content.notice + '\n').toUtf8();
}

} // namespace

std::optional<ReportFormat> reportFormatFor(const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    using enum ReportFormat;
    return lookUp<std::optional<ReportFormat>>(
        ending,
        {{"txt", Text}, {"csv", Csv}, {"html", Html}, {"htm", Html}, {"pdf", Pdf}, {"svg", Svg}, {"json", Json}});
}

Outcome<QByteArray> makeReport(const SharedSelection& selection, ReportFormat format, const Task& task) {
    if (format == ReportFormat::Svg) {
        return TreeDrawing(selection, noRow, {}, mostPeopleDrawn, QFont()).toSvg();
    }
    ReportContent content{selection->view(),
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
