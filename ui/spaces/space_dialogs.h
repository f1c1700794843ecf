#pragma once

// Making a space, or joining an open one.

#include "ui/workspace.h"

namespace stile::ui {

void openNewSpace(Workspace& workspace, QWidget* parent);
void openJoinSpace(Workspace& workspace, QWidget* parent, const std::optional<NamespaceId>& id = {});

} // namespace stile::ui
