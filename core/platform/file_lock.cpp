#include "platform/file_lock.h"

#ifdef Q_OS_UNIX
#include <QFile>
#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#include <thread>
#include <unistd.h>
#else
#include <QLockFile>
#endif

namespace stile {

#ifdef Q_OS_UNIX
// QLockFile has to write to a full disk, and a crash before that write leaves a lock that only time breaks.
Outcome<FileLock> lockFile(const QString& path, std::chrono::milliseconds patience) {
    const int file = open(QFile::encodeName(path).constData(), O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (file < 0) {
        return errno == ENOSPC || errno == EDQUOT ? Cause::DiskFull : Cause::HomeReadOnly;
    }
    const FileLock lock(nullptr, [file](void*) { close(file); });
    const auto deadline = std::chrono::steady_clock::now() + patience;
    while (flock(file, LOCK_EX | LOCK_NB) != 0) {
        if (errno != EWOULDBLOCK) {
            return Problem(Cause::HomeFailed, {qt_error_string(errno)});
        }
        if (std::chrono::steady_clock::now() >= deadline) {
            return Cause::HomeBusy;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return lock;
}
#else
Outcome<FileLock> lockFile(const QString& path, std::chrono::milliseconds patience) {
    const auto lock = std::make_shared<QLockFile>(path);
    lock->setStaleLockTime(0);
    if (lock->tryLock(patience)) {
        return FileLock(lock);
    }
    return lock->error() == QLockFile::LockFailedError ? Cause::HomeBusy : Cause::HomeReadOnly;
}
#endif

} // namespace stile
