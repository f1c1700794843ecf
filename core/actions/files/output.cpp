#include "actions/files/output.h"

#include "actions/files/backup_ledger.h"
#include "keys/secret.h"
#include "platform/diagnostic_log.h"
#include "platform/files.h"
#include "platform/files_in_use.h"

#include <QDateTime>
#include <QDir>
#include <QScopeGuard>

namespace stile {
namespace {

const QStringList mainFilesOfAHome{"home.sqlite", "last-good.sqlite", "keys.vault"};

Problem unwritable(const QString& path, const QString& reason) {
    return {Cause::CannotWrite, {path, reason}};
}

/// Any home, not only the one in use. A stray copy of one of these files does not make a folder one.
bool isAHome(const QDir& folder) {
    return std::ranges::count_if(mainFilesOfAHome, [&](const QString& name) { return folder.exists(name); }) > 1;
}

/// A new file in a home loses nothing, unless Stile would take it for one of its own.
bool belongsToAHome(const QFileInfo& file) {
    const QString name = file.fileName().toLower();
    if (std::ranges::any_of(mainFilesOfAHome, [&](const QString& own) { return name.startsWith(own); })) {
        return true;
    }
    for (QDir folder = file.dir();;) {
        if (isAHome(folder)) {
            const QString inside = folder.relativeFilePath(file.filePath());
            return file.exists() || inside.section('/', 0, 0) == "gate" || inside.endsWith(".lock") ||
                   inside == logFileName || inside == backupLedgerName;
        }
        if (!folder.cdUp()) {
            return false;
        }
    }
}

Outcome<> checkNothingIsLost(const Destination& destination, const QFileInfo& target) {
    const QString& path = destination.path;
    if (FilesInUse::includes(path)) {
        return unwritable(path, Tr::tr("it is in use as a passphrase file or another input"));
    }
    const auto held = target.exists() ? secretKindOf(target.filePath()) : std::optional<SecretKind>();
    if (!held) {
        return unwritable(path, Tr::tr("it cannot be read, so Stile cannot tell whether it holds a secret"));
    }
    if (const auto& renewal = destination.renewal; renewal && *held == renewal->kind && renewal->keepsEveryKey()) {
        return {};
    }
    if (belongsToAHome(target)) {
        return unwritable(path, Tr::tr("that place belongs to Stile's own files"));
    }
    return *held ? unwritable(path, whyKept(**held)) : Outcome<>();
}

/// A pipe or a device, which is written to and not replaced.
bool isStream(const QString& path) {
    const QFileInfo info(path);
    return info.exists() && !info.isFile();
}

auto stampOf(const QString& path) {
    const QFileInfo info(path);
    return std::pair(info.size(), info.lastModified());
}

} // namespace

Outcome<> checkDestination(const Destination& destination) {
    const QString& path = destination.path;
    if (namesFolder(path)) {
        return unwritable(path, Tr::tr("it is a folder"));
    }
    if (isStream(path)) {
        return destination.test ? unwritable(path, Tr::tr("it is not an ordinary file")) : Outcome<>();
    }
    const QFileInfo target(resolvedPath(path));
    const QFileInfo folder(target.path());
    if (path.isEmpty() || !folder.isDir()) {
        return unwritable(path, Tr::tr("its folder is missing"));
    }
    STILE_CHECK(checkNothingIsLost(destination, target));
    if (!folder.isWritable()) {
        return unwritable(path, Tr::tr("its folder is read-only"));
    }
    return target.exists() && !target.isWritable() ? unwritable(path, Tr::tr("it is read-only")) : Outcome<>();
}

Outcome<> saveOutput(const Destination& destination, const std::function<Outcome<>(QIODevice&)>& fill) {
    const QString& path = destination.path;
    const auto checked = stampOf(path);
    STILE_CHECK(checkDestination(destination));
    // Writing may take long enough for something else to be put there.
    const auto checkAgain = [&] { return stampOf(path) == checked ? Outcome<>() : checkDestination(destination); };

    const QString target = isStream(path) ? path : resolvedPath(path);
    const QString written = destination.test ? target + ".untested-" + hexText(randomBytes(4)) : target;
    const auto tidy = qScopeGuard([&] { std::ignore = written != target && QFile::remove(written); });
    auto saved = saveFile(written, destination.ownerOnly ? Privacy::OwnerOnly : Privacy::Ordinary,
                          [&](QIODevice& file) -> Outcome<> {
                              STILE_CHECK(fill(file));
                              return checkAgain();
                          });
    if (!saved && saved.error().cause == Cause::CannotWrite) {
        return unwritable(path, saved.error().details.value(1));
    }
    if (!saved || !destination.test) {
        return saved;
    }
    STILE_CHECK(destination.test(written));
    STILE_CHECK(checkAgain());
    return replaceFile(written, target) ? Outcome<>() : unwritable(path, Tr::tr("it cannot be replaced"));
}

Outcome<> saveOutput(const Destination& destination, const QByteArray& content) {
    return saveOutput(destination, [&](QIODevice& file) {
        file.write(content);
        return Outcome<>();
    });
}

bool namesFolder(const QString& path) {
    return QDir::fromNativeSeparators(path).endsWith('/') || QFileInfo(path).isDir();
}

Outcome<> checkOutputFolder(const QString& folder) {
    QFileInfo nearest(QDir::cleanPath(resolvedPath(folder)));
    for (; !nearest.exists() && !nearest.isRoot(); nearest = QFileInfo(nearest.path())) {
        if (belongsToAHome(nearest)) {
            return unwritable(folder, Tr::tr("that place belongs to Stile's own files"));
        }
    }
    if (!nearest.isDir()) {
        return unwritable(folder, Tr::tr("a file is in the place of the folder"));
    }
    return nearest.isWritable() ? Outcome<>() : unwritable(folder, Tr::tr("its folder is read-only"));
}

Outcome<> makeOutputFolder(const QString& folder) {
    STILE_CHECK(checkOutputFolder(folder));
    return QDir().mkpath(folder) ? Outcome<>() : unwritable(folder, Tr::tr("the folder cannot be made"));
}

} // namespace stile
