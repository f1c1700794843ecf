#pragma once

class QWidget;

namespace stile::ui {

/// The pages of `docs/`, starting at the guide.
void openManual(QWidget* parent);

} // namespace stile::ui
