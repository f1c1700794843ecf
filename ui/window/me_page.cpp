#include "ui/window/me_page.h"

#include "actions/keys/backup.h"
#include "actions/keys/key_care.h"
#include "actions/people/identity.h"
#include "ui/audit/activity_pane.h"
#include "ui/giving/card_and_receipt.h"
#include "ui/giving/request_dialog.h"
#include "ui/keys/backup_dialog.h"
#include "ui/keys/computer_dialog.h"
#include "ui/keys/key_dialogs.h"
#include "ui/keys/passphrase.h"
#include "ui/keys/replace_dialog.h"
#include "ui/keys/restore_dialog.h"
#include "ui/keys/sheet_dialog.h"
#include "ui/kit/fields.h"
#include "ui/kit/painted_icon.h"
#include "ui/people/forget_dialog.h"
#include "ui/people/identity_dialog.h"
#include "ui/people/name_dialog.h"

#include <QScrollArea>
#include <QTabWidget>

namespace stile::ui {

MePage::MePage(Workspace& workspace) : workspace_(workspace), content_(scrolling()) {
    auto* tabs = named("meTabs", new QTabWidget);
    tabs->setDocumentMode(true);
    tabs->tabBar()->setAccessibleName(Tr::tr("Me"));
    tabs->addTab(content_, Tr::tr("Card and keys"));
    tabs->addTab(new ActivityPane(workspace), Tr::tr("All activity"));
    setLayout(padded(column({heading(Tr::tr("Me"), 1.6), tabs}), 1.2));
    connect(&workspace, &Workspace::changed, this, [this] {
        if (isVisible()) {
            build();
        }
    });
}

void MePage::showEvent(QShowEvent* /*event*/) {
    build();
}

void MePage::build() {
    QBoxLayout* sections = column({}, 0.9);
    sections->setContentsMargins(0, em(1), em(0.5), 0);
    if (const auto& me = workspace_.known()->me) {
        add(sections, {row({{new Panel(cardSection(*me)), 1}, {new Panel(backupSection()), 1}}, 0.9),
                       new Panel(keySection()), stretch});
    } else {
        add(sections,
            {emptyState(icon("me", Tone::Good), Tr::tr("Stile does not know you yet"),
                        Tr::tr("Give your name to get a contact card."),
                        {{"giveName", Tr::tr("Give my name…"), [this] { askForIdentity(workspace_, this, [] {}); }}})});
    }
    replaceContent(content_, sections);
}

QLayout* MePage::cardSection(const UserKey& me) {
    return column(
        {heading(personFor(*workspace_.known(), me).name, 1.2),
         text(Tr::tr("Send your contact card to anyone who should be able to invite you. It is no secret.")),
         checkCodeBlock(me, Tr::tr("Your check code, to read out when someone asks")), stretch,
         row({emphasised(button({"myCard", Tr::tr("My contact card…"), [this] { showMyCard(workspace_, this); }})),
              button({"askForAccess", Tr::tr("Ask for access…"), [this] { openRequest(workspace_, this); }}),
              stretch})});
}

QLayout* MePage::backupSection() {
    const bool needed = needsBackup(*workspace_.known());
    return column({heading(Tr::tr("Backup"), 1.2),
                   row({symbol(icon(needed ? Tone::Warning : Tone::Good), 1.5),
                        {text(needed ? Tr::tr("Not all of your keys are in a backup.")
                                     : Tr::tr("All of your keys are in a backup.")),
                         1}}),
                   quiet(Tr::tr("If this computer is lost, only a backup or a recovery sheet brings back your spaces. "
                                "Nobody can reset a key for you.")),
                   stretch,
                   buttonRow({{"backUp", Tr::tr("Back up…"), [this] { openBackUp(workspace_, this); }},
                              {"restoreBackup", Tr::tr("Restore…"), [this] { openRestore(workspace_, this); }}}),
                   buttonRow({{"recoverySheet", Tr::tr("Print a recovery sheet…"),
                               [this] { openRecoverySheet(workspace_, this); }}})});
}

QLayout* MePage::keySection() {
    const Overview& known = *workspace_.known();
    std::vector<Action> more{
        {"newIdentity", Tr::tr("Make another identity…"), [this] { openNewIdentity(workspace_, this); }},
        {"importKey", Tr::tr("Import a Willow key…"), [this] { openImportKey(workspace_, this); }}};
    if (workspace_.isExample()) {
        // A real key would be thrown away with it, and its own keys have no place in the real keychain.
        more.pop_back();
    } else if (known.store == KeyStore::Vault) {
        more.push_back(
            {"changePassphrase", Tr::tr("Change the passphrase…"), [this] { openChangePassphrase(workspace_, this); }});
        more.push_back({"lockNow", Tr::tr("Lock my keys now"), [this] {
                            workspace_.session().vault().lock();
                            workspace_.announce(Tr::tr("Your keys are locked."));
                        }});
        more.push_back({"toKeychain", Tr::tr("Move keys to this computer's keychain"),
                        [this] { moveKeysTo(workspace_, this, KeyStore::Keychain); }});
    } else {
        more.push_back({"toVault", Tr::tr("Keep keys under a passphrase instead…"),
                        [this] { moveKeysTo(workspace_, this, KeyStore::Vault); }});
    }
    QBoxLayout* section = column({heading(Tr::tr("Keys"), 1.2)});
    for (const KeyRole role : {KeyRole::Person, KeyRole::Space, KeyRole::Account}) {
        for (const KeyRecord& record : known.keys) {
            if (record.role == role) {
                add(section, {keyRow(record), rule()});
            }
        }
    }
    add(section,
        {row({button({"addComputer", Tr::tr("Add my other computer…"), [this] { openAddComputer(workspace_, this); }}),
              button({"replaceKey", Tr::tr("Replace my key…"), [this] { openReplaceKey(workspace_, this); }}),
              menuButton("moreKeyCare", Tr::tr("More"), more), stretch})});
    return section;
}

QLayout* MePage::keyRow(const KeyRecord& record) {
    const Overview& known = *workspace_.known();
    const UserKey key = record.key;
    const NamespaceId space{key.bytes};
    if (record.role == KeyRole::Account) {
        return row(
            {symbol(icon("apps"), 1.9), {column({text(keyLabel(known, record)), quiet(whereKept(record))}, 0), 1}},
            0.8);
    }
    const bool person = record.role == KeyRole::Person;
    std::vector<Action> actions;
    if (person) {
        if (key != known.me && !personFor(known, key).replacedBy) {
            actions.push_back({"useIdentity", Tr::tr("Use this identity"), [this, key] {
                                   workspace_.act(
                                       this, [key](Session& session, const Task&) { return useIdentity(session, key); },
                                       [] {});
                               }});
        }
        if (personFor(known, key).replacedBy && personFor(known, key).replacedBy == known.me) {
            actions.push_back({"keyNotice", Tr::tr("Send the notice of my new key again…"),
                               [this] { showKeyNotice(workspace_, this); }});
        }
        actions.push_back(
            {"renameIdentity", Tr::tr("Change the name…"), [this, key] { openNamePerson(workspace_, this, {key}); }});
    } else if (record.store != KeyStore::PutAway) {
        actions.push_back(
            {"putAway", Tr::tr("Take it off this computer…"), [this, space] { openPutAway(workspace_, this, space); }});
    }
    actions.push_back({"forgetKey", Tr::tr("Forget…"),
                       [=, this] { openForget(workspace_, this, person ? Forgettable(key) : space); }});
    QPushButton* options = menuButton("keyOptions", Tr::tr("Options"), actions);
    options->setAccessibleName(Tr::tr("Options for %1").arg(keyLabel(known, record)));
    return row({symbol(person ? avatarIcon(key) : icon("key"), 1.9),
                {column({text(keyLabel(known, record)), quiet(whereKept(record))}, 0), 1},
                options},
               0.8);
}

} // namespace stile::ui
