#include "ui/audit/findings_pane.h"

#include "audit/selection.h"
#include "ui/audit/row_actions.h"

namespace stile::ui {
namespace {

Tone toneOfSeverity(Severity severity) {
    return lookUp<Tone>(severity,
                        {{Severity::High, Tone::Bad}, {Severity::Medium, Tone::Warning}, {Severity::Low, Tone::Plain}});
}

} // namespace

FindingsPane::FindingsPane(Workspace& workspace)
    : workspace_(workspace),
      table_(new Table("findings", Tr::tr("Findings"), {{Tr::tr("How serious"), 1}, {Tr::tr("Finding"), 4}})),
      reason_(named("reason", text())), remedy_(button({"remedy", {}, [this] { onRemedy_(); }})),
      advice_(new Panel(column({reason_, row({remedy_, stretch})}, 0.5))) {

    table_->onChosen = [this](int index) { explainFinding(findings_[index]); };
    setLayout(column({{table_, 1}, advice_}));
}

void FindingsPane::setFindings(const SharedView& view, std::vector<Finding> findings) {
    table_->setRows(0, {});
    view_ = view;
    findings_ = std::move(findings);
    advice_->hide();
    table_->setEmptyText(view ? Tr::tr("Nothing here needs your attention.") : QString());
    table_->setRows(findings_.size(), [this](int index, int place) {
        const FindingText words = explain(*view_, findings_[index]);
        return place == 0 ? Cell{severityText(words.severity), icon(toneOfSeverity(words.severity))}
                          : Cell{words.title};
    });
    if (isVisible()) {
        table_->chooseRow(0);
    }
}

void FindingsPane::present(const SharedSelection& selection, RowIndex /*chosen*/) {
    presented_ = selection->sharedView();
    if (!table_->selectionModel()->hasSelection()) {
        table_->chooseRow(0);
    }
}

void FindingsPane::explainFinding(const Finding& finding) {
    const FindingText words = explain(*view_, finding);
    const Action remedy = remedyFor(workspace_, this, view_, finding.row, words.remedy);
    onRemedy_ = remedy.run;
    remedy_->setText(remedy.text);
    reason_->setText(words.reason + ' ' + words.action);
    advice_->setTone(toneOfSeverity(words.severity));
    advice_->show();
    if (presented_ == view_) {
        onChosen(finding.row);
    }
}

} // namespace stile::ui
