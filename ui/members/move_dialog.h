#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Shows who keeps and who loses what, then moves to a new space and hands over the invitations.
void openMove(Workspace& workspace, QWidget* parent, const NamespaceId& space, const std::set<UserKey>& removed);

} // namespace stile::ui
