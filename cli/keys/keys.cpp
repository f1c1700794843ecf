#include "actions/keys/key_care.h"
#include "actions/keys/recovery_sheet.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Exit listKeys(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    QJsonArray all;
    for (const KeyRecord& record : known->keys) {
        all << QJsonObject{
            {"key", hexText(record.key.bytes)},
            {"role", lookUp(record.role,
                            {{KeyRole::Account, "account"}, {KeyRole::Person, "person"}, {KeyRole::Space, "space"}})},
            {"store",
             lookUp(record.store,
                    {{KeyStore::PutAway, "none"}, {KeyStore::Keychain, "keychain"}, {KeyStore::Vault, "vault"}})},
            {"backed_up", record.backedUp}};
        call.say(Tr::tr("%1: %2").arg(keyLabel(*known, record), whereKept(record)));
    }
    call.set("keys", all);
    return Status::Done;
}

Exit finished(const Call& call, const Outcome<>& outcome, const QString& message) {
    if (!outcome) {
        return outcome.error();
    }
    call.say(message);
    return Status::Done;
}

Exit moveAllKeys(Call& call) {
    const QString& to = call.arguments()[0];
    if (to != "keychain" && to != "vault") {
        return wrongCall(Tr::tr("Keys can move to keychain or vault."));
    }
    return finished(call, moveKeys(call.session(), to == "vault" ? KeyStore::Vault : KeyStore::Keychain, call.task()),
                    Tr::tr("The keys have moved."));
}

Exit passphrase(Call& call) {
    STILE_TRY(const QString fresh, Call::passphraseIn(call.arguments()[0]));
    if (!call.session().vault().exists()) {
        return wrongCall(Tr::tr("This home has no vault."));
    }
    return finished(call, call.session().vault().changePassphrase(Passphrase(fresh)),
                    Tr::tr("The vault has its new passphrase. Backups keep theirs."));
}

Exit putAway(Call& call) {
    STILE_TRY(const Space space, call.space(call.arguments()[0]));
    return finished(call, putAwaySpaceKey(call.session(), space.id, call.task()),
                    Tr::tr("The space's key is off this computer. Keep the backup that has it: later ones will not."));
}

Exit sheet(Call& call) {
    return finished(call, saveRecoverySheet(call.session(), call.arguments()[0], call.task()),
                    Tr::tr("The sheet holds your keys unencrypted. Print it, lock it away, and delete the file."));
}

Exit repair(Call& call) {
    if (call.session().home().isSound()) {
        STILE_CHECK(call.session().overview());
        call.say(Tr::tr("The records are sound. Nothing was changed."));
        return Status::Done;
    }
    STILE_TRY(const QString aside, call.session().home().setAside(!call.has("empty")));
    call.set("set_aside", aside);
    call.say(Tr::tr("The damaged records are kept as %1.").arg(safeLine(aside, 1000)));
    if (const QDateTime copied = call.session().home().lastGoodCopy(); copied.isValid()) {
        call.say(Tr::tr("Stile goes on from its copy of %1. Anything later is not in it.").arg(momentText(copied)));
    }
    return Status::Done;
}

} // namespace

Commands keyCommands() {
    return {
        {"keys list", "", Tr::tr("Say where each key is kept."), {}, {"keys list"}, listKeys, noSecret},
        {"keys sheet", "PDF-FILE", Tr::tr("Write a recovery sheet to print."), {}, {"keys sheet recovery.pdf"}, sheet},
        {"keys move",
         "keychain|vault",
         Tr::tr("Move all keys to the keychain or the vault."),
         {},
         {"keys move vault --passphrase-file secret.txt"},
         moveAllKeys},
        {"keys passphrase",
         "NEW-FILE",
         Tr::tr("Change the vault's passphrase to the first line of a file."),
         {},
         {"keys passphrase new.txt --passphrase-file old.txt"},
         passphrase},
        {"keys put-away",
         "SPACE",
         Tr::tr("Take a space's own key off this computer, once it is in a backup."),
         {},
         {"keys put-away Family"},
         putAway},
        {"repair",
         "",
         Tr::tr("Set damaged records aside and go back to the last good automatic copy."),
         {{"empty", Tr::tr("Start from nothing instead, to restore a backup.")}},
         {"repair"},
         repair,
         noSecret},
    };
}

} // namespace stile::cli
