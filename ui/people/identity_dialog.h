#pragma once

// Dialogs about who I am.

#include "ui/workspace.h"

namespace stile::ui {

/// Asks for a name and makes the first identity, for an action that turned out to need one.
void askForIdentity(Workspace& workspace, QWidget* parent, const std::function<void()>& then);
void openNewIdentity(Workspace& workspace, QWidget* parent);
void openImportKey(Workspace& workspace, QWidget* parent);

} // namespace stile::ui
