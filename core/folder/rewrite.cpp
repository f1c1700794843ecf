#include "folder/rewrite.h"

namespace stile {
namespace {

/// Those that `wanted` picks, that I may sign as they are, and that count in this space by no other chain.
std::vector<Version> toAuthorise(SpaceFolder& folder, const std::function<bool(VersionIndex)>& wanted) {
    std::vector<Version> drafts;
    folder.fates().eachPlace([&](std::span<const VersionIndex> place) {
        for (const VersionIndex index : place) {
            if (folder.isSendable(index) || !wanted(index)) {
                continue;
            }
            Version draft = folder.version(index);
            const auto standsFor = [&](VersionIndex other) {
                return folder.version(other).id == draft.id && folder.version(other).note == draft.note &&
                       folder.isSendable(other);
            };
            if (!draft.dropped && std::ranges::none_of(place, standsFor) && folder.context.author.covers(draft)) {
                drafts.push_back(std::move(draft));
            }
        }
    });
    return drafts;
}

std::vector<Version> lostToDeletions(SpaceFolder& folder) {
    std::vector<Version> drafts;
    const Fates& fates = folder.fates();
    fates.eachPlace([&](std::span<const VersionIndex> place) {
        const auto newest = std::find_if(place.rbegin(), place.rend(),
                                         [&](VersionIndex index) { return fates.of(index) == Fate::Current; });
        if (newest == place.rend() || !folder.version(*newest).isDeletion()) {
            return;
        }
        for (const ShownFile& file : fates.shownAt(place)) {
            const Version& mine = folder.version(file.versions.back());
            if (folder.context.myKeys.contains(folder.store.versions().writerOf(mine)) &&
                (mine.size == 0 || folder.has(mine.digest))) {
                Version draft = folder.draft(mine.section, mine.path, file.versions, false);
                draft.size = mine.size;
                draft.digest = mine.digest;
                drafts.insert(drafts.end(), folder.context.author.coversNew(draft) ? 1 : 0, draft);
            }
        }
    });
    return drafts;
}

} // namespace

Outcome<> carryOver(SpaceFolder& folder) {
    const FolderContext& context = folder.context;
    if (NamespaceId::from(folder.store.setting("space")) == context.space) {
        return {};
    }
    const auto counts = [&](VersionIndex index) {
        return context.iAmOwner && folder.fates().of(index) <= Fate::Replaced;
    };
    std::vector<VersionIndex> ahead;
    for (VersionIndex index = 0; index < folder.store.versions().all.size(); ++index) {
        ahead.insert(ahead.end(), folder.fates().of(index) == Fate::Ahead ? 1 : 0, index);
    }
    return folder.write(toAuthorise(folder, counts), [&] {
        // Or someone who was left behind could go on changing files, by dates that they chose beforehand.
        for (const VersionIndex index : ahead) {
            folder.store.drop(index);
        }
        folder.store.set("space", context.space.bytes);
        folder.forgetFates();
    });
}

Outcome<> upholdMine(SpaceFolder& folder) {
    const FolderContext& context = folder.context;
    const Versions& versions = folder.store.versions();
    const auto namesMe = [&](const meadowcap::StopNotice* notice) {
        return std::ranges::any_of(notice->terms().keys,
                                   [&](const UserKey& key) { return context.myKeys.contains(key); });
    };
    std::vector<bool> endedByName;
    endedByName.reserve(versions.chains.size());
    for (const WriteChain& each : versions.chains) {
        endedByName.push_back(std::ranges::any_of(context.notices.deciding(each.chain), namesMe));
    }
    STILE_CHECK(folder.write(toAuthorise(folder, [&](VersionIndex index) {
        const Version& version = versions.all[index];
        // What was set aside when I myself was ended stays out, even if I am invited again.
        return context.myKeys.contains(versions.writerOf(version)) &&
               (!endedByName[version.chain] || folder.fates().of(index) != Fate::SetAside);
    })));
    return folder.write(lostToDeletions(folder));
}

} // namespace stile
