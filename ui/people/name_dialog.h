#pragma once

// Saving someone under the name that I give them.

#include "exchange/source.h"
#include "ui/workspace.h"

namespace stile::ui {

void openNamePerson(Workspace& workspace, QWidget* parent, const Person& person,
                    const std::function<void()>& then = {});

/// Asks for a file or picture with a contact card, and reads it.
void chooseCard(Workspace& workspace, QWidget* parent, const std::function<void(const Person&)>& then);
void pasteCard(Workspace& workspace, QWidget* parent, const std::function<void(const Person&)>& then);

/// What is known of a key here, or the key alone.
[[nodiscard]] Person personFor(const Overview& known, const UserKey& key);

} // namespace stile::ui
