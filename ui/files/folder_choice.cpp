#include "ui/files/folder_choice.h"

#include "actions/files/folder.h"
#include "ui/files/file_rows.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"
#include "words/safe_text.h"

#include <QDir>
#include <QFileInfo>

namespace stile::ui {

void useAsSpaceFolder(Workspace& workspace, QWidget* parent, const NamespaceId& space, const QString& folder,
                      const std::function<void()>& changed) {
    workspace.act(
        parent, [=](Session& session, const Task& task) { return addFolder(session, space, folder, {}, task); },
        [=, &workspace](const QString& kept) {
            // The home's records do not change with it, so the pages must be told.
            workspace.refresh();
            workspace.announce(
                Tr::tr("The files of “%1” are in “%2”.").arg(workspace.known()->label(space), folderPlaceText(kept)));
            changed();
        });
}

void chooseSpaceFolder(Workspace& workspace, QWidget* parent, const NamespaceId& space,
                       const std::function<void()>& changed) {
    chooseFolder(parent, Tr::tr("Choose a folder"), [=, &workspace](const QString& folder) {
        if (QDir(folder).isEmpty()) {
            useAsSpaceFolder(workspace, parent, space, folder, changed);
            return;
        }
        auto* dialog = new Dialog(parent, "confirmFolder", Tr::tr("Share what is in this folder?"));
        dialog->setBody(
            {text(Tr::tr("The files in “%1” become part of “%2”. Whoever may view that space will get them.")
                      .arg(folderPlaceText(folder), workspace.known()->label(space)))});
        dialog->addCancelButton();
        dialog->addMainButton({"ok", Tr::tr("Use this folder"), [=, &workspace] {
                                   dialog->accept();
                                   useAsSpaceFolder(workspace, parent, space, folder, changed);
                               }});
        dialog->open();
    });
}

QString emptyFolderAt(const QString& chosen, const QString& spaceName) {
    if (QDir(chosen).isEmpty()) {
        return chosen;
    }
    const QString usual = QDir(chosen).filePath(QFileInfo(usualFolder(spaceName)).fileName());
    QString folder = usual;
    for (int number = 2; QFileInfo::exists(folder); ++number) {
        folder = usual + ' ' + QString::number(number);
    }
    return folder;
}

QString folderPlaceText(const QString& folder) {
    const QString home = QDir::homePath() + '/';
    return isolated(shownName(QDir::toNativeSeparators(folder.startsWith(home) ? folder.mid(home.size()) : folder)));
}

} // namespace stile::ui
