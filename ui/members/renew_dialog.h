#pragma once

#include "actions/members/renew.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Gives these memberships again for longer, in one step, and hands over the new invitations.
void openRenew(Workspace& workspace, QWidget* parent, const SharedView& view,
               const std::vector<Renewable>& memberships);

} // namespace stile::ui
