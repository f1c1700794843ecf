#pragma once

// Earlier versions, and bringing them back. `changed` runs after anything was.

#include "ui/workspace.h"

namespace stile::ui {

/// Of one file or folder. The empty path is everything, with deleted files.
void openFileHistory(Workspace& workspace, QWidget* parent, const SharedView& view, const Path& path,
                     const std::function<void()>& changed);
/// All that one person did since a day.
void openUndoPerson(Workspace& workspace, QWidget* parent, const SharedView& view,
                    const std::function<void()>& changed);

} // namespace stile::ui
