#include "ui/window/main_window.h"

#include "ui/apps/apps_page.h"
#include "ui/box/sync_keeper.h"
#include "ui/box/tray.h"
#include "ui/giving/invite_wizard.h"
#include "ui/keys/locked_keychain.h"
#include "ui/links/link_keeper.h"
#include "ui/opening/open_dialog.h"
#include "ui/window/me_page.h"
#include "ui/window/people_page.h"
#include "ui/window/space_page.h"
#include "ui/window/start_pages.h"

#include <QCoreApplication>
#include <QDropEvent>
#include <QMenu>
#include <QScreen>
#include <QScrollArea>
#include <QStackedWidget>
#include <QToolBar>

namespace stile::ui {

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), tools_(addToolBar(Tr::tr("Main actions"))),
      sidebar_(new Sidebar(workspace, [this](const Sidebar::Place& place) { showPlace(place); })),
      pages_(new QStackedWidget), firstRun_(firstRunPage(workspace, [this] { open(); })),
      noSpaces_(noSpacesPage(workspace, this, [this] { open(); })), trouble_(scrolling()),
      space_(new SpacePage(workspace)), people_(new PeoplePage(workspace)), me_(new MePage(workspace)),
      apps_(new AppsPage(workspace)) {
    workspace.onFailure = offerWayOut;
    setWindowTitle(workspace.isExample() ? Tr::tr("Stile: an example") : "Stile");
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    for (QWidget* page : std::initializer_list<QWidget*>{trouble_, firstRun_, noSpaces_, space_, people_, me_, apps_}) {
        pages_->addWidget(page);
    }
    QBoxLayout* message = column({&status()});
    message->setContentsMargins(em(1.2), em(0.6), em(1.2), 0);
    setCentralWidget(boxed(row({sidebar_, {column({message, {pages_, 1}}, 0), 1}}, 0)));
    sidebar_->hide();
    addCommands();
    new LinkKeeper(workspace, this);
    SyncKeeper::of(workspace).onOpen = [this](const std::vector<Arrival>& letters) { open(letters); };
    if (!workspace.isExample()) {
        tray_ = new Tray(workspace, this, [this] { bringUp(); }, [this] { quit(); });
    }
    constexpr int titleBar = 32;
    resize(QSize(em(92), em(56)).boundedTo(screen()->availableSize() - QSize(4, titleBar)));

    connect(&workspace, &Workspace::changed, this, &MainWindow::showHome);
    connect(&workspace, &Workspace::announced, this,
            [this](Tone tone, const QString& words, const std::vector<Action>& actions) {
                status().report(tone, words, actions);
            });
    connect(&workspace, &Workspace::spaceWanted, this, [this](const NamespaceId& space, std::int64_t step) {
        if (!busy) {
            status().say(Tone::Plain, {});
        }
        sidebar_->choose(space);
        space_->showSpace(space, step);
    });
    connect(&workspace, &Workspace::inviteWanted, this,
            [this](const NamespaceId& space) { openInvite(workspace_, this, {space}); });
    connect(&workspace, &Workspace::personWanted, this, [this](const UserKey& person) {
        sidebar_->choose(Sidebar::Page::People);
        people_->choose(person);
    });
    connect(&workspace, &Workspace::appWanted, this, [this](const QString& id) {
        sidebar_->choose(Sidebar::Page::Apps);
        apps_->choose(id);
    });
    connect(&workspace, &Workspace::forgot, this, &MainWindow::offerUndo);
}

MainWindow::~MainWindow() {
    SyncKeeper::of(workspace_).stop();
}

void MainWindow::bringUp() {
    quitting_ = false;
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
}

bool MainWindow::staysInTray() const {
    return !quitting_ && tray_ != nullptr && tray_->isShown();
}

void MainWindow::quit() {
    const bool inTray = isHidden();
    quitting_ = true;
    // Otherwise the program ends with its last window.
    if (close() && inTray) {
        QCoreApplication::quit();
    }
}

void MainWindow::showHome() {
    const Overview& known = *workspace_.known();
    const bool fresh = !known.me && known.spaces.empty() && !known.hasApps;
    sidebar_->setHidden(fresh);
    tools_->setHidden(fresh);
    if (const auto& problem = workspace_.trouble()) {
        replaceContent(trouble_, column({troublePage(workspace_, this, *problem)}));
        pages_->setCurrentWidget(trouble_);
    } else if (!fresh) {
        sidebar_->list();
    } else if (pages_->currentWidget() != firstRun_) {
        pages_->setCurrentWidget(firstRun_);
        firstRun_->setFocus();
    }
}

void MainWindow::showPlace(const Sidebar::Place& place) {
    if (std::exchange(place_, place) != place && !busy) {
        status().say(Tone::Plain, {});
    }
    if (const auto* space = std::get_if<NamespaceId>(&place)) {
        shownSpace_ = *space;
        space_->showSpace(*space, 0);
        pages_->setCurrentWidget(space_);
        return;
    }
    if (shownSpace_ && workspace_.known()->find(*shownSpace_) == nullptr) {
        shownSpace_.reset();
    }
    using enum Sidebar::Page;
    pages_->setCurrentWidget(lookUp<QWidget*>(std::get<Sidebar::Page>(place),
                                              {{NoSpaces, noSpaces_}, {People, people_}, {Me, me_}, {Apps, apps_}}));
}

void MainWindow::offerUndo(const QString& label, const Forgettable& what) {
    forgotSomething_ = true;
    const QPointer<QAction> item =
        named("undoForget", editMenu_->addAction(literal(Tr::tr("Undo forgetting “%1”").arg(label))));
    const auto undo = [=, this] {
        workspace_.act(
            this, [what](Session& session, const Task&) { return undoForget(session, what); },
            [=, this] {
                delete item;
                workspace_.announce(Tr::tr("“%1” is back.").arg(label));
            });
    };
    connect(item, &QAction::triggered, this, undo);
    workspace_.announce(Tr::tr("“%1” is forgotten. Nobody's access has changed.").arg(label),
                        {{"undo", Tr::tr("Undo"), undo}});
}

OpenDialog& MainWindow::openDialog() {
    // One that has been closed may still be waiting to be deleted.
    if (opening_ == nullptr || (opening_->isHidden() && isVisible())) {
        opening_ = new OpenDialog(workspace_, this);
        opening_->open();
    }
    opening_->raise();
    opening_->activateWindow();
    return *opening_;
}

void MainWindow::open(const std::vector<Arrival>& arrivals) {
    openDialog().take(arrivals);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // Deleting a key may need the passphrase. If that fails or is refused, the next attempt to close goes through.
    if (!busy && std::exchange(forgotSomething_, false)) {
        event->ignore();
        workspace_.act(this, finishForgetting, [this] { close(); });
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(holdsArrivals(event->mimeData()));
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    open(arrivalsIn(event->mimeData()));
}

} // namespace stile::ui
