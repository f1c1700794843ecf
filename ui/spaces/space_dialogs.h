#pragma once

// Making a space, or joining an open one.

#include "ui/workspace.h"

namespace stile::ui {

/// Asks for a folder, makes a space of it, and offers to invite someone.
void openShareFolder(Workspace& workspace, QWidget* parent);
void openNewSpace(Workspace& workspace, QWidget* parent);
void openJoinSpace(Workspace& workspace, QWidget* parent, const std::optional<NamespaceId>& id = {});

} // namespace stile::ui
