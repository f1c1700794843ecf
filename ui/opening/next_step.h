#pragma once

// Where the window leads from a review.

#include "actions/opening/accept.h"
#include "ui/workspace.h"

namespace stile::ui {

/// For what cannot be accepted, but can be restored, joined or asked for.
[[nodiscard]] std::optional<Action> offerInstead(Workspace& workspace, QWidget* window, const Review& review);

/// With the files that were refused, if any.
[[nodiscard]] QString acceptedText(const Accepted& accepted);
[[nodiscard]] Tone toneAfter(const Accepted& accepted);

/// Shows what was accepted in the main window, and offers its folder or a receipt.
void showAccepted(Workspace& workspace, QWidget* window, const Review& review, const Accepted& accepted);

} // namespace stile::ui
