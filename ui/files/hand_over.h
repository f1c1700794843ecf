#pragma once

#include "exchange/parcel.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Shows the parcels as QR codes, and saves or copies them in every other form. `then` runs once it is closed.
/// Where the post box takes them all, it only says so.
void handOver(Workspace& workspace, QWidget* parent, const std::vector<Parcel>& parcels,
              const std::function<void()>& then = {});

} // namespace stile::ui
