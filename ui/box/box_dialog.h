#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Asks where the space's post box is, and whether Stile should keep running. A member only points at a shared folder.
void openBoxDialog(Workspace& workspace, QWidget* parent, const NamespaceId& space);

} // namespace stile::ui
