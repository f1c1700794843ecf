#include "ui/members/owner_dialog.h"

#include "actions/members/new_key.h"
#include "actions/members/owners.h"
#include "ui/files/hand_over.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"
#include "ui/people/name_dialog.h"

#include <QCheckBox>

namespace stile::ui {
namespace {

/// Fills and opens a dialog whose button waits for the check code of `key` to be compared.
void askToCompare(Dialog* dialog, QWidget* explanation, const UserKey& key, const Action& action) {
    auto* compared = named("compared", new QCheckBox(Tr::tr("They read me the same code, by phone or in person")));
    dialog->setBody({explanation, checkCodeBlock(key, Tr::tr("Their check code. They see it under Me.")), compared});
    dialog->addCancelButton()->setDefault(true);
    QPushButton* go = emphasised(dialog->addButton(action));
    go->setEnabled(false);
    QObject::connect(compared, &QCheckBox::toggled, go, &QPushButton::setEnabled);
    dialog->open();
}

} // namespace

void openAddOwner(Workspace& workspace, QWidget* parent, const SharedView& view, const UserKey& person) {
    auto* dialog = new Dialog(parent, "addOwner",
                              Tr::tr("Make %1 an owner of “%2”").arg(view->names().mention(person), view->title()), 44);
    askToCompare(
        dialog, new Notice(Tone::Warning, ownerCaveats()), person,
        {"ok", Tr::tr("Make them an owner"), [=, &workspace] {
             workspace.act(
                 dialog,
                 [=](Session& session, const Task& task) { return addOwner(session, *view, person, true, task); },
                 [=, &workspace](const Parcel& parcel) {
                     dialog->accept();
                     handOver(workspace, dialog->parentWidget(), {parcel});
                 });
         }});
}

void sendRecords(Workspace& workspace, QWidget* parent, const NamespaceId& space, const UserKey& fellow) {
    workspace.act(
        parent, [=](Session& session, const Task& task) { return recordsFor(session, space, fellow, task); },
        [=, &workspace](const Parcel& parcel) { handOver(workspace, parent, {parcel}); });
}

void openLostKey(Workspace& workspace, QWidget* parent, const UserKey& person) {
    chooseCard(workspace, parent, [=, &workspace](const Person& card) {
        auto* dialog =
            new Dialog(parent, "lostKey", Tr::tr("A new key for %1").arg(workspace.known()->names.mention(person)), 44);
        askToCompare(
            dialog,
            text(Tr::tr("This card takes the place of the key that they lost, in all your spaces. Anyone can send a "
                        "card under their name, so phone them first.")),
            card.key,
            {"ok", Tr::tr("Use their new key"), [=, &workspace] {
                 workspace.act(
                     dialog, [=](Session& session, const Task&) { return replaceLostKey(session, person, card, true); },
                     [=, &workspace](const QString& message) {
                         dialog->accept();
                         workspace.announce(message);
                     });
             }});
    });
}

} // namespace stile::ui
