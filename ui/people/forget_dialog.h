#pragma once

#include "actions/keys/forget.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Says first what depends on it.
void openForget(Workspace& workspace, QWidget* parent, const Forgettable& what);

} // namespace stile::ui
