#include "store/intake.h"

#include "platform/cores.h"

namespace stile {

void Refusals::add(const Path& path, const Problem& problem) {
    if (++count <= std::int64_t{mostNamed}) {
        first.emplace_back(path, problem);
    }
}

std::vector<bool> Intake::check(ClaimedVersions& claimed, FileStore* store) {
    for (const auto& [chain, fingerprint] : claimed.chains) {
        if (const auto [verdict, added] = verdicts_.try_emplace(fingerprint); added && chain.namespaceId != space_) {
            verdict->second = willow::Error{willow::Fault::OtherNamespace};
        } else if (added) {
            const auto valid = verify(chain);
            verdict->second = valid ? Outcome<>() : valid.error();
        }
    }
    std::vector<SignedVersion>& versions = claimed.versions;
    onAllCores(
        versions.size(),
        [&](std::size_t i) { identify(versions[i].version, claimed.chains[versions[i].version.chain]); }, 256);
    std::vector<std::size_t> fresh;
    for (std::size_t i = 0; i < versions.size(); ++i) {
        if (store == nullptr || store->find(versions[i].version.key) == noVersion) {
            fresh.push_back(i);
        }
    }
    std::vector<Outcome<>> verdicts(versions.size());
    onAllCores(fresh.size(), [&](std::size_t i) {
        const WriteChain& chain = claimed.chains[versions[fresh[i]].version.chain];
        const Outcome<>& valid = verdicts_.at(chain.fingerprint);
        verdicts[fresh[i]] = valid ? checkVersion(versions[fresh[i]], chain.chain) : valid;
    });
    std::vector<bool> sound;
    for (std::size_t i = 0; i < versions.size(); ++i) {
        sound.push_back(static_cast<bool>(verdicts[i]));
        if (!verdicts[i]) {
            refused.add(versions[i].version.path, verdicts[i].error());
        }
    }
    return sound;
}

std::vector<VersionIndex> Intake::take(ClaimedVersions& claimed, FileStore& store) {
    const std::vector<bool> sound = check(claimed, &store);
    std::vector<VersionIndex> places(sound.size(), noVersion);
    for (std::size_t i = 0; i < sound.size(); ++i) {
        if (sound[i]) {
            SignedVersion& each = claimed.versions[i];
            each.version.chain = store.add(claimed.chains[each.version.chain]);
            places[i] = store.add(each);
        }
    }
    return places;
}

} // namespace stile
