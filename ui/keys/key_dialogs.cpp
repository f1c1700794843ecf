#include "ui/keys/key_dialogs.h"

#include "actions/keys/key_care.h"
#include "ui/keys/backup_dialog.h"
#include "ui/kit/dialog.h"

namespace stile::ui {

void moveKeysTo(Workspace& workspace, QWidget* parent, KeyStore store) {
    workspace.act(
        parent,
        [store](Session& session, const Task& task) -> Outcome<> {
            const auto moved = moveKeys(session, store, task);
            // Offering a passphrase instead, as for a first key, would lead round in a circle.
            return !moved && moved.error().cause == Cause::KeychainAbsent ? Problem(Cause::NoKeychainToMoveTo) : moved;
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

} // namespace stile::ui
