#include "box/folder_storage.h"

namespace stile {
namespace {

class FolderStorage : public BoxStorage {
public:
    FolderStorage(Disk& disk, std::string folder) : disk_(disk), folder_(std::move(folder)) {}

    Outcome<BoxListing> list(const Task& /*task*/) override {
        const auto items = disk_.list(folder_);
        if (!items) {
            return Problem(Cause::BoxUnreachable, {pathText(folder_), items.error().details.value(1)});
        }
        BoxListing listing;
        for (const DiskItem& item : *items) {
            if (item.kind == DiskItem::Kind::File && isBoxName(item.name)) {
                listing.emplace(item.name, item.stamp.size);
            }
        }
        return listing;
    }

    Outcome<Bytes> get(const std::string& name, const Task& /*task*/) override {
        if (!disk_.look(pathOf(name))) {
            return Bytes();
        }
        STILE_TRY(const auto file, disk_.open(pathOf(name)));
        Bytes content(std::min(file->stamp().size, largestBoxFile));
        STILE_CHECK(file->read(0, content));
        return content;
    }

    Outcome<> put(const std::string& name, ByteView content, const Task& /*task*/) override {
        if (disk_.look(pathOf(name))) {
            return {};
        }
        // Cloud drives pass over a name like this one.
        const std::string draft = pathOf(".~" + name + ".tmp");
        const auto written = [&]() -> Outcome<> {
            STILE_TRY(const auto file, disk_.create(draft));
            STILE_CHECK(file->append(content));
            STILE_CHECK(disk_.move(draft, pathOf(name)));
            return {};
        }();
        if (written) {
            return {};
        }
        std::ignore = disk_.remove(draft);
        return disk_.room(folder_) < content.size() ? Problem(Cause::BoxFull, {pathText(folder_)}) : written.error();
    }

    Outcome<> remove(const std::string& name, const Task& /*task*/) override {
        return disk_.look(pathOf(name)) ? disk_.remove(pathOf(name)) : Outcome<>();
    }

private:
    [[nodiscard]] std::string pathOf(const std::string& name) const { return folder_ + '/' + name; }

    Disk& disk_;
    std::string folder_;
};

} // namespace

std::unique_ptr<BoxStorage> folderStorage(Disk& disk, const std::string& folder) {
    return std::make_unique<FolderStorage>(disk, folder);
}

} // namespace stile
