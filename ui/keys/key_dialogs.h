#pragma once

// Looking after keys. Each dialog says first what will and will not change.

#include "ui/workspace.h"

namespace stile::ui {

void moveKeysTo(Workspace& workspace, QWidget* parent, KeyStore store);
void openPutAway(Workspace& workspace, QWidget* parent, const NamespaceId& space);
void openAddComputer(Workspace& workspace, QWidget* parent);
void openReplaceKey(Workspace& workspace, QWidget* parent);
void showKeyNotice(Workspace& workspace, QWidget* parent);

} // namespace stile::ui
