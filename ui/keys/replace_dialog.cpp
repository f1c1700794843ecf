#include "ui/keys/replace_dialog.h"

#include "actions/keys/replace_key.h"
#include "ui/files/hand_over.h"
#include "ui/kit/dialog.h"
#include "ui/members/move_dialog.h"

namespace stile::ui {
namespace {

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
