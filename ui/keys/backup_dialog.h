#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Shows a new recovery phrase, has it typed back, and writes and tests the backup.
void openBackUp(Workspace& workspace, QWidget* parent);

} // namespace stile::ui
