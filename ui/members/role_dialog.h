#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Gives the person another role in place of one that they have, and hands over the new invitation.
void openChangeRole(Workspace& workspace, QWidget* parent, const SharedView& view,
                    const std::vector<Membership>& memberships);

} // namespace stile::ui
