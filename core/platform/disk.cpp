#include "platform/disk.h"

#include <QFile>
#include <csignal>
#include <cstring>
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

namespace stile {
namespace {

constexpr std::int64_t nanosPerSecond = 1'000'000'000;

Problem systemFailure(Cause cause, const std::string& path, int error = errno) {
    return {cause, {pathText(path), qt_error_string(error)}};
}

DiskItem itemOf(const struct stat& facts) {
    const auto nanos = [](const timespec& time) {
        constexpr std::int64_t mostSeconds = 9'000'000'000;
        return (std::clamp<std::int64_t>(time.tv_sec, -mostSeconds, mostSeconds) * nanosPerSecond) + time.tv_nsec;
    };
    DiskItem item;
#ifdef Q_OS_DARWIN
    item.stamp = {static_cast<std::uint64_t>(facts.st_size), facts.st_ino, nanos(facts.st_mtimespec),
                  nanos(facts.st_ctimespec)};
#else
    item.stamp = {static_cast<std::uint64_t>(facts.st_size), facts.st_ino, nanos(facts.st_mtim), nanos(facts.st_ctim)};
#endif
    if (S_ISREG(facts.st_mode)) {
        item.kind = DiskItem::Kind::File;
    } else if (S_ISDIR(facts.st_mode)) {
        item.kind = DiskItem::Kind::Folder;
    }
    return item;
}

class PosixFile : public DiskFile {
public:
    PosixFile(int handle, std::string path) : handle_(handle), path_(std::move(path)) {}
    PosixFile(const PosixFile&) = delete;
    PosixFile& operator=(const PosixFile&) = delete;
    ~PosixFile() override { close(handle_); }

    Outcome<> read(std::uint64_t offset, std::span<std::uint8_t> into) override {
        while (!into.empty()) {
            const ssize_t got = pread(handle_, into.data(), into.size(), static_cast<off_t>(offset));
            if (got == 0) {
                return Problem(Cause::ChangedMeanwhile, {pathText(path_)});
            }
            if (got < 0 && errno != EINTR) {
                return systemFailure(Cause::CannotRead, path_);
            }
            offset += std::max<ssize_t>(got, 0);
            into = into.subspan(std::max<ssize_t>(got, 0));
        }
        return {};
    }

    Outcome<> append(ByteView bytes) override {
        const std::uint64_t start = written_;
        while (!bytes.empty()) {
            const ssize_t put = write(handle_, bytes.data(), bytes.size());
            if (put < 0 && errno != EINTR) {
                return systemFailure(Cause::CannotWrite, path_);
            }
            written_ += std::max<ssize_t>(put, 0);
            bytes = bytes.subspan(std::max<ssize_t>(put, 0));
        }
#ifdef Q_OS_LINUX
        // The drive starts on a large file while the rest of it is still being worked out.
        if (written_ > (1 << 20)) {
            sync_file_range(handle_, static_cast<off_t>(start), static_cast<off_t>(written_ - start),
                            SYNC_FILE_RANGE_WRITE);
        }
#endif
        return {};
    }

    FileStamp stamp() override {
        struct stat facts{};
        fstat(handle_, &facts);
        return itemOf(facts).stamp;
    }

    bool isOpenForWriting() override {
#ifdef Q_OS_LINUX
        // A lease is refused exactly then. Whoever opens the file meanwhile raises a signal, so it is one that is
        // ignored.
        fcntl(handle_, F_SETSIG, SIGURG);
        if (fcntl(handle_, F_SETLEASE, F_RDLCK) != 0) {
            return errno == EAGAIN;
        }
        fcntl(handle_, F_SETLEASE, F_UNLCK);
#endif
        return false;
    }

private:
    int handle_;
    std::string path_;
    std::uint64_t written_ = 0;
};

class PosixDisk : public Disk {
public:
    Outcome<std::vector<DiskItem>> list(const std::string& folder) override {
        const std::unique_ptr<DIR, int (*)(DIR*)> listing(opendir(folder.c_str()), closedir);
        if (!listing) {
            return systemFailure(Cause::CannotRead, folder);
        }
        std::vector<DiskItem> items;
        for (errno = 0; const dirent* entry = readdir(listing.get()); errno = 0) {
            const std::string_view name = entry->d_name;
            struct stat facts{};
            if (name == "." || name == "..") {
                continue;
            }
            if (fstatat(dirfd(listing.get()), entry->d_name, &facts, AT_SYMLINK_NOFOLLOW) == 0) {
                items.push_back(itemOf(facts));
                items.back().name = name;
            } else if (errno != ENOENT) {
                break;
            }
        }
        // A list with a gap would read as a deletion.
        return errno == 0 ? Outcome<std::vector<DiskItem>>(std::move(items)) : systemFailure(Cause::CannotRead, folder);
    }

