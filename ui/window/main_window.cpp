#include "ui/window/main_window.h"

#include "ui/apps/apps_page.h"
#include "ui/apps/prompt.h"
#include "ui/invite/invite_wizard.h"
#include "ui/keys/backup_dialog.h"
#include "ui/keys/restore_dialog.h"
#include "ui/links/gate_dialog.h"
#include "ui/links/link_keeper.h"
#include "ui/open/open_dialog.h"
#include "ui/people/me_page.h"
#include "ui/people/people_page.h"
#include "ui/sharing/sharing.h"
#include "ui/space/space_dialogs.h"
#include "ui/space/space_page.h"
#include "ui/window/example_window.h"
#include "ui/window/help.h"
#include "ui/window/manual.h"
#include "ui/window/start_pages.h"

#include <QDropEvent>
#include <QMenuBar>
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
    constexpr int titleBar = 32;
    resize(QSize(em(92), em(56)).boundedTo(screen()->availableSize() - QSize(4, titleBar)));

    connect(&workspace, &Workspace::changed, this, &MainWindow::showHome);
    connect(&workspace, &Workspace::announced, this,
            [this](Tone tone, const QString& words, const std::vector<Action>& actions) {
                status().report(tone, words, actions);
            });
    connect(&workspace, &Workspace::spaceWanted, this, [this](const NamespaceId& space, std::int64_t link) {
        if (!busy) {
            status().say(Tone::Plain, {});
        }
        sidebar_->choose(space);
        space_->showSpace(space, link);
    });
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

void MainWindow::addCommands() {
    tools_->setMovable(false);
    tools_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools_->setIconSize({em(1.6), em(1.6)});
    tools_->layout()->setSpacing(em(0.6));
    padded(tools_->layout(), 0.4);
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    const auto command = [](QMenu* menu, const Action& action, const QKeySequence& keys = {}) {
        QAction* made = addTo(menu, action);
        made->setShortcut(keys);
        return made;
    };
    const auto tool = [&](const QString& picture, const Action& action, const QKeySequence& keys) {
        QAction* made = command(file, action, keys);
        made->setIcon(icon(picture, Tone::Good));
        made->setIconText(action.text);
        tools_->addAction(made);
        named(action.name + "Button", tools_->widgetForAction(made))->setFocusPolicy(Qt::TabFocus);
    };
    tool("invite", {"invite", Tr::tr("Invite…"), [this] { openInvite(workspace_, this, {shownSpace_}); }},
         Qt::CTRL | Qt::Key_I);
    tool("open", {"open", Tr::tr("Open…"), [this] { open(); }}, QKeySequence::Open);
    tool("new", {"newSpace", Tr::tr("New space…"), [this] { openNewSpace(workspace_, this); }}, QKeySequence::New);
    command(file, {"joinSpace", Tr::tr("Join an open space…"), [this] { openJoinSpace(workspace_, this); }});
    file->addSeparator();
    command(file, {"cardAction", Tr::tr("My contact card…"), [this] { showMyCard(workspace_, this); }});
    command(file, {"requestAction", Tr::tr("Ask for access…"), [this] { openRequest(workspace_, this); }});
    command(file, {"gateAction", Tr::tr("Gate for links…"), [this] { openGateDialog(workspace_, this); }});
    file->addSeparator();
    command(file,
            {"connectAppAction", Tr::tr("Connect an app…"), [this] { openConnectApp(workspace_, this, shownSpace_); }});
    command(file, {"connectCeramicAction", Tr::tr("Connect a Ceramic app…"),
                   [this] { openConnectCeramicApp(workspace_, this); }});
    file->addSeparator();
    command(file, {"backUpAction", Tr::tr("Back up…"), [this] { openBackUp(workspace_, this); }});
    command(file, {"restoreAction", Tr::tr("Restore…"), [this] { openRestore(workspace_, this); }});
    file->addSeparator();
    command(file, {"quit", Tr::tr("Quit"), [this] { close(); }}, Qt::CTRL | Qt::Key_Q);

    editMenu_ = menuBar()->addMenu(Tr::tr("&Edit"));
    command(editMenu_, {"pasteAction", Tr::tr("Paste and open"), [this] { openDialog().paste(); }},
            QKeySequence::Paste);
    command(editMenu_, {"find", Tr::tr("Search this space"), [this] { space_->startSearch(); }}, QKeySequence::Find);
    editMenu_->addSeparator();

    QMenu* help = menuBar()->addMenu(Tr::tr("&Help"));
    command(help, {"guide", Tr::tr("Guide"), [this] { openManual(this); }}, QKeySequence::HelpContents);
    if (workspace_.isExample()) {
        QLabel* remark = unwrapped(text(Tr::tr("This is an example. Try anything: nothing here is kept.")));
        remark->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
        remark->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        tools_->addWidget(remark);
        tools_->addWidget(emphasised(button({"leaveExample", Tr::tr("Leave the example"), [this] { close(); }})));
    } else {
        command(help, {"exampleAction", Tr::tr("Try an example"), [this] { openExample(workspace_, this); }});
    }
    command(help, {"promises", Tr::tr("What Stile can and cannot do"), [this] { openPromises(this); }});
    command(help, {"about", Tr::tr("About Stile"), [this] { openAbout(this); }});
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
    pages_->setCurrentWidget(std::array<QWidget*, 4>{noSpaces_, people_, me_, apps_}.at(
        static_cast<std::size_t>(std::get<Sidebar::Page>(place))));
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
