#pragma once

// What can be done about one row of the tree.

#include "audit/findings.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Those that apply, the likeliest first.
[[nodiscard]] std::vector<Action> actionsFor(Workspace& workspace, QWidget* parent, const SharedView& view,
                                             RowIndex row);
[[nodiscard]] Action remedyFor(Workspace& workspace, QWidget* parent, const SharedView& view, RowIndex row,
                               Remedy remedy);

} // namespace stile::ui
