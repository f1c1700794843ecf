#include "actions/key_care.h"
#include "actions/restore.h"
#include "actions/spaces.h"
#include "cli/command.h"
#include "keys/recovery_phrase.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<QString> phraseText(const Call& call) {
    if (call.has("phrase-file")) {
        return Call::textOf(call.value("phrase-file"));
    }
    if (!call.passphraseText()) {
        return wrongCall(Tr::tr("A backup is encrypted. Give its passphrase with --passphrase-file or --phrase-file."));
    }
    return QString::fromUtf8(byteArray(call.passphraseText()->view()));
}

/// Twelve recovery words mean the same here as in the window, on one line or on twelve.
Outcome<Secret> backupPassphrase(const QString& text) {
    if (const auto phrase = readRecoveryPhrase(text)) {
        return phrase;
    }
    STILE_TRY(const QString line, Call::firstLineIn(text));
    return backupSecretFor(line);
}

Exit backup(Call& call) {
    STILE_TRY(const QString text, phraseText(call));
    STILE_TRY(const Secret passphrase, backupPassphrase(text));
    STILE_CHECK(backUp(call.session(), call.arguments()[0], passphrase, call.task()));
    STILE_TRY(const SharedOverview known, call.session().overview());
    Call::warn(putAwayWarning(*known));
    call.set("files", QJsonArray{call.arguments()[0]});
    call.say(Tr::tr("The backup is written, and was restored once as a test."));
    return Status::Done;
}

Outcome<OpenedBackup> unlockBackup(const Call& call, const Source& source) {
    STILE_TRY(const QString text, phraseText(call));
    STILE_TRY(const Secret passphrase, backupPassphrase(text));
    auto opened = openBackup(source, passphrase, call.task());
    return opened ? opened : explainedByPhrase(opened.error(), text);
}

Outcome<QString> restoreFrom(Call& call, const Source& source) {
    const auto carryOut = [&](const auto& content) -> Outcome<QString> {
        STILE_CHECK(call.session().overview());
        if (call.has("new-vault") && call.session().vault().hasPassphrase()) {
            call.session().vault().setAside();
        }
        return restore(call.session(), content, call.task());
    };
    STILE_TRY(const auto sheet, identifyForRestore(source, call.task()));
    if (sheet) {
        return carryOut(*sheet);
    }
    STILE_TRY(const OpenedBackup opened, unlockBackup(call, source));
    return carryOut(opened);
}

Exit restoreFile(Call& call) {
    STILE_TRY(const Source source, Source::file(call.arguments()[0]));
    STILE_TRY(const QString message, restoreFrom(call, source));
    call.set("summary", message);
    call.say(message);
    return Status::Done;
}

Exit listKeys(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    QJsonArray all;
    for (const KeyRecord& record : known->keys) {
        all << QJsonObject{
            {"key", hexText(record.key.bytes)},
            {"role",
             record.role == KeyRole::Account ? "account" : (record.role == KeyRole::Person ? "person" : "space")},
            {"store", std::array{"none", "keychain", "vault"}.at(static_cast<std::size_t>(record.store))},
            {"backed_up", record.backedUp}};
        call.say(Tr::tr("%1: %2").arg(keyLabel(*known, record), whereKept(record)));
    }
    call.set("keys", all);
    return Status::Done;
}

Exit finished(const Call& call, const Outcome<>& outcome, const QString& message) {
    STILE_CHECK(outcome);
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
    STILE_TRY(const QString fresh, Call::firstLineOf(call.arguments()[0]));
    if (!call.session().vault().exists()) {
        return wrongCall(Tr::tr("This home has no vault."));
    }
    return finished(call, call.session().vault().changePassphrase(Secret::fromText(fresh)),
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
    const QCommandLineOption phrase(
        "phrase-file", Tr::tr("The backup's passphrase or recovery phrase, if it is not the vault's."), "F");
    return {
        {"backup",
         "FILE",
         Tr::tr("Write the keys and all records to one encrypted file, and test it."),
         {phrase},
         {"backup stile.backup --passphrase-file secret.txt"},
         backup},
        {"restore",
         "FILE",
         Tr::tr("Merge in a backup, or a recovery sheet: its PDF, a photo, or its lines typed into a file."),
         {phrase, {"new-vault", Tr::tr("Set aside a vault whose passphrase is forgotten.")}},
         {"restore stile.backup --passphrase-file secret.txt", "restore photo-of-sheet.jpg"},
         restoreFile},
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
