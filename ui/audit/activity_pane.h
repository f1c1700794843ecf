#pragma once

#include "audit/selection.h"
#include "ui/audit/pane.h"
#include "ui/kit/table.h"
#include "ui/workspace.h"

namespace stile::ui {

/// What was done on this computer, newest first: in the space that it is given, or everywhere until then.
class ActivityPane : public Pane {
public:
    explicit ActivityPane(Workspace& workspace);

    [[nodiscard]] bool hasDetails() const override { return false; }
    void present(const SharedSelection& selection, RowIndex chosen) override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void list();

    Workspace& workspace_;
    std::optional<NamespaceId> space_;
    Table* table_;
    Latest loading_;
};

} // namespace stile::ui
