#pragma once

// Things to send that give no new access. Each ends in `handOver`.

#include "ui/workspace.h"

namespace stile::ui {

void showMyCard(Workspace& workspace, QWidget* parent);

/// For the row with the step of this id, or with 0, for all that I hold and gave in the space.
void showReceipt(Workspace& workspace, QWidget* parent, const NamespaceId& space, std::int64_t step = 0);

} // namespace stile::ui
