#pragma once

#include "ui/workspace.h"

namespace stile::ui {

void openRecoverySheet(Workspace& workspace, QWidget* parent);

} // namespace stile::ui
