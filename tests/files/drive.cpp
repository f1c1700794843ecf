#include "drive.h"

#include <ranges>
#include <set>

namespace stile::test {

namespace fs = std::filesystem;

class Drive::File : public DiskFile {
public:
    File(Drive& drive, std::unique_ptr<DiskFile> file, std::string path)
        : drive_(drive), file_(std::move(file)), path_(std::move(path)) {}

    Outcome<> read(std::uint64_t offset, std::span<std::uint8_t> into) override {
        STILE_CHECK(drive_.ask(Call::Read, path_));
        return file_->read(offset, into);
    }

    Outcome<> append(ByteView bytes) override {
        Outcome<> allowed = drive_.ask(Call::Take, path_);
        STILE_CHECK(file_->append(allowed ? bytes : bytes.first(bytes.size() / 2)));
        return allowed;
    }

    FileStamp stamp() override { return drive_.shown(file_->stamp()); }
    bool isOpenForWriting() override { return file_->isOpenForWriting(); }

private:
    Drive& drive_;
    std::unique_ptr<DiskFile> file_;
    std::string path_;
};

std::string Drive::real(const std::string& path) const {
    if (!ignoresCase || !path.starts_with(root_ + '/')) {
        return path;
    }
    fs::path found = root_;
    for (const fs::path& wanted : fs::path(path.substr(root_.size() + 1))) {
        fs::path spelt = wanted;
        std::error_code absent;
        for (const fs::directory_entry& item : fs::directory_iterator(found, absent)) {
            const fs::path name = item.path().filename();
            spelt = pathText(name.native()).compare(pathText(wanted.native()), Qt::CaseInsensitive) == 0 ? name : spelt;
        }
        found /= spelt;
    }
    return found;
}

Outcome<> Drive::ask(Call call, const std::string& path) {
    const std::scoped_lock lock(mutex_);
    if (allows && !allows(call, path)) {
        return Problem(call == Call::Read ? Cause::CannotRead : Cause::CannotWrite, {pathText(path), "a test says so"});
    }
    return {};
}

void Drive::note(Unflushed change) {
    const std::scoped_lock lock(mutex_);
    unflushed_.push_back(std::move(change));
}

bool Drive::sameDrive(const std::string& a, const std::string& b) const {
    return !apart || a.starts_with(root_) == b.starts_with(root_);
}

FileStamp Drive::shown(FileStamp stamp) const {
    constexpr std::int64_t tick = 2'000'000'000;
    return coarse ? FileStamp{stamp.size, 0, stamp.modified / tick * tick, stamp.modified / tick * tick} : stamp;
}

void Drive::loseUnflushed(Loss loss) {
    const std::vector<Unflushed> changes = std::exchange(unflushed_, {});
    if (loss == Loss::Everything) {
        for (const Unflushed& change : std::views::reverse(changes)) {
            if (change.kind == Unflushed::Kind::Made) {
                fs::remove(change.from);
            } else {
                fs::rename(change.to, change.from);
            }
        }
    } else if (loss == Loss::Content) {
        std::set<std::string> made;
        for (const auto& [kind, from, to] : changes) {
            if (kind == Unflushed::Kind::Made) {
                made.insert(from);
            } else if (made.erase(from) > 0) {
                made.insert(to);
            }
        }
        for (const std::string& path : made) {
            if (fs::is_regular_file(path)) {
                fs::permissions(path, fs::perms::owner_write, fs::perm_options::add);
                fs::resize_file(path, 0);
            }
        }
    }
}

Outcome<std::vector<DiskItem>> Drive::list(const std::string& folder) {
    STILE_CHECK(ask(Call::Read, folder));
    STILE_TRY(std::vector<DiskItem> items, realDisk().list(real(folder)));
    for (DiskItem& item : items) {
        item.stamp = shown(item.stamp);
    }
    return items;
}

std::optional<DiskItem> Drive::look(const std::string& path) {
    auto item = realDisk().look(real(path));
    if (item) {
        item->stamp = shown(item->stamp);
    }
    return item;
}

Outcome<std::unique_ptr<DiskFile>> Drive::open(const std::string& path) {
    STILE_CHECK(ask(Call::Read, path));
    STILE_TRY(auto file, realDisk().open(real(path)));
    return std::unique_ptr<DiskFile>(std::make_unique<File>(*this, std::move(file), path));
}

Outcome<std::unique_ptr<DiskFile>> Drive::create(const std::string& path) {
    STILE_CHECK(ask(Call::Take, path));
    STILE_TRY(auto file, realDisk().create(real(path)));
    note({Unflushed::Kind::Made, real(path), {}});
    return std::unique_ptr<DiskFile>(std::make_unique<File>(*this, std::move(file), path));
}

Outcome<> Drive::makeFolder(const std::string& path) {
    STILE_CHECK(ask(Call::Take, path));
    STILE_CHECK(realDisk().makeFolder(real(path)));
    note({Unflushed::Kind::Made, real(path), {}});
    return {};
}

Outcome<bool> Drive::move(const std::string& from, const std::string& to) {
    if (!sameDrive(from, to)) {
        return false;
    }
    STILE_CHECK(ask(Call::Change, to));
    const Unflushed change{Unflushed::Kind::Moved, real(from), real(to)};
    STILE_TRY(const bool moved, realDisk().move(change.from, change.to));
    note(change);
    return moved;
}

/// It goes to the scratch folder, from where a power cut can bring it back.
Outcome<> Drive::remove(const std::string& path) {
    STILE_CHECK(ask(Call::Change, path));
    const std::string there = real(path);
    if (fs::is_directory(fs::symlink_status(there)) && !fs::is_empty(there)) {
        return realDisk().remove(there);
    }
    const std::scoped_lock lock(mutex_);
    const Unflushed change{Unflushed::Kind::Moved, there, scratch_ + "/removed-" + std::to_string(++removed_)};
    STILE_CHECK(realDisk().move(change.from, change.to));
    unflushed_.push_back(change);
    return {};
}

void Drive::setAttributes(const std::string& path, bool writable, std::optional<std::int64_t> modified) {
    realDisk().setAttributes(real(path), writable, modified);
}

Outcome<> Drive::flush(const std::string& folder) {
    STILE_CHECK(ask(Call::Take, folder));
    const std::scoped_lock lock(mutex_);
    std::erase_if(unflushed_, [&](const Unflushed& change) { return sameDrive(change.from, folder); });
    return {};
}

} // namespace stile::test
