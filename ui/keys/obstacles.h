#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Tells the user why an action failed. Where they can remove the obstacle, it asks for what is missing or offers
/// Retry and Restore, and then calls `retry`.
void meetObstacle(Workspace& workspace, QWidget* where, const Problem& problem, const std::function<void()>& retry);

} // namespace stile::ui
