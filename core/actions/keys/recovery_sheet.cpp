#include "actions/keys/recovery_sheet.h"

#include "actions/files/output.h"
#include "actions/keys/backup.h"
#include "exchange/sheet.h"
#include "exchange/text_form.h"
#include "exchange/text_search.h"
#include "picture/scan.h"

#include <QCborArray>
#include <QFile>

namespace stile {
namespace {

constexpr std::size_t keysPerCode = 3;
constexpr qsizetype longestName = 40;

/// Whether the file is a sheet that can be read whole, and has no key beyond `keys`.
bool hasOnlyKeysAmong(const QString& path, const std::vector<SheetKey>& keys) {
    QFile file(path);
    const auto scan = picture::scanFile(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    if (!scan) {
        return false;
    }
    const auto areKept = [&](const Outcome<std::vector<SheetKey>>& earlier) {
        return earlier && std::ranges::all_of(*earlier, [&](const SheetKey& old) {
                   return std::ranges::any_of(
                       keys, [&](const SheetKey& kept) { return kept.key.userKey() == old.key.userKey(); });
               });
    };
    // The lines say where they end, so they are the better witness: a code that was missed leaves no trace.
    if (const auto typed = readSheetLines(scan->text)) {
        return areKept(typed);
    }
    const auto codes = findTextContents(scan->codes.join('\n').toUtf8());
    return !codes.empty() && std::ranges::all_of(codes, [&](const Outcome<TextContent>& code) {
        return code && areKept(readSheetCode(code->bytes));
    });
}

} // namespace

Outcome<std::vector<SheetKey>> sheetKeys(Session& session, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const std::vector<SecretKey> secrets, allSecrets(session, *known, task));
    std::vector<SheetKey> keys;
    for (const SecretKey& key : secrets) {
        const Space* space = known->find(key.namespaceId());
        if (known->names.isMe(key.userKey())) {
            keys.insert(key.userKey() == known->me ? keys.begin() : keys.end(),
                        {.key = key, .name = known->names.find(key.userKey())->name});
        } else if (space != nullptr && space->owner) {
            // If the owner's key was forgotten, the space's own key makes me the owner.
            const UserKey owner = known->names.isMe(*space->owner) ? *space->owner : known->me.value_or(*space->owner);
            keys.push_back(
                {key, KeyRole::Space, space->clock(), {owner.bytes[0], owner.bytes[1]}, known->label(space->id)});
        }
    }
    // An account's key is in backups alone.
    return keys.empty() ? Outcome<std::vector<SheetKey>>(Cause::NoIdentity) : keys;
}

Outcome<> saveRecoverySheet(Session& session, const QString& path, const Task& task) {
    STILE_TRY(const std::vector<SheetKey> keys, sheetKeys(session, task));
    QStringList codes;
    QStringList names;
    for (std::size_t first = 0; first < keys.size(); first += keysPerCode) {
        QCborArray some;
        for (const SheetKey& key : std::span(keys).subspan(first, std::min(keysPerCode, keys.size() - first))) {
            some << byteArray(recordOf(key)) << safeLine(key.name, longestName);
            names << isolated(key.name);
        }
        const QByteArray bytes = some.toCborValue().toCbor();
        codes << spell({Form::RecoveryKeys, Bytes(bytes.begin(), bytes.end())}).toUpper();
    }
    const Sheet sheet{
        Tr::tr("Secret: Stile recovery sheet"),
        Tr::tr("Made on %1").arg(dayText(session.calendar().today())),
        Tr::tr("This page holds the keys of %1. It does not hold your people, or the access that you gave or were "
               "given: a backup does.")
            .arg(Sentence::strong(listText(names))),
        {Tr::tr(
             "To get the keys back, choose Restore in Stile and give it a photo of this page, or type in these lines:"),
         QString()},
        sheetLines(keys),
        Tr::tr("Whoever sees this page can act as you. Lock it away, never send it, and delete the file once it is "
               "printed.")};
    const Destination::Renewal renewal{SecretKind::RecoverySheet, [&] { return hasOnlyKeysAmong(path, keys); }};
    return saveOutput({.path = path, .ownerOnly = true, .renewal = renewal}, sheetPdf(sheet, codes));
}

} // namespace stile
