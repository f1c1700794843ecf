#pragma once

// The two steps that need a compared check code: a second owner, and a new key for someone who lost theirs.

#include "ui/workspace.h"

namespace stile::ui {

void openAddOwner(Workspace& workspace, QWidget* parent, const SharedView& view, const UserKey& person);
/// Hands over the records for another owner, or for my other computer.
void sendRecords(Workspace& workspace, QWidget* parent, const NamespaceId& space, const UserKey& fellow);

/// Asks for their new contact card first.
void openLostKey(Workspace& workspace, QWidget* parent, const UserKey& person);

} // namespace stile::ui
