#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// Connects a gate, or switches serving from this computer on and off.
void openGateDialog(Workspace& workspace, QWidget* parent);

/// Where new links are made, or that there is nowhere yet.
[[nodiscard]] QString gateStatusText(const Sharing& sharing);

} // namespace stile::ui
