#pragma once

#include "audit/findings.h"
#include "audit/queries.h"
#include "audit/selection.h"

#include <QWidget>

namespace stile::ui {

/// One way of looking at a space. Only the pane in view is told of changes.
class Pane : public QWidget {
public:
    /// `chosen` may be `noRow`.
    virtual void present(const SharedSelection& selection, RowIndex chosen) = 0;
    /// Whether the search and the filters apply to it.
    [[nodiscard]] virtual bool isFiltered() const { return false; }

    /// Whether the chosen row is explained beside it.
    [[nodiscard]] virtual bool hasDetails() const { return true; }

    std::function<void(RowIndex)> onChosen;
};

class Workspace;

[[nodiscard]] Pane* treePane();
[[nodiscard]] Pane* membersPane(Workspace& workspace);
[[nodiscard]] Pane* picturePane(Workspace& workspace);
[[nodiscard]] Pane* timelinePane(Workspace& workspace);
[[nodiscard]] Pane* folderPane(Workspace& workspace);

/// What to say where a selection has no rows.
[[nodiscard]] QString nothingSelected(const Selection& selection);

} // namespace stile::ui
