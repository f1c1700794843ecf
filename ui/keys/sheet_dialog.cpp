#include "ui/keys/sheet_dialog.h"

#include "actions/keys/recovery_sheet.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"

namespace stile::ui {

void openRecoverySheet(Workspace& workspace, QWidget* parent) {
    auto* dialog = new Dialog(parent, "sheetDialog", Tr::tr("Recovery sheet"));
    dialog->setBody(
        {text(Tr::tr("A page to print that brings back your keys, even if every computer and file is lost. "
                     "It does not record whom you invited; a backup does.")),
         new Notice(Tone::Warning, Tr::tr("It has no password. Whoever sees it can act as you and give away "
                                          "your spaces. Print it, lock it away, and delete the file."))});
    const auto save = [dialog, &workspace](const QString& path) {
        workspace.act(
            dialog, [path](Session& session, const Task& task) { return saveRecoverySheet(session, path, task); },
            [dialog, &workspace] {
                dialog->accept();
                workspace.announce(Tr::tr("The recovery sheet is saved. Print it, then delete the file."));
            });
    };
    dialog->addCancelButton();
    dialog->addMainButton({"save", Tr::tr("Save to print…"), [=] {
                               chooseNewFile(dialog, Tr::tr("Save the recovery sheet"), Tr::tr("Stile recovery sheet"),
                                             {Tr::tr("PDF (*.pdf)")}, save);
                           }});
    dialog->open();
}

} // namespace stile::ui
