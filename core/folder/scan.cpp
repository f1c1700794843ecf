#include "folder/scan.h"

namespace stile {
namespace {

class Scanner {
public:
    explicit Scanner(SpaceFolder& folder) : folder_(folder) {
        known_.reserve(folder.tracked().size());
        for (Tracked& file : folder.tracked()) {
            if (file.state != Tracked::State::Forgotten) {
                file.found = Tracked::Found::Gone;
                known_.emplace(file.name, &file);
            }
        }
    }

    Outcome<Scan> run(const Task& task) {
        while (!waiting_.empty()) {
            const std::string name = std::move(waiting_.back());
            waiting_.pop_back();
            STILE_CHECK(lookInto(name));
            if (task.cancelled() || files_ > mostFiles) {
                return task.cancelled() ? Cause::Cancelled : Cause::PastFileLimits;
            }
            task.report(Tr::tr("Looking for changes…"));
        }
        for (Tracked& file : folder_.tracked()) {
            if (file.found != Tracked::Found::Gone || file.state == Tracked::State::Forgotten) {
                continue;
            }
            // What cannot be seen is not thereby deleted.
            if (isUnseen(file.name)) {
                file.found = Tracked::Found::Changed;
            } else {
                found_.gone.push_back(&file);
            }
        }
        // A drive that was pulled out meanwhile looks empty.
        if (!folder_.site.isAt(folder_.disk, folder_.site.root)) {
            return Problem(Cause::FolderGone, {pathText(folder_.site.root)});
        }
        return std::move(found_);
    }

private:
    Outcome<> lookInto(const std::string& name) {
        const auto items = folder_.disk.list(folder_.pathOf(name));
        if (!items && name.empty()) {
            return items.error();
        }
        if (!items) {
            passOver(name.substr(0, name.size() - 1), FileRemark::Why::Unreadable);
            return {};
        }
        if (const auto known = known_.find(name); known != known_.end()) {
            known->second->found = Tracked::Found::Same;
        } else if (items->empty()) {
            found_.changes.push_back({name});
        }
        std::string path;
        for (const DiskItem& item : *items) {
            lookAt(item, path.assign(name).append(item.name));
        }
        return {};
    }

    void lookAt(const DiskItem& item, const std::string& name) {
        if (item.name.starts_with('.')) {
            if (!isLitter(item.name) && !isFolderMarker(item.name)) {
                found_.remarks.push_back({name, FileRemark::Why::Hidden});
            }
        } else if (item.kind == DiskItem::Kind::Folder) {
            waiting_.push_back(name + '/');
        } else if (item.kind == DiskItem::Kind::Other) {
            passOver(name, FileRemark::Why::Link);
        } else if (const auto known = known_.find(name); known != known_.end()) {
            Tracked& file = *known->second;
            files_ += 1;
            file.found = file.stamp == item.stamp ? Tracked::Found::Same : Tracked::Found::Changed;
            if (file.state == Tracked::State::Aside) {
                found_.remarks.push_back({name, FileRemark::Why::MyVersion});
            } else if (file.found == Tracked::Found::Changed || file.doubtful ||
                       file.state == Tracked::State::Altered) {
                found_.changes.push_back({name, item.stamp, &file});
            }
        } else if (!isLitter(item.name)) {
            files_ += 1;
            found_.changes.push_back({name, item.stamp});
        }
    }

    void passOver(const std::string& name, FileRemark::Why why) {
        found_.remarks.push_back({name, why});
        unseen_.insert(name);
    }

    [[nodiscard]] bool isUnseen(std::string name) const {
        for (; !name.empty() && !unseen_.contains(name);
             name.resize(std::max<std::size_t>(folderPart(name).size(), 1) - 1)) {
        }
        return !name.empty();
    }

    SpaceFolder& folder_;
    std::unordered_map<std::string_view, Tracked*> known_;
    std::vector<std::string> waiting_{std::string()};
    std::unordered_set<std::string> unseen_;
    std::size_t files_ = 0;
    Scan found_;
};

} // namespace

Outcome<Scan> scan(SpaceFolder& folder, const Task& task) {
    return Scanner(folder).run(task);
}

} // namespace stile
