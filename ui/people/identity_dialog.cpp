#include "ui/people/identity_dialog.h"

#include "actions/people/identity.h"
#include "actions/spaces/spaces.h"
#include "ui/kit/arrival.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QRadioButton>

namespace stile::ui {
namespace {

void askForName(Workspace& workspace, QWidget* parent, const QString& title, const QString& why,
                const std::function<void()>& then) {
    auto* dialog = new Dialog(parent, "identity", title, 36);
    QLineEdit* name = field("name");
    dialog->setBody({text(why), form({{Tr::tr("Your name"), name}})});
    dialog->addCancelButton();
    dialog->addMainButton({"ok", Tr::tr("Continue"), [=, &workspace] {
                               workspace.act(
                                   dialog,
                                   [typed = name->text()](Session& session, const Task& task) {
                                       return createIdentity(session, typed, {}, task);
                                   },
                                   [=] {
                                       dialog->accept();
                                       then();
                                   });
                           }});
    dialog->open();
}

void askWhoseKey(Workspace& workspace, QWidget* parent, const SecretKey& key) {
    auto* dialog = new Dialog(parent, "importKey", Tr::tr("Whose key is this?"), 38);
    auto* person = named("personKey", new QRadioButton(Tr::tr("Mine: it becomes one of my identities")));
    auto* space = named("spaceKey", new QRadioButton(Tr::tr("A space's: I become the owner of that space")));
    person->setChecked(true);
    space->setEnabled(!isOpen(key.namespaceId()));
    QLineEdit* name = field("name");
    const Directory& names = workspace.known()->names;
    name->setText(names.isSaved(key.userKey()) ? names.find(key.userKey())->name : QString());
    dialog->setBody({person, space, form({{Tr::tr("Name"), name}}),
                     quiet(Tr::tr("Stile keeps a protected copy. Your own copy stays as it is, unprotected."))});
    dialog->addCancelButton();
    dialog->addMainButton({"ok", Tr::tr("Import"), [=, &workspace] {
                               workspace.act(
                                   dialog,
                                   [key, typed = name->text(),
                                    mine = person->isChecked()](Session& session, const Task& task) -> Outcome<> {
                                       if (mine) {
                                           STILE_CHECK(createIdentity(session, typed, key, task));
                                       } else {
                                           STILE_CHECK(createSpace(session, {.name = typed, .key = key}, task));
                                       }
                                       return {};
                                   },
                                   [dialog, &workspace] {
                                       dialog->accept();
                                       workspace.announce(Tr::tr("The key is imported."));
                                   });
                           }});
    dialog->open();
}

} // namespace

void askForIdentity(Workspace& workspace, QWidget* parent, const std::function<void()>& then) {
    askForName(workspace, parent, Tr::tr("First, what is your name?"),
               Tr::tr("The people you share with will see it. You need no account."), then);
}

void openNewIdentity(Workspace& workspace, QWidget* parent) {
    askForName(workspace, parent, Tr::tr("Another identity"),
               Tr::tr("An identity has its own name, key and contact card: one for work and one for the family, say."),
               [&workspace] { workspace.announce(Tr::tr("New spaces and cards now use this identity.")); });
}

void openImportKey(Workspace& workspace, QWidget* parent) {
    auto* dialog = new Dialog(parent, "bringKey", Tr::tr("Import a key"), 44);
    QLineEdit* secret = passwordField("secret");
    secret->setPlaceholderText(Tr::tr("Paste it here"));
    dialog->setBody({text(Tr::tr("Bring the secret of a sneakerweb domain, or of a key from another Willow app. Stile "
                                 "can then invite people in its name.")),
                     form({{Tr::tr("Secret"), secret}})});
    const auto read = [=, &workspace](const Arrival& arrival) {
        workspace.act(
            dialog,
            [arrival](Session&, const Task&) -> Outcome<SecretKey> {
                STILE_TRY(const Source source, arrival.source());
                return readKeyFile(source);
            },
            [=, &workspace](const SecretKey& key) {
                dialog->accept();
                askWhoseKey(workspace, parent, key);
            });
    };
    dialog->addButton({"keyFile", Tr::tr("Choose a file…"), [=] {
                           chooseFile(dialog, Tr::tr("Choose a file with a Willow key"),
                                      [=](const QString& path) { read(Arrival::file(path)); });
                       }});
    dialog->addCancelButton();
    dialog->addMainButton({"ok", Tr::tr("Continue"), [=] { read({{}, secret->text().toUtf8()}); }});
    dialog->open();
}

} // namespace stile::ui
