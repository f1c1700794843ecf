#pragma once

// The file system, as far as shared folders need it. Tests put another in its place, which ignores case or loses power.
// Paths are absolute, with `/`, in the disk's own bytes. No call follows a link at the end of a path.

#include "words/problem.h"

#include <memory>
#include <string>

namespace stile {

/// Differs whenever a file's content may. Times are Unix nanoseconds.
struct FileStamp {
    std::uint64_t size = 0;
    std::uint64_t id = 0;
    std::int64_t modified = 0;
    std::int64_t changed = 0;
    bool operator==(const FileStamp&) const = default;
};

struct DiskItem {
    enum class Kind : std::uint8_t { File, Folder, Other };
    std::string name;
    Kind kind = Kind::Other;
    FileStamp stamp;
};

/// Reading may be done by several threads at once.
class DiskFile {
public:
    DiskFile() = default;
    DiskFile(const DiskFile&) = delete;
    DiskFile& operator=(const DiskFile&) = delete;
    virtual ~DiskFile() = default;

    /// Fills all of `into`, or fails.
    [[nodiscard]] virtual Outcome<> read(std::uint64_t offset, std::span<std::uint8_t> into) = 0;
    [[nodiscard]] virtual Outcome<> append(ByteView bytes) = 0;
    [[nodiscard]] virtual FileStamp stamp() = 0;
    /// Whether some program has it open for writing, where the system tells.
    [[nodiscard]] virtual bool isOpenForWriting() = 0;
};

class Disk {
public:
    Disk() = default;
    Disk(const Disk&) = delete;
    Disk& operator=(const Disk&) = delete;
    virtual ~Disk() = default;

    [[nodiscard]] virtual Outcome<std::vector<DiskItem>> list(const std::string& folder) = 0;
    /// The item has no name.
    [[nodiscard]] virtual std::optional<DiskItem> look(const std::string& path) = 0;
    [[nodiscard]] virtual Outcome<std::unique_ptr<DiskFile>> open(const std::string& path) = 0;
    /// Fails if something is there. Nobody can run the file.
    [[nodiscard]] virtual Outcome<std::unique_ptr<DiskFile>> create(const std::string& path) = 0;
    [[nodiscard]] virtual Outcome<> makeFolder(const std::string& path) = 0;
    /// Fails if something is at `to`. False if the two are on different drives, and nothing was done.
    [[nodiscard]] virtual Outcome<bool> move(const std::string& from, const std::string& to) = 0;
    /// A file, or a folder that is empty.
    [[nodiscard]] virtual Outcome<> remove(const std::string& path) = 0;
    /// Does what the drive allows. With `modified`, it also dates the file and takes away any right to run it.
    virtual void setAttributes(const std::string& path, bool writable, std::optional<std::int64_t> modified) = 0;
    /// Returns once all that was done on the folder's drive would outlast a power cut.
    [[nodiscard]] virtual Outcome<> flush(const std::string& folder) = 0;
    /// Free bytes.
    [[nodiscard]] virtual std::uint64_t room(const std::string& folder) = 0;
};

[[nodiscard]] Disk& realDisk();

[[nodiscard]] std::string diskPath(const QString& path);
[[nodiscard]] QString pathText(std::string_view path);

} // namespace stile
