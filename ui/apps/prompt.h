#pragma once

// The one prompt in which a person sees what an app wants, narrows it, and allows it or not.

#include "actions/opening/open.h"
#include "ui/workspace.h"

namespace stile {
struct AppEntry;
}

namespace stile::ui {

/// For a review whose verdict is `Asking`.
void openPrompt(Workspace& workspace, QWidget* parent, const Review& review);

/// For apps that cannot ask. The fields start out `like` those grants, or else with viewing alone.
void openConnectApp(Workspace& workspace, QWidget* parent, const std::optional<NamespaceId>& space,
                    const std::vector<Grant>& like = {});
void openConnectCeramicApp(Workspace& workspace, QWidget* parent);

void openRenewApp(Workspace& workspace, QWidget* parent, const AppEntry& entry);

} // namespace stile::ui
