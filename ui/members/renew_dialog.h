#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Gives these rows again for longer, in one step, and hands over the new invitations.
void openRenew(Workspace& workspace, QWidget* parent, const SharedView& view, const std::vector<RowIndex>& rows);

} // namespace stile::ui
