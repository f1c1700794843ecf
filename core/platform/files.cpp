#include "platform/files.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>
#include <filesystem>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace stile {
namespace {

void syncFile([[maybe_unused]] const QString& path) {
#ifdef Q_OS_UNIX
    const int file = open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
    if (file >= 0) {
        fsync(file);
        close(file);
    }
#endif
}

/// A rename is only durable once its folder is.
void syncFolderOf(const QString& path) {
    syncFile(QFileInfo(path).absolutePath());
}

} // namespace

Outcome<> saveFile(const QString& path, Privacy privacy, const std::function<Outcome<>(QIODevice&)>& fill) {
    const QFileInfo info(path);
    // A pipe or a device cannot be replaced, only written to.
    if (info.exists() && !info.isFile()) {
        QFile direct(path);
        if (!direct.open(QIODevice::WriteOnly)) {
            return Problem(Cause::CannotWrite, {path, direct.errorString()});
        }
        STILE_CHECK(fill(direct));
        return direct.flush() ? Outcome<>() : Problem(Cause::CannotWrite, {path, direct.errorString()});
    }
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        if (privacy == Privacy::OwnerOnly) {
            file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
        }
        STILE_CHECK(fill(file));
        // Qt 6.4's commit() does not notice when its own last flush fails, and forgets why an earlier write did.
        if (file.error() == QFile::NoError && file.flush() && file.commit()) {
            syncFolderOf(path);
            return {};
        }
    }
    return Problem(Cause::CannotWrite, {path, file.errorString()});
}

Outcome<> saveFile(const QString& path, Privacy privacy, const QByteArray& content) {
    return saveFile(path, privacy, [&](QIODevice& file) -> Outcome<> {
        file.write(content);
        return {};
    });
}

void startWritingOut([[maybe_unused]] QIODevice& file) {
#ifdef Q_OS_LINUX
    if (const auto* real = qobject_cast<QFileDevice*>(&file)) {
        sync_file_range(real->handle(), 0, 0, SYNC_FILE_RANGE_WRITE);
    }
#endif
}

Outcome<> makePrivateFolder(const QString& path) {
    const QFileInfo info(QDir(path).absolutePath());
    if (!info.isDir() && QDir().mkpath(info.absolutePath())) {
        QDir().mkdir(info.filePath(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    return QDir(path).exists() ? Outcome<>() : Problem(Cause::CannotWrite, {path, Tr::tr("the folder cannot be made")});
}

bool replaceFile(const QString& from, const QString& to) {
    syncFile(from);
    std::error_code error;
    std::filesystem::rename(QFile(from).filesystemFileName(), QFile(to).filesystemFileName(), error);
    syncFolderOf(to);
    return !error;
}

QString resolvedPath(const QString& path) {
    namespace fs = std::filesystem;
    constexpr int mostLinks = 40;
    std::error_code error;
    fs::path place = fs::absolute(QFile(path).filesystemFileName(), error);
    for (int links = 0; links < mostLinks && fs::is_symlink(place, error); ++links) {
        place = place.parent_path() / fs::read_symlink(place, error);
    }
    // Qt takes `link/..` for the folder that the link is in, which is not where the system goes.
    const fs::path resolved = fs::weakly_canonical(place, error);
    return QFile(error ? place : resolved).fileName();
}

QString defaultHomeFolder() {
    const QString chosen = qEnvironmentVariable("STILE_HOME");
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/stile" : chosen;
}

} // namespace stile
