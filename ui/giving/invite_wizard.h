#pragma once

#include "exchange/envelope.h"
#include "ui/workspace.h"

namespace stile::ui {

/// What is known before the wizard starts.
struct InviteStart {
    std::optional<NamespaceId> space;
    std::optional<UserKey> person;
    /// A request to fill the wizard in from.
    std::optional<Wish> wish;
    /// Empty for all folders.
    Path folder;
};

/// Who, what, where, when, review, and then `handOver`.
void openInvite(Workspace& workspace, QWidget* parent, const InviteStart& start);

} // namespace stile::ui
