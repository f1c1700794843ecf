#pragma once

#include "ui/workspace.h"

class QSystemTrayIcon;

namespace stile::ui {

/// Stile's icon in the desktop's tray, where there is one and the user chose it. Its tooltip says how syncing stands.
class Tray : public QObject {
public:
    Tray(Workspace& workspace, QWidget* window, const std::function<void()>& show, const std::function<void()>& quit);

    /// Whether Stile can be reached without its window.
    [[nodiscard]] bool isShown() const;

    [[nodiscard]] static bool isChosen(Workspace& workspace);
    /// Remembers the choice, and has the workspace's tray follow it.
    [[nodiscard]] static Outcome<> choose(Workspace& workspace, bool chosen);

private:
    void follow();
    void showStatus();

    Workspace& workspace_;
    QSystemTrayIcon* icon_;
    bool chosen_ = false;
};

} // namespace stile::ui
