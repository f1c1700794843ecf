#include "folder/room_maker.h"

namespace stile {

RoomMaker::RoomMaker(SpaceFolder& folder, FileRemarks& remarks) : folder_(folder), remarks_(remarks) {
    using enum FileRemark::Why;
    for (std::size_t i = 0; i < remarks.size(); ++i) {
        if (std::ranges::count(std::array{NotAllowed, PastMyEnd, Ended, NameTaken}, remarks[i].why) > 0) {
            unshareable_.emplace(remarks[i].name, i);
        }
    }
    folders_.emplace(std::string(), std::string());
}

RoomMaker::Listing& RoomMaker::listingOf(const std::string& folder) {
    const auto [known, added] = listings_.try_emplace(folder);
    if (auto items = added ? folder_.disk.list(folder_.pathOf(folder)) : std::vector<DiskItem>(); items) {
        const NameRules& rules = folder_.site.rules;
        for (DiskItem& item : *items) {
            // What is hidden is in nobody's way, and must not be taken for a name that begins with an escaped dot.
            if (std::string key = rules.folded(rules.canonical(item.name)); !item.name.starts_with('.')) {
                known->second.emplace(std::move(key), std::move(item));
            }
        }
    }
    return known->second;
}

bool RoomMaker::moveAside(const std::string& name) {
    const std::string folder(folderPart(name));
    const NameRules& rules = folder_.site.rules;
    const std::string mine = rules.withRemark(name.substr(folder.size()), Tr::tr("my version", "in a file's name"));
    std::string aside = folder + mine;
    for (int number = 2; folder_.disk.look(folder_.pathOf(aside)); ++number) {
        aside = folder + rules.withRemark(mine, QString::number(number));
    }
    // Recorded first, or after a crash it would be shared as a new file.
    folder_.save(folder_.tracked().emplace_back(Tracked{.name = aside, .state = Tracked::State::Aside}));
    if (!folder_.disk.move(folder_.pathOf(name), folder_.pathOf(aside))) {
        folder_.forget(folder_.tracked().back());
        return false;
    }
    if (const auto remark = unshareable_.extract(name)) {
        remarks_[remark.mapped()] = {aside, FileRemark::Why::MyVersion};
    }
    return true;
}

bool RoomMaker::clear(const std::string& folder, const std::string& key) {
    Listing& listing = listingOf(folder);
    const auto there = listing.find(key);
    if (there == listing.end()) {
        return true;
    }
    const std::string name = folder + there->second.name;
    const bool cleared = there->second.kind == DiskItem::Kind::Folder
                             ? static_cast<bool>(folder_.disk.remove(folder_.pathOf(name)))
                             : unshareable_.contains(name) && moveAside(name);
    return cleared && listing.erase(key) > 0;
}

std::optional<std::string> RoomMaker::prepareFolder(std::string_view name) {
    if (const auto known = folders_.find(name); known != folders_.end()) {
        return known->second;
    }
    const std::string_view bare = name.substr(0, name.size() - 1);
    const std::string last(bare.substr(folderPart(bare).size()));
    std::optional<std::string> made;
    if (const auto parent = prepareFolder(folderPart(bare))) {
        const std::string key = folder_.site.rules.folded(last);
        const Listing& listing = listingOf(*parent);
        if (const auto there = listing.find(key);
            there != listing.end() && there->second.kind == DiskItem::Kind::Folder) {
            made = *parent + there->second.name + '/';
        } else if (clear(*parent, key) && folder_.disk.makeFolder(folder_.pathOf(*parent + last))) {
            made = *parent + last + '/';
            listings_.try_emplace(*made);
        }
    }
    return folders_.emplace(name, made).first->second;
}

std::optional<std::string> RoomMaker::prepare(const std::string& name) {
    const auto folder = prepareFolder(folderPart(name));
    const std::string last = name.substr(folderPart(name).size());
    return folder && (last.empty() || clear(*folder, folder_.site.rules.folded(last))) ? std::optional(*folder + last)
                                                                                       : std::nullopt;
}

void RoomMaker::prune(const std::vector<std::string>& names, const std::unordered_set<std::string>& kept) {
    std::set<std::string> folders;
    for (const std::string& name : names) {
        for (std::string_view above = folderPart(name); !above.empty() && folders.emplace(above).second;) {
            above = folderPart(above.substr(0, above.size() - 1));
        }
    }
    const auto bare = [](std::string_view name) { return name.substr(0, name.size() - 1); };
    // From the top down, so that none is reached through a link.
    std::set<std::string, std::greater<>> real;
    for (const std::string& name : folders) {
        const std::string_view parent = folderPart(bare(name));
        const auto item =
            parent.empty() || real.contains(parent) ? folder_.disk.look(folder_.pathOf(bare(name))) : std::nullopt;
        if (item && item->kind == DiskItem::Kind::Folder) {
            real.insert(name);
        }
    }
    for (const std::string& name : real) {
        if (!kept.contains(name)) {
            std::ignore = folder_.disk.remove(folder_.pathOf(bare(name)));
        }
    }
}

} // namespace stile
