#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// A second window on a throwaway home with a sample community. Closing it deletes the home.
void openExample(Workspace& workspace, QWidget* parent);

} // namespace stile::ui
