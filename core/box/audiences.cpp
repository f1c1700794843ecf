#include "box/audiences.h"

namespace stile {

Audiences::Audiences(SpaceFolder& folder, const std::vector<BoxReader>& readers, const UserKey& me) {
    const std::vector<Version>& all = folder.store.versions().all;
    Timestamp newest;
    for (const Version& version : all) {
        newest = std::max(newest, version.time);
    }
    std::map<std::vector<Area>, std::vector<UserKey>> alike{{{Area()}, {me}}};
    for (BoxReader reader : readers) {
        // Members' access ends on different days, which makes no difference until then.
        for (Area& area : reader.areas) {
            area.times.end = area.times.end > newest ? std::nullopt : area.times.end;
        }
        alike[reader.areas].push_back(reader.key);
    }
    viewers_.resize(all.size());
    receivers_.resize(all.size());
    for (const auto& [areas, keys] : alike) {
        std::vector<bool> sent = versionsFor(folder, areas);
        widen(receivers_, sent, keys);
        for (VersionIndex index = 0; index < all.size(); ++index) {
            sent[index] = sent[index] && all[index].isInAny(areas);
        }
        widen(viewers_, sent, keys);
    }
}

void Audiences::widen(std::vector<Number>& numbers, const std::vector<bool>& versions, const std::vector<UserKey>& by) {
    std::map<Number, Number> wider;
    for (std::size_t index = 0; index < versions.size(); ++index) {
        if (!versions[index]) {
            continue;
        }
        const auto [next, added] = wider.try_emplace(numbers[index]);
        if (added) {
            std::set<UserKey> readers = audiences_[numbers[index]];
            readers.insert(by.begin(), by.end());
            const auto [same, fresh] = known_.try_emplace(readers, audiences_.size());
            audiences_.insert(audiences_.end(), fresh ? 1 : 0, readers);
            next->second = same->second;
        }
        numbers[index] = next->second;
    }
}

} // namespace stile
