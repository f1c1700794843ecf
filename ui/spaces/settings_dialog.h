#pragma once

#include "ui/workspace.h"

namespace stile::ui {

void openSpaceSettings(Workspace& workspace, QWidget* parent, const Space& space);

} // namespace stile::ui
