#include "ui/keys/passphrase.h"

#include "ui/keys/restore_dialog.h"
#include "ui/kit/dialog.h"

#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {
namespace {

constexpr qsizetype shortestPassphrase = 8;

/// Fills the dialog with `why`, the `fields` and two more, and calls `take` once those two agree.
void askTwice(Dialog* dialog, const QString& why, std::vector<std::pair<QString, QWidget*>> fields, const QString& verb,
              const std::function<void(const Passphrase&)>& take) {
    QLineEdit* first = passwordField("passphrase");
    QLineEdit* second = passwordField("repeat");
    fields.insert(fields.end(), {{Tr::tr("New passphrase"), first}, {Tr::tr("Once more"), second}});
    dialog->setBody({text(why), form(fields),
                     quiet(Tr::tr("A few unrelated words work well. Nobody can reset it for you, but a backup "
                                  "brings your keys back without it."))});

    dialog->addCancelButton();
    dialog->addMainButton({"ok", verb, [=] {
                               if (first->text().size() < shortestPassphrase) {
                                   dialog->status().report(
                                       Tone::Bad, Tr::tr("Use at least %n character(s).", nullptr, shortestPassphrase));
                               } else if (first->text() != second->text()) {
                                   dialog->status().report(Tone::Bad,
                                                           Tr::tr("The two are not the same. Type them again."));
                               } else {
                                   take(Passphrase(first->text()));
                               }
                           }});
    dialog->open();
}

} // namespace

void askToUnlock(Workspace& workspace, QWidget* parent, const std::function<void()>& then) {
    auto* dialog = new Dialog(parent, "unlock", Tr::tr("Unlock your keys"), 36);
    QLineEdit* typed = passwordField("passphrase");
    dialog->setBody({text(Tr::tr("Stile needs your key for this. It locks again after %n minute(s) without use.",
                                 nullptr, Workspace::vaultIdleTime.count())),
                     form({{Tr::tr("Passphrase"), typed}})});
    dialog->addButton({"forgotten", Tr::tr("I forgot it…"), [&workspace, dialog] {
                           dialog->reject();
                           openRestore(workspace, dialog->parentWidget(), VaultFate::SetAside);
                       }});
    dialog->addCancelButton();
    dialog->addMainButton({"ok", Tr::tr("Unlock"), [=, &workspace] {
                               typed->selectAll();
                               workspace.act(
                                   dialog,
                                   [passphrase = Passphrase(typed->text())](Session& session, const Task&) {
                                       return session.vault().unlock(passphrase);
                                   },
                                   [=] {
                                       dialog->accept();
                                       then();
                                   });
                           }});
    dialog->open();
}

void offerVault(Workspace& workspace, QWidget* parent, bool forWantOfKeychain, const std::function<void()>& then) {
    auto* dialog = new Dialog(parent, "newVault", Tr::tr("Protect your keys with a passphrase"));
    const QString why = forWantOfKeychain
                            ? describe(Cause::KeychainAbsent)
                            : Tr::tr("Stile will keep your keys in a file that only this passphrase opens.");
    askTwice(dialog, why, {}, Tr::tr("Use this passphrase"), [=, &workspace](const Passphrase& passphrase) {
        workspace.session().vault().offer(passphrase);
        dialog->accept();
        then();
    });
}

void openChangePassphrase(Workspace& workspace, QWidget* parent) {
    auto* dialog = new Dialog(parent, "changePassphrase", Tr::tr("Change your passphrase"));
    QLineEdit* old = passwordField("old");
    askTwice(dialog, Tr::tr("It locks your keys on this computer. Backups keep their own twelve words."),
             {{Tr::tr("Current passphrase"), old}}, Tr::tr("Change"), [=, &workspace](const Passphrase& fresh) {
                 workspace.act(
                     dialog,
                     [fresh, present = Passphrase(old->text())](Session& session, const Task&) -> Outcome<> {
                         STILE_CHECK(session.vault().unlock(present));
                         return session.vault().changePassphrase(fresh);
                     },
                     [dialog, &workspace] {
                         dialog->accept();
                         workspace.announce(
                             Tr::tr("Your passphrase is changed. Backups keep their own recovery phrase."));
                     });
             });
}

} // namespace stile::ui
