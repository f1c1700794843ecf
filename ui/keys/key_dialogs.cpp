#include "ui/keys/key_dialogs.h"

#include "actions/key_care.h"
#include "actions/other_computer.h"
#include "actions/replace_key.h"
#include "ui/ending/move_dialog.h"
#include "ui/keys/backup_dialog.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"
#include "ui/people/name_dialog.h"
#include "ui/sharing/hand_over.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {
namespace {

void confirmComputer(Workspace& workspace, QWidget* parent, const Person& card) {
    auto* dialog = new Dialog(parent, "confirmComputer", Tr::tr("Is this your other computer?"), 42);
    QLineEdit* name = field("name", Tr::tr("For example: Laptop"));
    auto* same = named("compared", new QCheckBox(Tr::tr("The other computer shows this code under Me")));
    dialog->setBody({checkCodeBlock(card.key, Tr::tr("Its check code")), same, form({{Tr::tr("Call it"), name}})});
    dialog->addCancelButton();
    QPushButton* go = dialog->addMainButton(
        {"ok", Tr::tr("Give it my access"), [=, &workspace] {
             const Person computer{card.key, name->text(), card.claimed, PersonKind::MyComputer, true};
             workspace.act(
                 dialog,
                 [computer](Session& session, const Task& task) { return addMyComputer(session, computer, task); },
                 [dialog, &workspace](const std::vector<Parcel>& parcels) {
                     dialog->accept();
                     workspace.announce(Tr::tr("Stile now treats that computer as yours."));
                     handOver(workspace, dialog->parentWidget(), parcels);
                 });
         }});
    go->setEnabled(false);
    QObject::connect(same, &QCheckBox::toggled, go, &QWidget::setEnabled);
    dialog->open();
}

void offerToMove(Workspace& workspace, QWidget* parent, const std::vector<NamespaceId>& spaces) {
    auto* dialog = new Dialog(parent, "offerMove", Tr::tr("Was the old computer stolen?"), 42);
    std::vector<Part> body{text(Tr::tr("Then whoever has it can still do everything in the spaces that you own. Only a "
                                       "move to a new space shuts them out. If you still have it, there is no need."))};
    for (const NamespaceId& space : spaces) {
        QPushButton* move =
            button({"moveSpace", Tr::tr("Move…"), [=, &workspace] { openMove(workspace, dialog, space, {}); }});
        QObject::connect(&workspace, &Workspace::changed, move, [=, &workspace] {
            if (const Space* now = workspace.known()->find(space); now == nullptr || now->replacedBy) {
                move->setText(Tr::tr("Moved"));
                move->setEnabled(false);
            }
        });
        body.emplace_back(new Panel(row({{heading(workspace.known()->label(space)), 1}, move})));
    }
    dialog->setBody(body);
    dialog->addCancelButton(Tr::tr("Close"));
    dialog->open();
}

} // namespace

void moveKeysTo(Workspace& workspace, QWidget* parent, KeyStore store) {
    workspace.act(
        parent,
        [store](Session& session, const Task& task) -> Outcome<> {
            const auto moved = moveKeys(session, store, task);
            // Offering a passphrase instead, as for a first key, would lead round in a circle.
            return !moved && moved.error().cause == Cause::KeychainAbsent
                       ? Problem(Cause::WrongCall,
                                 {Tr::tr("This computer has no keychain. Your keys stay where they are.")})
                       : moved;
        },
        [&workspace] { workspace.announce(Tr::tr("Your keys have moved.")); });
}

void openPutAway(Workspace& workspace, QWidget* parent, const NamespaceId& space) {
    auto* dialog =
        new Dialog(parent, "putAwayDialog",
                   Tr::tr("Take the key of “%1” off this computer").arg(workspace.known()->label(space)), 44);
    dialog->setBody(
        {text(Tr::tr("Daily work does not need the space's own key: you go on inviting people with your own. "
                     "A thief who gets your own key still has everything in the space.")),
         new Notice(Tone::Warning, Tr::tr("Keep the backup that has this key. Later backups will not have it."))});
    if (const KeyRecord* record = workspace.known()->find(UserKey{space.bytes});
        record != nullptr && !record->backedUp) {
        dialog->addButton(
            {"backUp", Tr::tr("Back up first…"), [dialog, &workspace] { openBackUp(workspace, dialog); }});
    }
    dialog->addCancelButton();
    dialog->addMainButton(
        {"ok", Tr::tr("Take it off"), [=, &workspace] {
             workspace.act(
                 dialog, [space](Session& session, const Task& task) { return putAwaySpaceKey(session, space, task); },
                 [dialog, &workspace] {
                     dialog->accept();
                     workspace.announce(Tr::tr("The space's key is off this computer."));
                 });
         }});
    dialog->open();
}

void openAddComputer(Workspace& workspace, QWidget* parent) {
    auto* dialog = new Dialog(parent, "addComputerDialog", Tr::tr("Add my other computer"), 44);
    dialog->setBody(
        {text(Tr::tr("Start Stile on the other computer and give your name there. Under Me, save its contact "
                     "card and bring it here. You then get invitations to open there.")),
         new Notice(Tone::Plain, otherComputerCaveats())});
    const auto take = [dialog, &workspace](const Person& card) {
        dialog->accept();
        confirmComputer(workspace, dialog->parentWidget(), card);
    };
    dialog->addCancelButton();
    dialog->addButton({"pasteCard", Tr::tr("Paste its card"), [=, &workspace] { pasteCard(workspace, dialog, take); }});
    dialog->addMainButton(
        {"chooseCard", Tr::tr("Choose its card…"), [=, &workspace] { chooseCard(workspace, dialog, take); }});
    dialog->open();
}

void openReplaceKey(Workspace& workspace, QWidget* parent) {
    auto* dialog = new Dialog(parent, "replaceKeyDialog", Tr::tr("Replace my key"), 44);
    dialog->setBody(
        {text(Tr::tr("Do this if your computer was lost or stolen, or if someone else may have your key. You get "
                     "a notice to send to your people, and a request for fresh access to each space that "
                     "others own.")),
         new Notice(Tone::Warning, replaceKeyCaveats())});
    dialog->addCancelButton()->setDefault(true);
    dialog->addButton(
        {"ok", Tr::tr("Replace my key"), [=, &workspace] {
             workspace.act(dialog, replaceKey, [=, &workspace](const ReplacedKey& replaced) {
                 dialog->accept();
                 workspace.announce(Tr::tr("You have a new key, and a new check code. Make a new backup."));
                 handOver(workspace, parent, replaced.parcels, [parent, &workspace, spaces = replaced.ownedSpaces] {
                     if (!spaces.empty()) {
                         offerToMove(workspace, parent, spaces);
                     }
                 });
             });
         }});
    dialog->open();
}

void showKeyNotice(Workspace& workspace, QWidget* parent) {
    workspace.act(parent, keyNoticeAgain,
                  [parent, &workspace](const Parcel& notice) { handOver(workspace, parent, {notice}); });
}

} // namespace stile::ui
