#include "ui/window/main_window.h"

#include "ui/apps/prompt.h"
#include "ui/giving/card_and_receipt.h"
#include "ui/giving/invite_wizard.h"
#include "ui/giving/request_dialog.h"
#include "ui/keys/backup_dialog.h"
#include "ui/keys/restore_dialog.h"
#include "ui/links/gate_dialog.h"
#include "ui/opening/open_dialog.h"
#include "ui/spaces/space_dialogs.h"
#include "ui/window/example_window.h"
#include "ui/window/help.h"
#include "ui/window/manual.h"
#include "ui/window/space_page.h"

#include <QMenuBar>
#include <QToolBar>

namespace stile::ui {

void MainWindow::addCommands() {
    tools_->setMovable(false);
    tools_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools_->setIconSize({em(2.1), em(1.6)});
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
    // An example keeps nothing, so it has no business with the user's own folders.
    if (!workspace_.isExample()) {
        tool("folder", {"shareFolder", Tr::tr("Share a folder…"), [this] { openShareFolder(workspace_, this); }}, {});
    }
    tool("new", {"newSpace", Tr::tr("New space…"), [this] { openNewSpace(workspace_, this); }}, QKeySequence::New);
    command(file, {"joinSpace", Tr::tr("Join an open space…"), [this] { openJoinSpace(workspace_, this); }});
    QAction* afterWaysIn = file->addSeparator();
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
    command(file, {"quit", Tr::tr("Quit"), [this] { quit(); }}, Qt::CTRL | Qt::Key_Q);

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
        file->insertAction(afterWaysIn, command(help, {"exampleAction", Tr::tr("Try an example"),
                                                       [this] { openExample(workspace_, this); }}));
    }
    command(help, {"promises", Tr::tr("What Stile can and cannot do"), [this] { openPromises(this); }});
    command(help, {"diagnosticLog", Tr::tr("Diagnostic log…"), [this] { openDiagnosticLog(workspace_, this); }});
    command(help, {"about", Tr::tr("About Stile"), [this] { openAbout(this); }});
}

} // namespace stile::ui
