#include "home/home.h"

#include "home/schema.h"
#include "platform/file_lock.h"
#include "platform/files.h"

#include <QDir>
#include <QFileInfo>
#include <QUuid>

namespace stile {
namespace {

/// A home up to this size is copied after every change, a larger one once a day.
constexpr qint64 cheapToCopy = 4 << 20;
constexpr qint64 secondsPerDay = 86'400;

/// SQLite gives its journals the permissions of the file, so the file is made first.
void makePrivateFile(const QString& path) {
    QFile(path).open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner);
}

QString markFile(const QString& folder, const QString& mark) {
    return folder + "/run-" + QString::fromLatin1(QByteArray::fromHex(mark.toLatin1()).toHex()) + ".lock";
}

bool isSoundCopy(const QString& path) {
    try {
        Database copy(path, Database::Access::Frozen);
        Query verdict = copy.query("PRAGMA quick_check(1)");
        return checkedVersion(copy) > 0 && verdict.step() && verdict.text(0) == "ok";
    } catch (const StorageFailure&) {
        return false;
    }
}

/// Even to read, SQLite keeps an index in a file beside the home. Where there is no room for it, a reader that has the
/// home to itself keeps it in memory; where there is no right to, nobody is writing, and the file is read as it lies.
std::unique_ptr<Database> openFile(const QString& path, bool writing, bool& reusable) {
    auto database = std::make_unique<Database>(path, Database::Access::Normal);
    reusable = QFileInfo(path).isWritable();
    try {
        std::ignore = checkedVersion(*database);
    } catch (const StorageFailure& failure) {
        const bool full = failure.problem.cause == Cause::DiskFull;
        const bool frozen = failure.problem.cause == Cause::HomeReadOnly && QFileInfo(path + "-wal").size() == 0 &&
                            !QFileInfo::exists(path + "-journal");
        if (writing || !(full || frozen)) {
            throw;
        }
        reusable = false;
        database = std::make_unique<Database>(path, frozen ? Database::Access::Frozen : Database::Access::Normal);
        database->script("PRAGMA locking_mode = EXCLUSIVE");
    }
    return database;
}

/// An earlier release's home that cannot be written is still read, from a copy in memory.
bool migratedInPlace(Database& database, bool writing) {
    try {
        migrate(database);
        return true;
    } catch (const StorageFailure& failure) {
        if (writing || (failure.problem.cause != Cause::HomeReadOnly && failure.problem.cause != Cause::DiskFull)) {
            throw;
        }
    }
    database.rollBack();
    return false;
}

} // namespace

Home::Home(const QString& folder)
    : folder_(QDir(folder).absolutePath()), file_(folder_ + "/home.sqlite"), copy_(folder_ + "/last-good.sqlite") {}

std::unique_ptr<Database> Home::connect(bool writing, bool& reusable) {
    if (const std::scoped_lock guard(mutex_); !idle_.empty()) {
        auto database = std::move(idle_.back());
        idle_.pop_back();
        return database;
    }
    // The copy is looked for first: it only ever appears after the home itself.
    const bool hadContent = QFileInfo::exists(copy_);
    if (hadContent && QFileInfo(file_).size() == 0) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    if (writing) {
        if (const auto made = makePrivateFolder(folder_); !made) {
            throw StorageFailure(made.error());
        }
        makePrivateFile(file_);
    }
    std::unique_ptr<Database> database;
    if (writing || QFileInfo::exists(file_)) {
        database = openFile(file_, writing, reusable);
        if (checkedVersion(*database) > 0 || writing) {
            database->script(
                "PRAGMA synchronous = FULL; PRAGMA cache_size = -65536; PRAGMA journal_size_limit = 4194304");
            if (migratedInPlace(*database, writing)) {
                return database;
            }
        }
    }
    reusable = false;
    auto memory = std::make_unique<Database>(QString(), Database::Access::Memory);
    if (database && checkedVersion(*database) > 0) {
        memory->copyFrom(*database);
    }
    migrate(*memory);
    return memory;
}

