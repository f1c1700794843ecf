#pragma once

// What the formats of a report are written from.

#include "audit/document.h"
#include "audit/findings.h"

namespace stile {

struct ReportContent {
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
    [[nodiscard]] bool discovered(RowIndex row) const { return view.firstStep(row).origin == Origin::Discovered; }
    [[nodiscard]] QStringList cells(RowIndex row) const {
        const auto grants = view.grants(row);
        return {view.label(row), view.modesText(row), view.wording().placesCell(view.who(row), grants),
                view.wording().datesCell(view.area(row))};
    }
};

/// For scripts.
[[nodiscard]] inline QString originOf(const Step& step) {
    using enum Origin;
    return lookUp(
        step.origin,
        {{MadeHere, "made-here"}, {Received, "received"}, {Imported, "imported"}, {Discovered, "discovered"}});
}

[[nodiscard]] QByteArray asCsv(const ReportContent& content);
[[nodiscard]] QByteArray asJson(const ReportContent& content);
/// Each table stops after `most` lines.
[[nodiscard]] Document asDocument(const ReportContent& content, std::size_t most);

} // namespace stile
