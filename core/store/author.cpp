#include "store/author.h"

#include "platform/cores.h"

namespace stile {

bool Author::covers(Version& version) const {
    const auto found =
        std::ranges::find_if(chains_, [&](const WriteChain& each) { return version.isIn(each.chain.grantedArea()); });
    version.chain = static_cast<std::uint32_t>(found - chains_.begin());
    return found != chains_.end();
}

bool Author::coversNew(Version& version) const {
    if (covers(version)) {
        return true;
    }
    for (const WriteChain& each : chains_) {
        const Area area = each.chain.grantedArea();
        if (const Timestamp start = area.times.start; start > version.time &&
                                                      start.micros - version.time.micros <= clockSlackMicros &&
                                                      area.includes(version.section, version.path, start)) {
            version.time = start;
            return covers(version);
        }
    }
    return false;
}

bool Author::everCovered(const Version& version) const {
    return std::ranges::any_of(chains_, [&](const WriteChain& each) {
        return each.chain.grantedArea().includesPlaceOf({version.section, version.path});
    });
}

Outcome<std::vector<VersionIndex>> Author::write(FileStore& store, std::span<const Version> drafts) const {
    constexpr std::size_t atOnce = 4096;
    std::map<std::uint32_t, SecretKey> keys;
    for (const Version& draft : drafts) {
        if (!keys.contains(draft.chain)) {
            STILE_TRY(const SecretKey key, secrets_(chains_.at(draft.chain).chain.receiver()));
            keys.emplace(draft.chain, key);
        }
    }
    std::vector<VersionIndex> added;
    added.reserve(drafts.size());
    for (std::size_t first = 0; first < drafts.size(); first += atOnce) {
        std::vector<SignedVersion> some(std::min(atOnce, drafts.size() - first));
        onAllCores(some.size(), [&](std::size_t i) {
            Version& version = some[i].version = drafts[first + i];
            identify(version, chains_[version.chain]);
            some[i].signatures = signVersion(version, chains_[version.chain].chain.namespaceId, keys.at(version.chain));
        });
        for (SignedVersion& each : some) {
            each.version.chain = store.add(chains_[each.version.chain]);
            added.push_back(store.add(each));
        }
    }
    return added;
}

} // namespace stile
