#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// What is really possible for this person, and when each choice takes effect.
void openEndAccess(Workspace& workspace, QWidget* parent, const SharedView& view, const UserKey& person);

} // namespace stile::ui
