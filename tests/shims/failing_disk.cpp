// Preloaded into the real program. It numbers the calls that change the disk, from 1, and fails at a chosen one:
//
//     DISK_KILL_AT=n     the process dies there, halfway through a write
//     DISK_FULL_FROM=n   from there on, no write finds room
//
// A run that ends prints "disk steps: N". It also has no privilege, so that file permissions hold for root too.

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>
#include <linux/capability.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace {

std::atomic<long> steps = 0;

long setting(const char* name) {
    const char* text = std::getenv(name);
    return text == nullptr ? 0 : std::strtol(text, nullptr, 10);
}

template <class Function>
Function* original(const char* name) {
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

template <class... Arguments>
int change(const char* name, Arguments... arguments) {
    if (++steps == setting("DISK_KILL_AT")) {
        std::raise(SIGKILL);
    }
    return original<int(Arguments...)>(name)(arguments...);
}

template <class... Offset>
ssize_t put(const char* name, int file, const void* bytes, size_t count, Offset... offset) {
    const auto real = original<ssize_t(int, const void*, size_t, Offset...)>(name);
    struct stat facts{};
    if (fstat(file, &facts) == 0 && S_ISREG(facts.st_mode)) {
        const long step = ++steps;
        if (step == setting("DISK_KILL_AT")) {
            real(file, bytes, count / 2, offset...);
            std::raise(SIGKILL);
        }
        if (const long full = setting("DISK_FULL_FROM"); full > 0 && step >= full) {
            errno = ENOSPC;
            return -1;
        }
    }
    return real(file, bytes, count, offset...);
}

[[gnu::constructor]] void dropPrivileges() {
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    std::array<__user_cap_data_struct, 2> none{};
    syscall(SYS_capset, &header, none.data());
}

[[gnu::destructor]] void report() {
    std::fprintf(stderr, "disk steps: %ld\n", steps.load());
}

} // namespace

extern "C" {

ssize_t write(int file, const void* bytes, size_t count) {
    return put("write", file, bytes, count);
}

ssize_t pwrite(int file, const void* bytes, size_t count, off_t offset) {
    return put("pwrite", file, bytes, count, offset);
}

ssize_t pwrite64(int file, const void* bytes, size_t count, off64_t offset) {
    return put("pwrite64", file, bytes, count, offset);
}

int fsync(int file) {
    return change("fsync", file);
}

int fdatasync(int file) {
    return change("fdatasync", file);
}

int ftruncate64(int file, off64_t length) noexcept {
    return change("ftruncate64", file, length);
}

int rename(const char* from, const char* to) noexcept {
    return change("rename", from, to);
}

int renameat2(int fromFolder, const char* from, int toFolder, const char* to, unsigned flags) noexcept {
    return change("renameat2", fromFolder, from, toFolder, to, flags);
}

int syncfs(int file) noexcept {
    return change("syncfs", file);
}

int mkdir(const char* path, mode_t mode) noexcept {
    return change("mkdir", path, mode);
}

int rmdir(const char* path) noexcept {
    return change("rmdir", path);
}

int linkat(int fromFolder, const char* from, int toFolder, const char* to, int flags) noexcept {
    return change("linkat", fromFolder, from, toFolder, to, flags);
}

int unlink(const char* path) noexcept {
    return change("unlink", path);
}
}
