#pragma once

class QWidget;

namespace stile::ui {

void openPromises(QWidget* parent);
void openAbout(QWidget* parent);

} // namespace stile::ui
