#include "audit/folders.h"

namespace stile {

Folders::Folders(const std::vector<Step>& steps) {
    const auto hash = [](const Folder& folder) {
        return std::hash<std::string_view>{}(folder.name) + (folder.parent * std::size_t{0x9e3779b1});
    };
    std::unordered_map<Folder, FolderIndex, decltype(hash)> numbers(steps.size() / 2, hash);
    ofLink_.reserve(steps.size());
    for (const Step& step : steps) {
        // A step's folder lies inside its parent's, and mostly is the same.
        const bool root = step.parent == noStep;
        FolderIndex folder = root ? top : ofLink_[step.parent];
        const std::size_t known = root ? 0 : steps[step.parent].grant.area.path.size();
        if (step.grant.area.path.size() > known) {
            const std::vector<std::string_view> names = step.grant.area.path.components();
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
