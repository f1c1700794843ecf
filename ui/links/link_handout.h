#pragma once

#include "actions/links/link_share.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Shows a link's address, as text and as a code.
void handOverLink(Workspace& workspace, QWidget* parent, const LinkHandout& link);

} // namespace stile::ui
