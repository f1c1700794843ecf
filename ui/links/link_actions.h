#pragma once

// What can be done about a link, or about someone who came through one.

#include "ui/kit/dialog.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Asks the gate now: for a new lease, or who has joined.
[[nodiscard]] Action tendAction(Workspace& workspace, QWidget* parent, const SharedLink& link);

/// For the row's pane, before its other actions.
[[nodiscard]] std::vector<Action> linkActionsFor(Workspace& workspace, QWidget* parent, const SharedView& view,
                                                 RowIndex row);

/// The choices that links add to End access, where `who` is a link of mine or is served by one.
[[nodiscard]] std::vector<Part> linkEndings(Workspace& workspace, Dialog* dialog, const SpaceView& view,
                                            const UserKey& who);

} // namespace stile::ui
