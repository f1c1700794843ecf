#pragma once

// Stand-ins over the real disk, with the habits and the faults of other drives.

#include "platform/disk.h"

#include <filesystem>
#include <functional>
#include <mutex>
#include <string>
#include <vector>

namespace stile::test {

class Drive : public Disk {
public:
    enum class Call : std::uint8_t { Read, Take, Change };
    /// What a power cut does to work that was not flushed.
    enum class Loss : std::uint8_t { Nothing, Everything, Content };

    /// The habits hold below `root`. `scratch` is on the same real drive.
    Drive(std::string root, std::string scratch) : root_(std::move(root)), scratch_(std::move(scratch)) {}

    /// The path as the real disk spells it.
    [[nodiscard]] std::string real(const std::string& path) const;
    void loseUnflushed(Loss loss);

    Outcome<std::vector<DiskItem>> list(const std::string& folder) override;
    std::optional<DiskItem> look(const std::string& path) override;
    Outcome<std::unique_ptr<DiskFile>> open(const std::string& path) override;
    Outcome<std::unique_ptr<DiskFile>> create(const std::string& path) override;
    Outcome<> makeFolder(const std::string& path) override;
    Outcome<bool> move(const std::string& from, const std::string& to) override;
    Outcome<> remove(const std::string& path) override;
    void setAttributes(const std::string& path, bool writable, std::optional<std::int64_t> modified) override;
    Outcome<> flush(const std::string& folder) override;
    std::uint64_t room(const std::string& /*folder*/) override { return freeBytes; }

    bool ignoresCase = false;
    /// As on FAT: even seconds, and neither a change time nor an id.
    bool coarse = false;
    /// Nothing can be renamed between the root and the rest, and each is flushed by itself.
    bool apart = false;
    std::uint64_t freeBytes = ~std::uint64_t{0};
    /// Asked before each call, one at a time. `Take` is one that needs room.
    std::function<bool(Call, const std::string& path)> allows;

private:
    class File;
    struct Unflushed {
        enum class Kind : std::uint8_t { Made, Moved };
        Kind kind;
        std::string from;
        std::string to;
    };

    Outcome<> ask(Call call, const std::string& path);
    void note(Unflushed change);
    [[nodiscard]] bool sameDrive(const std::string& a, const std::string& b) const;
    [[nodiscard]] FileStamp shown(FileStamp stamp) const;

    std::string root_;
    std::string scratch_;
    std::mutex mutex_;
    std::vector<Unflushed> unflushed_;
    int removed_ = 0;
};

} // namespace stile::test
