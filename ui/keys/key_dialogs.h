#pragma once

// Changing where keys are kept.

#include "ui/workspace.h"

namespace stile::ui {

void moveKeysTo(Workspace& workspace, QWidget* parent, KeyStore store);
void openPutAway(Workspace& workspace, QWidget* parent, const NamespaceId& space);

} // namespace stile::ui
