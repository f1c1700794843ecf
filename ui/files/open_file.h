#pragma once

// Handing a space's files to the desktop.

#include "ui/workspace.h"

namespace stile::ui {

/// Whether opening the file could run something.
[[nodiscard]] bool isProgramFile(const QString& path);

void showFolderOnDesktop(Workspace& workspace, const QString& folder);
/// Someone else may have put it there, so a program is never started: its folder opens instead.
void openSharedFile(Workspace& workspace, const QString& path);

} // namespace stile::ui
