#include "actions/keys/backup.h"

#include "actions/files/backup_ledger.h"
#include "actions/files/output.h"
#include "keys/sealed.h"
#include "platform/files.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace stile {
namespace {

const QString homeFile = "home.sqlite";

QByteArray contentHash(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Blake2b_256);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
}

Outcome<> writeBackup(QIODevice& out, const Passphrase& passphrase, const std::vector<SecretKey>& keys,
                      const QString& home, const Task& task) {
    STILE_TRY(const Source source, Source::file(home));
    SealedWriter writer(out, SealedKind::Backup, passphrase);
    writer.write(packKeys(keys).view(), false);
    for (bool last = false; !last;) {
        STILE_TRY(const QByteArray piece, source.read(SealedWriter::maxMessage));
        last = piece.isEmpty();
        writer.write(viewOf(piece), last);
        task.report(Tr::tr("Writing the backup…"), source.fraction());
        if (task.cancelled()) {
            return Cause::Cancelled;
        }
    }
    return {};
}

/// An earlier backup may be another home's, or have a key that was since taken off this computer.
bool holdsNoOtherKey(const QString& backup, const Passphrase& passphrase, const std::vector<SecretKey>& keys) {
    QFile file(backup);
    auto reader =
        file.open(QIODevice::ReadOnly) ? SealedReader::open(file, SealedKind::Backup, passphrase) : Cause::Empty;
    const auto seeds = reader ? reader->read() : Cause::Empty;
    return seeds && std::ranges::all_of(unpackKeys(seeds->view()), [&](const SecretKey& old) {
               return std::ranges::count(keys, old.userKey(), &SecretKey::userKey) > 0;
           });
}

Outcome<> testBackup(const QString& backup, const Passphrase& passphrase, const std::vector<SecretKey>& keys,
                     const QString& home, const Task& task) {
    STILE_TRY(const Source written, Source::file(backup));
    STILE_TRY(const OpenedBackup restored, openBackup(written, passphrase, task));
    const bool same = std::ranges::equal(keys, restored.keys, {}, &SecretKey::userKey, &SecretKey::userKey) &&
                      contentHash(restored.folder->filePath(homeFile)) == contentHash(home);
    return same ? Outcome<>() : Cause::BackupDamaged;
}

} // namespace

bool needsBackup(const Overview& overview) {
    return !std::ranges::all_of(overview.keys, &KeyRecord::backedUp);
}

Outcome<std::vector<SecretKey>> allSecrets(Session& session, const Overview& overview, const Task& task) {
    std::vector<SecretKey> keys;
    for (const KeyRecord& record : overview.keys) {
        if (record.store != KeyStore::PutAway) {
            STILE_TRY(SecretKey key, session.secret(record.key, task));
            keys.push_back(std::move(key));
        }
    }
    return keys.empty() ? Outcome<std::vector<SecretKey>>(Cause::NoIdentity) : keys;
}

Outcome<OpenedBackup> openBackup(const Source& source, const Passphrase& passphrase, const Task& task) {
    STILE_TRY(SealedReader reader, SealedReader::open(*source.device, SealedKind::Backup, passphrase));
    STILE_TRY(const Secret seeds, reader.read());
    OpenedBackup opened{unpackKeys(seeds.view()), std::make_shared<QTemporaryDir>()};
    if (!opened.folder->isValid()) {
        return Cause::DiskFull;
    }
    STILE_CHECK(saveFile(opened.folder->filePath(homeFile), Privacy::OwnerOnly, [&](QIODevice& file) -> Outcome<> {
        while (!reader.finished() && !task.cancelled()) {
            STILE_TRY(const Secret piece, reader.read());
            file.write(byteArray(piece.view()));
            task.report(Tr::tr("Reading the backup…"), source.fraction());
        }
        return task.cancelled() ? Cause::Cancelled : Outcome<>();
    }));
    if (const auto readable = Home(opened.folder->path()).revision(); !readable) {
        return readable.error().cause == Cause::HomeNewer ? Cause::NewerFormat : Cause::BackupDamaged;
    }
    return opened;
}

Outcome<> backUp(Session& session, const QString& path, const Passphrase& passphrase, const Task& task) {
    if (passphrase.empty()) {
        return Cause::EmptyPassphrase;
    }
    const QTemporaryDir scratch;
    if (!scratch.isValid()) {
        return Cause::DiskFull;
    }
    // The keys are those of the copy, so that the two agree even if another Stile is making a space right now.
    STILE_CHECK(session.home().copyTo(scratch.filePath(homeFile)));
    try {
        Database file(scratch.filePath(homeFile), Database::Access::Normal);
        setBackupDate(file, session.calendar().now);
    } catch (const StorageFailure& failure) {
        return failure.problem;
    }
    Home copy(scratch.path());
    STILE_TRY(const Overview known, wholeOverview(copy));
    STILE_TRY(const std::vector<SecretKey> keys, allSecrets(session, known, task));

    const QString records = scratch.filePath(homeFile);
    const auto keepsEveryKey = [&] {
        return isNotedWithin(session.home().folder(), path, keys) || holdsNoOtherKey(path, passphrase, keys);
    };
    const Destination destination{
        .path = path,
        .ownerOnly = true,
        .renewal = {{SecretKind::Backup, keepsEveryKey}},
        .test = [&](const QString& draft) { return testBackup(draft, passphrase, keys, records, task); }};
    STILE_CHECK(
        saveOutput(destination, [&](QIODevice& file) { return writeBackup(file, passphrase, keys, records, task); }));
    noteBackup(session.home().folder(), path, keys);
    const auto noted = session.commit({.kind = EventKind::BackedUp, .detail = safeLine(QFileInfo(path).fileName())},
                                      [&](Database& database, StepWriter&) {
                                          for (KeyRecord record : loadWholeOverview(database).keys) {
                                              record.backedUp =
                                                  std::ranges::count(keys, record.key, &SecretKey::userKey) > 0;
                                              saveKey(database, record);
                                          }
                                      });
    // A home that cannot be written to needs its backup all the more. The reminder just stays.
    const bool unwritable =
        !noted && (noted.error().cause == Cause::HomeReadOnly || noted.error().cause == Cause::DiskFull);
    return unwritable ? Outcome<>() : noted;
}

} // namespace stile
