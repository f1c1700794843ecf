#include "ui/spaces/space_dialogs.h"

#include "actions/files/folder.h"
#include "actions/spaces/spaces.h"
#include "ui/box/sync_keeper.h"
#include "ui/ideas.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QRadioButton>

namespace stile::ui {

void openShareFolder(Workspace& workspace, QWidget* parent) {
    chooseFolder(parent, Tr::tr("Which folder do you want to share?"), [parent, &workspace](const QString& folder) {
        workspace.act(
            parent, [folder](Session& session, const Task& task) { return shareFolder(session, folder, {}, task); },
            [&workspace](const NamespaceId& id) {
                // The pages may have seen the space before it had its folder.
                workspace.refresh();
                Q_EMIT workspace.spaceWanted(id, 0);
                SyncKeeper::of(workspace).syncNow(id);
                workspace.announce(Tr::tr("“%1” is ready. Nobody gets its files until you invite them.")
                                       .arg(workspace.known()->label(id)),
                                   {{"inviteFirst", Tr::tr("Invite someone…"),
                                     [=, &workspace] { Q_EMIT workspace.inviteWanted(id); }}});
            });
    });
}

void openNewSpace(Workspace& workspace, QWidget* parent) {
    auto* dialog = new Dialog(parent, "newSpaceDialog", Tr::tr("New space"), 44);
    QLineEdit* name = field("name", Tr::tr("For example: Family"));
    auto* managed = named("managed", new QRadioButton(Tr::tr("Managed: only people who are invited")));
    auto* open = named("openToAll", new QRadioButton(Tr::tr("Open: anyone can join")));
    managed->setChecked(true);
    dialog->setBody(
        {explanationOf(Idea::Space), form({{Tr::tr("Name"), name}}),
         column({managed,
                 indented({quiet(Tr::tr(
                     "You own it and decide who may view and edit what. Right for a family, a club or a team."))})},
                0.1),
         column(
             {open, indented({quiet(Tr::tr("Nobody owns it, and nobody can be kept out. Each person has a section and "
                                           "decides who may view and edit there."))})},
             0.1),
         quiet(Tr::tr("The kind cannot be changed later."))});
    dialog->addButton({"joinInstead", Tr::tr("Join an open space…"), [dialog, &workspace] {
                           dialog->reject();
                           openJoinSpace(workspace, dialog->parentWidget());
                       }});
    dialog->addCancelButton();
    dialog->addMainButton(
        {"ok", Tr::tr("Create"), [=, &workspace] {
             const NewSpace wanted{name->text(), managed->isChecked() ? NamespaceKind::Owned : NamespaceKind::Communal};
             workspace.act(
                 dialog, [wanted](Session& session, const Task& task) { return createSpace(session, wanted, task); },
                 [&workspace, dialog](const NamespaceId& id) {
                     dialog->accept();
                     Q_EMIT workspace.spaceWanted(id, 0);
                     workspace.announce(Tr::tr("“%1” is ready.").arg(workspace.known()->label(id)),
                                        {{"inviteFirst", Tr::tr("Invite someone…"),
                                          [=, &workspace] { Q_EMIT workspace.inviteWanted(id); }}});
                 });
         }});
    dialog->open();
}

void openJoinSpace(Workspace& workspace, QWidget* parent, const std::optional<NamespaceId>& id) {
    auto* dialog = new Dialog(parent, "joinSpaceDialog", Tr::tr("Join an open space"), 44);
    QLineEdit* name = field("name", Tr::tr("What you want to call it"));
    QLineEdit* address = id ? nullptr : field("address", Tr::tr("Paste what a member sent you"));
    dialog->setBody(
        {text(Tr::tr("Joining gives you a section of your own. To view other people's sections, you need their "
                     "invitations.")),
         id ? form({{Tr::tr("Name"), name}}) : form({{Tr::tr("Its address"), address}, {Tr::tr("Name"), name}})});
    dialog->addCancelButton();
    dialog->addMainButton(
        {"ok", Tr::tr("Join"), [=, &workspace] {
             const auto space = id ? Outcome<NamespaceId>(*id) : readSpaceId(address->text());
             if (!space) {
                 dialog->status().report(Tone::Bad,
                                         Tr::tr("That is not the whole address of a space. A member finds it under "
                                                "More, then “Copy the address”."));
                 return;
             }
             workspace.act(
                 dialog,
                 [space = *space, typed = name->text()](Session& session, const Task&) {
                     return joinSpace(session, typed, space, {});
                 },
                 [dialog, &workspace, space = *space] {
                     dialog->accept();
                     Q_EMIT workspace.spaceWanted(space, 0);
                     workspace.announce(Tr::tr("You have joined “%1”.").arg(workspace.known()->label(space)));
                 });
         }});
    dialog->open();
}

} // namespace stile::ui
