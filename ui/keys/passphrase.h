#pragma once

// Asking for the vault's passphrase. `then` runs once the vault can be used.

#include "ui/workspace.h"

namespace stile::ui {

void askToUnlock(Workspace& workspace, QWidget* parent, const std::function<void()>& then);
/// Asks whether to keep keys under a passphrase, and for one.
void offerVault(Workspace& workspace, QWidget* parent, bool forWantOfKeychain, const std::function<void()>& then);
void openChangePassphrase(Workspace& workspace, QWidget* parent);

} // namespace stile::ui
