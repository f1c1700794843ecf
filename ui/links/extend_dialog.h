#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Renew, for a link of mine.
void openExtendLink(Workspace& workspace, QWidget* parent, const SharedView& view, const UserKey& link);

} // namespace stile::ui
