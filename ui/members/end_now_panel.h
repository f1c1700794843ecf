#pragma once

#include "ui/kit/dialog.h"
#include "ui/workspace.h"

namespace stile::ui {

/// The first choice of End access: what it does, whom to keep, what to undo, and the button. It closes the dialog once
/// the access is ended. For a person whom `canStop` allows.
[[nodiscard]] QWidget* endNowPanel(Workspace& workspace, Dialog* dialog, const SharedView& view, const UserKey& person);

} // namespace stile::ui
