#include "audit/folders.h"

namespace stile {

Folders::Folders(const std::vector<Link>& links) {
    const auto hash = [](const Folder& folder) {
        return std::hash<std::string_view>{}(folder.name) + (folder.parent * std::size_t{0x9e3779b1});
    };
    std::unordered_map<Folder, FolderIndex, decltype(hash)> numbers(links.size() / 2, hash);
    ofLink_.reserve(links.size());
    for (const Link& link : links) {
        // A link's folder lies inside its parent's, and mostly is the same.
        const bool root = link.parent == noLink;
        FolderIndex folder = root ? top : ofLink_[link.parent];
        const std::size_t known = root ? 0 : links[link.parent].grant.area.path.size();
        if (link.grant.area.path.size() > known) {
            const std::vector<std::string_view> names = link.grant.area.path.components();
            for (const std::string_view name : std::span(names).subspan(known)) {
                const auto [place, added] = numbers.try_emplace({folder, name}, all_.size());
                if (added) {
                    all_.push_back(place->first);
                }
                folder = place->second;
            }
        }
        ofLink_.push_back(folder);
    }
}

} // namespace stile
