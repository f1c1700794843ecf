#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// "Ask for access", with the space and folder filled in where they are known.
void openRequest(Workspace& workspace, QWidget* parent, const std::optional<NamespaceId>& space = {},
                 const std::vector<Grant>& like = {});

} // namespace stile::ui