Outcome<> Home::transaction(bool writing, const std::function<bool(Database&)>& work) {
    bool changed = false;
    try {
        bool reusable = true;
        std::unique_ptr<Database> database = connect(writing, reusable);
        if (writing) {
            try {
                database->script("PRAGMA journal_mode = WAL");
            } catch (const StorageFailure& failure) {
                // The switch does not wait for other processes. It is only a matter of speed, and is tried again.
                if (failure.problem.cause != Cause::HomeBusy) {
                    throw;
                }
            }
        }
        database->script(writing ? "BEGIN IMMEDIATE" : "BEGIN");
        changed = work(*database) && writing;
        if (changed) {
            database->script("UPDATE settings SET value = value + 1 WHERE name = 'revision'; COMMIT");
        } else {
            database->rollBack();
        }
        if (reusable) {
            const std::scoped_lock guard(mutex_);
            idle_.push_back(std::move(database));
        }
    } catch (const StorageFailure& failure) {
        return failure.problem;
    }
    if (changed) {
        refreshCopy();
    }
    return {};
}

Outcome<std::int64_t> Home::revision() {
    return read([](Database& database) -> Outcome<std::int64_t> {
        return database.number("SELECT value FROM settings WHERE name = 'revision'");
    });
}

Outcome<> Home::copyTo(const QString& path) {
    QFile::remove(path);
    QFile::remove(path + "-journal");
    makePrivateFile(path);
    const auto copied = read([&](Database& database) -> Outcome<> {
        database.rollBack(); // VACUUM is its own transaction.
        database.run("VACUUM INTO ?", path);
        return isSoundCopy(path) ? Outcome<>() : Cause::HomeDamaged;
    });
    if (!copied) {
        QFile::remove(path);
    }
    return copied;
}

void Home::refreshCopy() {
    const QDateTime last = lastGoodCopy();
    if (QFileInfo(file_).size() + QFileInfo(file_ + "-wal").size() > 2 * cheapToCopy && last.isValid() &&
        last.secsTo(QDateTime::currentDateTimeUtc()) < secondsPerDay) {
        return;
    }
    // The change itself is safe by now. If the copy fails or another writer is slow with its own, the older copy stays.
    if (const auto turn = lockFile(copy_ + ".lock", std::chrono::seconds(5)); turn && copyTo(copy_ + ".new")) {
        std::ignore = replaceFile(copy_ + ".new", copy_);
    }
}

bool Home::isSound() {
    const auto checked = read([](Database& database) -> Outcome<> {
        Query verdict = database.query("PRAGMA integrity_check(1)");
        return verdict.step() && verdict.text(0) == "ok" ? Outcome<>() : Cause::HomeDamaged;
    });
    return checked || checked.error().cause != Cause::HomeDamaged;
}

QDateTime Home::lastGoodCopy() const {
    return QFileInfo(copy_).lastModified();
}

Outcome<QString> Home::setAside(bool useCopy) {
    if (useCopy && !isSoundCopy(copy_)) {
        return Cause::NoGoodCopy;
    }
    const std::scoped_lock guard(mutex_);
    idle_.clear();
    const QString aside =
        folder_ + "/damaged-" + QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss-zzz") + ".sqlite";
    for (const char* suffix : {"-wal", "-shm", "-journal", ""}) {
        if (QFileInfo::exists(file_ + suffix) && !replaceFile(file_ + suffix, aside + suffix)) {
            return Cause::HomeReadOnly;
        }
    }
    if (!useCopy) {
        QFile::rename(copy_, aside + ".last-good");
    } else if (!QFile::copy(copy_, file_)) {
        return Cause::DiskFull;
    }
    return aside;
}

Outcome<QString> Home::mark() {
    const std::scoped_lock guard(mutex_);
    if (!mark_) {
        const QString name = QUuid::createUuid().toString(QUuid::Id128);
        const QString path = markFile(folder_, name);
        STILE_TRY(const FileLock lock, lockFile(path));
        markLock_ = {nullptr, [lock, path](void*) { QFile::remove(path); }};
        mark_ = name;
    }
    return *mark_;
}

std::optional<QString> Home::markInUse() {
    const std::scoped_lock guard(mutex_);
    return mark_;
}

bool Home::hasEnded(const QString& mark) const {
    const QString path = markFile(folder_, mark);
    return !QFileInfo::exists(path) || (lockFile(path) && QFile::remove(path));
}

} // namespace stile
