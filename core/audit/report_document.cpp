#include "audit/report_content.h"

#include "audit/document.h"
#include "audit/findings.h"

namespace stile {
namespace {

Document::Line findingLine(const ReportContent& content, std::size_t index) {
    using enum Document::Tone;
    const FindingText said = explain(content.view, content.findings[index]);
    return {{severityText(said.severity), said.title, said.reason, said.action},
            lookUp<Document::Tone>(said.severity,
                                   {{Severity::High, Alarm}, {Severity::Medium, Caution}, {Severity::Low, Plain}})};
}

Document::Line accessLine(const ReportContent& content, std::size_t index) {
    const SpaceView& view = content.view;
    const RowIndex row = content.rows[index];
    const QString chain = view.rows()[row].parent == noRow ? view.narrowing(row) : view.chainText(row);
    const qint64 used = view.usage(row).count;
    return {content.cells(row) << (content.discovered(row) ? Tr::tr("%1 (discovered)").arg(chain) : chain)
                               << (used > 0 ? QLocale().toString(used) : "–"),
            view.period(row) == Period::Past ? Document::Tone::Faint : Document::Tone::Plain,
            content.filtered ? 0U : view.firstStep(row).depth};
}

QString findingsSummary(const ReportContent& content) {
    std::map<Severity, qint64> counts;
    // Findings of a kind stand together and rank alike, so one of each is put into words.
    for (auto first = content.findings.begin(); first != content.findings.end();) {
        const auto end = std::ranges::upper_bound(content.findings, first->kind, {}, &Finding::kind);
        counts[explain(content.view, *first).severity] += end - first;
        first = end;
    }
    return Tr::tr("Findings: %L1 serious, %L2 to check, %L3 to note.")
        .arg(counts[Severity::High])
        .arg(counts[Severity::Medium])
        .arg(counts[Severity::Low]);
}

} // namespace

Document asDocument(const ReportContent& content, std::size_t most) {
    const auto rest = [&](std::size_t count, const QString& ifNone) {
        const auto left = static_cast<qint64>(count - std::min(count, most));
        const QString more = left > 0 ? Tr::tr("And %Ln more, which the HTML report lists.", nullptr, left) : QString();
        return count == 0 ? ifNone : more;
    };
    const qint64 current =
        std::ranges::count(content.rows, Period::Current, [&](RowIndex row) { return content.view.period(row); });
    QString summary = findingsSummary(content);
    if (std::max(content.rows.size(), content.findings.size()) > most) {
        summary += ' ' + Tr::tr("On paper each table stops after %L1 lines.").arg(most);
    }
    return {
        content.title(),
        {Tr::tr("%Ln grant(s) (is|are) known; in date today: %1. Outside Stile, access cannot be taken back, and its "
                "dates limit "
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

} // namespace stile
