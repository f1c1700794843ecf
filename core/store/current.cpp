#include "store/current.h"

#include <numeric>
#include <ranges>
#include <unordered_map>
#include <unordered_set>

namespace stile {

/// The newest version at or above a place, and the newest without a note.
struct Fates::Erasers {
    VersionIndex place = noVersion;
    VersionIndex newest = noVersion;
    VersionIndex newestPlain = noVersion;
};

Fates::Fates(const Versions& versions, const meadowcap::StopNotices& notices, Timestamp latest,
             const std::function<bool(const Version&)>& ignored)
    : all_(versions.all), order_(all_.size()), fates_(all_.size(), Fate::Current), replacedBy_(all_.size(), noVersion) {
    std::vector<std::vector<const meadowcap::StopNotice*>> stoppers;
    stoppers.reserve(versions.chains.size());
    for (const WriteChain& each : versions.chains) {
        stoppers.push_back(notices.deciding(each.chain));
    }
    for (VersionIndex index = 0; index < all_.size(); ++index) {
        const Version& version = all_[index];
        const auto keeps = [&](const meadowcap::StopNotice* notice) {
            return notice->keeps(markOf(version, notice->terms().space));
        };
        if (version.dropped || !std::ranges::all_of(stoppers[version.chain], keeps) || (ignored && ignored(version))) {
            fates_[index] = Fate::SetAside;
        } else if (version.time > latest) {
            fates_[index] = Fate::Ahead;
            nextDate_ = std::min(version.time, nextDate_.value_or(version.time));
        }
    }

    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::sort(order_, {}, [&](VersionIndex index) {
        const Version& version = all_[index];
        return std::tie(version.section, version.path, version.time, version.digest, version.size, version.key);
    });
    // A path comes directly before those below it, so the places above the present one form a stack.
    std::vector<Erasers> above;
    eachPlace([&](std::span<const VersionIndex> place) {
        const Version& first = all_[place.front()];
        while (!above.empty() && (all_[above.back().place].section != first.section ||
                                  !all_[above.back().place].path.isPrefixOf(first.path))) {
            above.pop_back();
        }
        above.push_back(above.empty() ? Erasers() : above.back());
        above.back().place = place.front();
        judgePlace(place, above.back());
    });
}

bool Fates::isNewer(VersionIndex a, VersionIndex b) const {
    const auto rank = [&](VersionIndex index) {
        return std::tie(all_[index].time, all_[index].digest, all_[index].size);
    };
    return a != noVersion && (b == noVersion || rank(a) > rank(b));
}

void Fates::judgePlace(std::span<const VersionIndex> place, Erasers& erasers) {
    // Anyone can strip a note off, so a version that is known with one counts with it.
    std::unordered_set<VersionId> noted;
    std::unordered_map<VersionId, VersionIndex> replacers;
    for (const VersionIndex index : place.size() > 1 ? place : place.first(0)) {
        if (const Version& version = all_[index]; counts(index) && version.note) {
            noted.insert(version.id);
            for (const VersionId& old : version.note->replaces) {
                replacers[old] = index;
            }
        }
    }
    const auto isPlain = [&](VersionIndex index) { return !all_[index].note && !noted.contains(all_[index].id); };
    for (const VersionIndex index : place) {
        if (counts(index) && isNewer(index, erasers.newest)) {
            erasers.newest = index;
        }
        if (counts(index) && isPlain(index) && isNewer(index, erasers.newestPlain)) {
            erasers.newestPlain = index;
        }
    }
    for (const VersionIndex index : place) {
        const VersionIndex eraser = isPlain(index) ? erasers.newest : erasers.newestPlain;
        const auto named = replacers.find(all_[index].id);
        if (!counts(index)) {
            continue;
        }
        if (named != replacers.end() && all_[named->second].time > all_[index].time) {
            replacedBy_[index] = named->second;
        } else if (isNewer(eraser, index)) {
            replacedBy_[index] = eraser;
        }
        fates_[index] = replacedBy_[index] == noVersion ? Fate::Current : Fate::Replaced;
    }
}

bool Fates::isLive(VersionIndex version) const {
    return (fates_[version] == Fate::Current || fates_[version] == Fate::Ahead) && all_[version].size > 0;
}

std::span<const VersionIndex> Fates::at(const UserKey& section, const Path& path) const {
    return std::ranges::equal_range(order_, std::tie(section, path), {}, [&](VersionIndex index) {
        return std::tie(all_[index].section, all_[index].path);
    });
}

void Fates::eachPlace(const std::function<void(std::span<const VersionIndex>)>& visit) const {
    for (auto first = order_.begin(); first != order_.end();) {
        const auto end = std::find_if(first + 1, order_.end(), [&](VersionIndex index) {
            return all_[index].path != all_[*first].path || all_[index].section != all_[*first].section;
        });
        visit({first, end});
        first = end;
    }
}

std::vector<ShownFile> Fates::shownAt(std::span<const VersionIndex> place) const {
    std::vector<ShownFile> shown;
    std::map<willow::Digest, std::size_t> byContent;
    for (const VersionIndex index : place) {
        const Version& version = all_[index];
        if (fates_[index] != Fate::Current || version.isDeletion()) {
            continue;
        }
        if (place.size() == 1) {
            return {{{index}}};
        }
        const auto [same, added] = byContent.try_emplace(version.digest, shown.size());
        std::vector<VersionIndex>& versions = (added ? shown.emplace_back() : shown[same->second]).versions;
        if (versions.empty() || all_[versions.back()].id != version.id) {
            versions.push_back(index);
        }
    }
    if (shown.size() > 1) {
        findBranches(place, shown);
    }
    return shown;
}

/// The name goes by where each branch began, so that editing one of the files does not make them swap names.
void Fates::findBranches(std::span<const VersionIndex> place, std::vector<ShownFile>& shown) const {
    constexpr std::size_t several = ~std::size_t{0};
    std::unordered_map<VersionId, std::size_t> branchOf;
    const auto reach = [&](const VersionId& id, std::size_t branch) {
        if (const auto [known, added] = branchOf.try_emplace(id, branch); known->second != branch) {
            known->second = several;
        }
    };
    for (std::size_t branch = 0; branch < shown.size(); ++branch) {
        shown[branch].branch = shown[branch].versions.front();
        for (const VersionIndex index : shown[branch].versions) {
            reach(all_[index].id, branch);
        }
    }
    for (const VersionIndex index : std::views::reverse(place)) {
        const Version& version = all_[index];
        const auto found = branchOf.find(version.id);
        if (found == branchOf.end() || !counts(index)) {
            continue;
        }
        const std::size_t branch = found->second;
        if (branch != several) {
            shown[branch].branch = index;
        }
        for (const VersionId& old : version.note ? std::span(version.note->replaces) : std::span<const VersionId>()) {
            reach(old, branch);
        }
    }
    std::ranges::sort(shown, [&](const ShownFile& a, const ShownFile& b) { return isNewer(a.branch, b.branch); });
    shown.front().branch = noVersion;
}

} // namespace stile
