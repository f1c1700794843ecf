#pragma once

// What the window shows before there is anything to audit.

#include "ui/workspace.h"

namespace stile::ui {

/// A name, then "share a folder", "create a space" or "open an invitation". `open` runs once the identity is made.
[[nodiscard]] QWidget* firstRunPage(Workspace& workspace, const std::function<void()>& open);
[[nodiscard]] QWidget* noSpacesPage(Workspace& workspace, QWidget* window, const std::function<void()>& open);
/// For a home that cannot be read. Nothing here overwrites it.
[[nodiscard]] QWidget* troublePage(Workspace& workspace, QWidget* window, const Problem& problem);

} // namespace stile::ui
