#pragma once

// Saying where a space's folder is.

#include "ui/workspace.h"

namespace stile::ui {

/// Keeps the folder as the space's, and then runs `changed`.
void useAsSpaceFolder(Workspace& workspace, QWidget* parent, const NamespaceId& space, const QString& folder,
                      const std::function<void()>& changed);
/// Asks for the folder first. One that holds anything must be confirmed, since all of that is shared.
void chooseSpaceFolder(Workspace& workspace, QWidget* parent, const NamespaceId& space,
                       const std::function<void()>& changed);

/// For files that are about to arrive: `chosen` if it is empty, and else a new folder in it, so that nothing of the
/// user's own is shared by mistake.
[[nodiscard]] QString emptyFolderAt(const QString& chosen, const QString& spaceName);
/// A folder as people know it: from their home folder on, where it lies in that.
[[nodiscard]] QString folderPlaceText(const QString& folder);

} // namespace stile::ui
