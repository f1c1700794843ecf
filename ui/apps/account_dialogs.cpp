#include "ui/apps/account_dialogs.h"

#include "actions/apps/accounts.h"
#include "actions/apps/ceramic.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QClipboard>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace stile::ui {

void openAddAccount(Workspace& workspace, QWidget* parent, const std::function<void(const KeptAccount&)>& then) {
    auto* dialog = new Dialog(parent, "addAccountDialog", Tr::tr("Add an account"), 44);
    QLineEdit* name = field("name", Tr::tr("For example: Notes"));
    QComboBox* kind = choice("chain", Tr::tr("Kind"), {"Ethereum", "Solana"});
    dialog->setBody({text(Tr::tr("On Ceramic, your data belongs to an account. Stile keeps its key apart from your "
                                 "Willow keys, includes it in backups, and uses it only to sign permissions.")),
                     form({{Tr::tr("Name"), name}, {Tr::tr("Kind"), kind}}),
                     quiet(Tr::tr("Do not import the key of an account that holds money. Let your wallet sign for "
                                  "that one."))});
    const auto keep = [=, &workspace](const QString& keyFile) {
        const cacao::Chain chain = kind->currentIndex() == 0 ? cacao::Chain::Ethereum : cacao::Chain::Solana;
        workspace.act(
            dialog,
            [keyFile, called = name->text(), chain](Session& session, const Task& task) -> Outcome<KeptAccount> {
                std::optional<SecretKey> key;
                if (!keyFile.isEmpty()) {
                    STILE_TRY(const Source source, Source::file(keyFile));
                    STILE_TRY(key, readAccountKey(source, chain));
                }
                return addAccount(session, called, chain, key, task);
            },
            [=](const KeptAccount& kept) {
                dialog->accept();
                then(kept);
            });
    };
    dialog->addButton({"importAccount", Tr::tr("Import a key from a file…"),
                       [=] { chooseFile(dialog, Tr::tr("Choose the exported key"), keep); }});
    dialog->addCancelButton();
    dialog->addMainButton({"ok", Tr::tr("Make a new account"), [=] { keep({}); }});
    dialog->open();
}

void openWalletSigning(Workspace& workspace, QWidget* parent, const cacao::Message& message, const QString& name,
                       const std::function<void(const cacao::Cacao&)>& then) {
    auto* dialog = new Dialog(parent, "walletDialog", Tr::tr("Sign with your wallet"), 58);
    const QString exact = QString::fromUtf8(textOf(message));
    QPlainTextEdit* shown = codeField("toSign", Tr::tr("The text to sign"));
    shown->setFixedHeight(em(15));
    shown->setReadOnly(true);
    shown->setPlainText(exact);
    QPlainTextEdit* signature = codeField("signature", Tr::tr("The signature"));
    signature->setFixedHeight(em(4));
    const auto copy = [=] {
        QGuiApplication::clipboard()->setText(exact);
        dialog->status().report(Tone::Good, Tr::tr("Copied. Paste it where your wallet signs messages."));
    };
    dialog->setBody({row({{text(Tr::tr("1. Have your wallet sign exactly this text as a message, with the account %1. "
                                       "That costs nothing.")
                                    .arg(message.account.shortAddress())),
                           1},
                          button({"copyText", Tr::tr("Copy the text"), copy})}),
                     shown, text(Tr::tr("2. Paste the signature that the wallet gives you.")), signature});
    dialog->addCancelButton();
    dialog->addMainButton({"ok", Tr::tr("Check and allow"), [=, &workspace] {
                               workspace.act(
                                   dialog,
                                   [message, name, pasted = signature->toPlainText()](Session& session, const Task&) {
                                       return grantByWallet(session, message, pasted, name);
                                   },
                                   [=](const cacao::Cacao& given) {
                                       dialog->accept();
                                       then(given);
                                   });
                           }});
    dialog->open();
}

} // namespace stile::ui
