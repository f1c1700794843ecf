#pragma once

#include "actions/files/send.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Writes one person's bundle. `changed` runs afterwards, since that takes my own changes in.
void openSendFiles(Workspace& workspace, QWidget* parent, const SharedView& view, const std::function<void()>& changed);

/// Where a bundle is, what it holds and lacks, and what to do with it.
[[nodiscard]] QString savedBundleText(const QString& path, const Sent& sent);

} // namespace stile::ui
