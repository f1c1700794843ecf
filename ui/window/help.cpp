#include "ui/window/help.h"

#include "actions/files/output.h"
#include "platform/diagnostic_log.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"
#include "ui/workspace.h"

#include <QCoreApplication>

namespace stile::ui {

void openDiagnosticLog(Workspace& workspace, QWidget* parent) {
    auto* dialog = new Dialog(parent, "logDialog", Tr::tr("Diagnostic log"));
    dialog->setBody(
        {text(Tr::tr("A text file for whoever helps you with a problem. It says when Stile started and what "
                     "went wrong, and has no names, places of files or secrets. Stile sends it nowhere."))});
    const auto save = [dialog, &workspace](const QString& path) {
        workspace.act(
            dialog, [path](Session&, const Task&) { return saveOutput({path}, logText()); },
            [dialog, path, &workspace] {
                dialog->accept();
                workspace.announce(Tr::tr("The log is saved as %1.").arg(placeOfFile(path)));
            });
    };
    dialog->addCancelButton();
    dialog->addMainButton(
        {"save", Tr::tr("Save the log…"),
         [=] { chooseNewFile(dialog, dialog->windowTitle(), Tr::tr("Stile log"), {Tr::tr("Text (*.txt)")}, save); }});
    dialog->open();
}

void openPromises(QWidget* parent) {
    auto* dialog = new Dialog(parent, "promisesDialog", Tr::tr("What Stile can and cannot do"), 48);
    const auto point = [](Tone tone, const QString& title, const QString& explanation) {
        return row({column({symbol(icon(tone), 1.5), stretch}), {column({heading(title), text(explanation)}, 0.1), 1}});
    };
    dialog->setBody(
        {point(Tone::Good, Tr::tr("Nobody can give more than they have"),
               Tr::tr("Every step is signed, and can only narrow the section, the folder and the dates.")),
         point(Tone::Warning, Tr::tr("What was received cannot be taken back"),
               Tr::tr("You can end access today, and each member's Stile obeys once it has heard. The person keeps the "
                      "files that they have. Other Willow apps go by the end date alone.")),
         point(Tone::Warning, Tr::tr("An end date is about the items' dates"),
               Tr::tr("After it, a viewer can still view older items, and an editor can still erase them. Saving "
                      "an item again with a later date protects it.")),
         point(Tone::Warning, Tr::tr("People can pass access on unseen"),
               Tr::tr("You learn of it from a receipt, or by opening data from a Willow app.")),
         point(Tone::Warning, Tr::tr("A lost key cannot be reset"),
               Tr::tr("Only a backup or a recovery sheet brings it back."))});
    dialog->addCancelButton(Tr::tr("Close"));
    dialog->open();
}

void openAbout(QWidget* parent) {
    auto* dialog =
        new Dialog(parent, "aboutDialog", Tr::tr("Stile %1").arg(QCoreApplication::applicationVersion()), 36);
    dialog->setBody(
        {row({symbol(applicationIcon(), 5),
              {text(Tr::tr(
                   "A stile lets chosen people over a fence.\n\nFree software under the MIT licence, built on "
                   "Willow and Meadowcap, Qt and libsodium.\n\nThe German and Spanish translations are model-made.")),
               1}},
             1.2)});
    dialog->addCancelButton(Tr::tr("Close"));
    dialog->open();
}

} // namespace stile::ui
