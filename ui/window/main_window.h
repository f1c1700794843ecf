#pragma once

#include "ui/kit/arrival.h"
#include "ui/window/sidebar.h"

#include <QMainWindow>

class QStackedWidget;

namespace stile::ui {

class AppsPage;
class OpenDialog;
class PeoplePage;
class SpacePage;
class Tray;

/// The frame: the three things always in reach, the sidebar, and whichever page is chosen. The workspace outlives it.
class MainWindow : public QMainWindow, public StatusWindow {
public:
    explicit MainWindow(Workspace& workspace);
    ~MainWindow() override;

    /// Puts these before the user for review, whatever else is going on. With none, it asks what to open.
    void open(const std::vector<Arrival>& arrivals = {});
    /// In front of the other windows, also from the tray.
    void bringUp();
    /// Whether Stile goes on once this window is closed.
    [[nodiscard]] bool staysInTray() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addCommands();
    /// Closes the window, and does not stay in the tray.
    void quit();
    void showHome();
    void showPlace(const Sidebar::Place& place);
    void offerUndo(const QString& label, const Forgettable& what);
    OpenDialog& openDialog();

    Workspace& workspace_;
    QToolBar* tools_;
    QMenu* editMenu_ = nullptr;
    Sidebar* sidebar_;
    QStackedWidget* pages_;
    QWidget* firstRun_;
    QWidget* noSpaces_;
    QScrollArea* trouble_;
    SpacePage* space_;
    PeoplePage* people_;
    QWidget* me_;
    AppsPage* apps_;
    std::optional<Sidebar::Place> place_;
    std::optional<NamespaceId> shownSpace_;
    QPointer<OpenDialog> opening_;
    Tray* tray_ = nullptr;
    bool forgotSomething_ = false;
    bool quitting_ = false;
};

} // namespace stile::ui
