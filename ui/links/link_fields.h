#pragma once

#include "actions/links/link_share.h"
#include "ui/workspace.h"

namespace stile::ui {

/// The Invite wizard's questions about a link. It writes each answer into `choices`, then calls `changed`.
[[nodiscard]] QWidget* linkFields(Workspace& workspace, LinkChoices& choices, const std::function<void()>& changed);

/// What the wizard's review says about a link.
[[nodiscard]] QStringList linkFacts(const Sharing& sharing, const LinkChoices& choices, const LinkPlan& plan);

} // namespace stile::ui
