#include "cli/command.h"

#include "actions/keys/key_care.h"
#include "actions/keys/restore.h"
#include "keys/recovery_phrase.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<QString> phraseText(const Call& call) {
    if (call.has("phrase-file")) {
        return Call::passphraseIn(call.value("phrase-file"));
    }
    if (!call.passphraseText()) {
        return wrongCall(Tr::tr("A backup is encrypted. Give its passphrase with --passphrase-file or --phrase-file."));
    }
    return QString::fromUtf8(byteArray(call.passphraseText()->view()));
}

Exit backup(Call& call) {
    STILE_TRY(const QString text, phraseText(call));
    const Passphrase passphrase = backupPassphraseIn(text);
    STILE_CHECK(backUp(call.session(), call.arguments()[0], passphrase, call.task()));
    STILE_TRY(const SharedOverview known, call.session().overview());
    Call::warn(putAwayWarning(*known));
    call.set("files", QJsonArray{call.arguments()[0]});
    call.say(Tr::tr("The backup is written, and was restored once as a test."));
    return Status::Done;
}

Outcome<OpenedBackup> unlockBackup(const Call& call, const Source& source) {
    STILE_TRY(const QString text, phraseText(call));
    const Passphrase passphrase = backupPassphraseIn(text);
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

} // namespace

Commands backupCommands() {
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
    };
}

} // namespace stile::cli
