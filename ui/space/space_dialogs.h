#pragma once

// Making, joining and changing a space.

#include "ui/workspace.h"

namespace stile::ui {

void openNewSpace(Workspace& workspace, QWidget* parent);
void openJoinSpace(Workspace& workspace, QWidget* parent, const std::optional<NamespaceId>& id = {});
void openSpaceSettings(Workspace& workspace, QWidget* parent, const Space& space);

} // namespace stile::ui
