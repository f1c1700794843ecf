#include "ui/window/start_pages.h"

#include "actions/people/identity.h"
#include "ui/giving/card_and_receipt.h"
#include "ui/keys/restore_dialog.h"
#include "ui/spaces/space_dialogs.h"
#include "ui/window/example_window.h"

#include <QFileInfo>
#include <QLineEdit>

namespace stile::ui {

QWidget* firstRunPage(Workspace& workspace, const std::function<void()>& open) {
    QLineEdit* name = field("firstName");
    name->setAccessibleName(Tr::tr("Your name"));
    name->setMinimumHeight(em(2.6));
    const auto begin = [name, &workspace](const std::function<void()>& then) {
        if (name->text().trimmed().isEmpty()) {
            StatusWindow::around(name).status().report(Tone::Warning, Tr::tr("Type your name first."));
            name->setFocus();
            return;
        }
        workspace.act(
            name,
            [typed = name->text()](Session& session, const Task& task) {
                return createIdentity(session, typed, {}, task);
            },
            then);
    };
    QPushButton* share = emphasised(button({"shareFirst", Tr::tr("Share a folder…"), [=, &workspace] {
                                                begin([name, &workspace] { openShareFolder(workspace, name); });
                                            }}));
    QPushButton* create = button({"createSpace", Tr::tr("Create a space"),
                                  [=, &workspace] { begin([name, &workspace] { openNewSpace(workspace, name); }); }});
    QPushButton* join = button({"openInvitation", Tr::tr("Open an invitation"), [=] { begin(open); }});
    QPushButton* restore =
        button({"restoreFirst", Tr::tr("I have a backup…"), [name, &workspace] { openRestore(workspace, name); }});

    QPushButton* example =
        button({"tryExample", Tr::tr("Try an example"), [name, &workspace] { openExample(workspace, name); }});
    // Enter presses the button that has the focus, as it does in a dialog.
    for (QPushButton* each : {share, join}) {
        each->setAutoDefault(true);
        each->setMinimumHeight(em(2.9));
    }

    create->setAutoDefault(true);
    QObject::connect(name, &QLineEdit::returnPressed, share, qOverload<>(&QWidget::setFocus));

    QLabel* title = heading(Tr::tr("Welcome to Stile"), 2);
    QLabel* purpose =
        quiet(Tr::tr("Share folders with the people you choose, and decide who may view and edit what. It "
                     "works offline and needs no account."));
    title->setAlignment(Qt::AlignCenter);
    purpose->setAlignment(Qt::AlignCenter);
    QWidget* middle = boxed(column(
        {row({stretch, symbol(applicationIcon(), 6.5), stretch}), title, purpose,
         padded(column({heading(Tr::tr("What should others call you?")), name, row({{share, 1}, {join, 1}})}), 1)},
        0.8));
    middle->setFixedWidth(em(33));
    QWidget* page = boxed(column({stretch, row({stretch, middle, stretch}),
                                  row({stretch, create, example, restore, stretch}), stretch, stretch}));
    page->setFocusProxy(name);
    return page;
}

QWidget* noSpacesPage(Workspace& workspace, QWidget* window, const std::function<void()>& open) {
    return emptyState(
        icon("space", Tone::Good), Tr::tr("No spaces yet"),
        Tr::tr("Share a folder of your own. If someone wants to invite you, send them your "
               "contact card and open what they send back."),
        {{"shareFirstFolder", Tr::tr("Share a folder…"), [window, &workspace] { openShareFolder(workspace, window); }},
         {"createFirstSpace", Tr::tr("Create a space…"), [window, &workspace] { openNewSpace(workspace, window); }},
         {"openFirst", Tr::tr("Open an invitation…"), open},
         {"sendMyCard", Tr::tr("Send my card…"), [window, &workspace] { showMyCard(workspace, window); }}});
}

QWidget* troublePage(Workspace& workspace, QWidget* window, const Problem& problem) {
    const auto setAside = [window, &workspace](bool useCopy) {
        workspace.act(
            window, [useCopy](Session& session, const Task&) { return session.home().setAside(useCopy); },
            [=, &workspace](const QString& kept) {
                workspace.refresh();
                workspace.announce(
                    Tr::tr("The damaged records are kept as “%1” in Stile's folder.").arg(QFileInfo(kept).fileName()));
                if (!useCopy) {
                    openRestore(workspace, window);
                }
            });
    };
    std::vector<Action> steps;
    QString explanation = describe(problem);
    if (problem.cause == Cause::HomeDamaged) {
        if (const QDateTime copied = workspace.session().home().lastGoodCopy(); copied.isValid()) {
            explanation +=
                ' ' + Tr::tr("There is a good automatic copy from %1.").arg(momentText(copied.toLocalTime()));
            steps.push_back({"useCopy", Tr::tr("Go back to the copy"), [=] { setAside(true); }});
        }
        steps.push_back({"startFromBackup", Tr::tr("Restore a backup…"), [=] { setAside(false); }});
    }
    steps.push_back({"readAgain", Tr::tr("Try again"), [&workspace] { workspace.refresh(); }});
    return emptyState(icon(Tone::Warning), Tr::tr("Stile cannot open its records"), explanation, steps);
}

} // namespace stile::ui
