#pragma once

class QWidget;

namespace stile::ui {

class Workspace;

void openDiagnosticLog(Workspace& workspace, QWidget* parent);
void openPromises(QWidget* parent);
void openAbout(QWidget* parent);

} // namespace stile::ui
