#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Tells the user why an action failed. Where the keychain is locked, a key or a name is missing, or the disk is
/// full, it asks for what is missing or offers
/// Retry and Restore, and then calls `retry`.
void offerWayOut(Workspace& workspace, QWidget* where, const Problem& problem, const std::function<void()>& retry);

} // namespace stile::ui