    std::optional<DiskItem> look(const std::string& path) override {
        struct stat facts{};
        return lstat(path.c_str(), &facts) == 0 ? std::optional(itemOf(facts)) : std::nullopt;
    }

    Outcome<std::unique_ptr<DiskFile>> open(const std::string& path) override {
        return opened(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK), path, Cause::CannotRead);
    }

    Outcome<std::unique_ptr<DiskFile>> create(const std::string& path) override {
        return opened(::open(path.c_str(), O_WRONLY | O_CLOEXEC | O_CREAT | O_EXCL, 0666), path, Cause::CannotWrite);
    }

    Outcome<> makeFolder(const std::string& path) override { return done(mkdir(path.c_str(), 0777), path); }

    Outcome<bool> move(const std::string& from, const std::string& to) override {
        int result = -1;
        errno = EINVAL;
#ifdef Q_OS_LINUX
        result = renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE);
#endif
        // Some drives cannot look and rename in one step.
        if (result != 0 && (errno == EINVAL || errno == ENOSYS)) {
            if (look(to)) {
                return systemFailure(Cause::CannotWrite, to, EEXIST);
            }
            result = rename(from.c_str(), to.c_str());
        }
        return result == 0 || errno == EXDEV ? Outcome<bool>(result == 0) : systemFailure(Cause::CannotWrite, to);
    }

    Outcome<> remove(const std::string& path) override {
        return unlink(path.c_str()) == 0 ? Outcome<>()
                                         : done(errno == EISDIR || errno == EPERM ? rmdir(path.c_str()) : -1, path);
    }

    void setAttributes(const std::string& path, bool writable, std::optional<std::int64_t> modified) override {
        struct stat facts{};
        if (lstat(path.c_str(), &facts) != 0 || !S_ISREG(facts.st_mode)) {
            return;
        }
        const mode_t before = facts.st_mode & 07777;
        const mode_t kept = modified ? before & 0666 : before;
        if (const mode_t mode = writable ? kept | 0200U : kept & ~0222U; mode != before) {
            chmod(path.c_str(), mode);
        }
        if (modified) {
            const std::array<timespec, 2> times{
                {{0, UTIME_OMIT}, {*modified / nanosPerSecond, *modified % nanosPerSecond}}};
            utimensat(AT_FDCWD, path.c_str(), times.data(), AT_SYMLINK_NOFOLLOW);
        }
    }

    Outcome<> flush([[maybe_unused]] const std::string& folder) override {
#ifdef Q_OS_LINUX
        // One call for the drive is far cheaper than one for each of ten thousand files.
        const int handle = ::open(folder.c_str(), O_RDONLY | O_CLOEXEC);
        const Outcome<> flushed = done(handle < 0 ? -1 : syncfs(handle), folder);
        close(handle);
        return flushed;
#else
        sync();
        return {};
#endif
    }

    std::uint64_t room(const std::string& folder) override {
        struct statvfs facts{};
        const bool known = statvfs(folder.c_str(), &facts) == 0 && facts.f_blocks > 0;
        return known ? std::uint64_t{facts.f_bavail} * facts.f_frsize : ~std::uint64_t{0};
    }

private:
    static Outcome<> done(int result, const std::string& path) {
        return result == 0 ? Outcome<>() : systemFailure(Cause::CannotWrite, path);
    }

    static Outcome<std::unique_ptr<DiskFile>> opened(int handle, const std::string& path, Cause otherwise) {
        if (handle < 0) {
            return systemFailure(otherwise, path);
        }
        return std::unique_ptr<DiskFile>(std::make_unique<PosixFile>(handle, path));
    }
};

} // namespace

Disk& realDisk() {
    static PosixDisk disk;
    return disk;
}

std::string diskPath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

QString pathText(std::string_view path) {
    return QString::fromUtf8(byteArray(willow::bytesOf(path)));
}

} // namespace stile
