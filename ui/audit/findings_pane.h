#pragma once

#include "audit/selection.h"
#include "ui/audit/pane.h"
#include "ui/kit/table.h"
#include "ui/workspace.h"

namespace stile::ui {

/// What deserves attention, the most serious first, with the reason and the step that the chosen one calls for.
class FindingsPane : public Pane {
public:
    explicit FindingsPane(Workspace& workspace);

    void setFindings(const SharedView& view, std::vector<Finding> findings);
    void present(const SharedSelection& selection, RowIndex chosen) override;

private:
    void explainFinding(const Finding& finding);

    Workspace& workspace_;
    SharedView view_;
    SharedView presented_;
    std::vector<Finding> findings_;
    Table* table_;
    QLabel* reason_;
    QPushButton* remedy_;
    Panel* advice_;
    std::function<void()> onRemedy_;
};

} // namespace stile::ui
