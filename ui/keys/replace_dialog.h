#pragma once

#include "ui/workspace.h"

namespace stile::ui {

void openReplaceKey(Workspace& workspace, QWidget* parent);
void showKeyNotice(Workspace& workspace, QWidget* parent);

} // namespace stile::ui
