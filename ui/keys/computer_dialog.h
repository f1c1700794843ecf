#pragma once

#include "ui/workspace.h"

namespace stile::ui {

void openAddComputer(Workspace& workspace, QWidget* parent);

} // namespace stile::ui
