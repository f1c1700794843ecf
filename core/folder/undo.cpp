#include "folder/undo.h"

namespace stile {
namespace {

/// Content has lain on the shelf for weeks, so it is checked before it is signed again.
bool isStillHere(SpaceFolder& folder, const Version& version, const Task& task) {
    Meter meter(task, {}, 0);
    const auto content = folder.contentOf(version.digest);
    const auto digest = content ? digestOf(folder.disk, *content, meter) : Outcome<willow::Digest>(Cause::Empty);
    return version.size == 0 || (digest && *digest == version.digest);
}

class Undoer {
public:
    explicit Undoer(SpaceFolder& folder) : folder_(folder) {}

    /// `earlier` is null to delete.
    void put(const Version& at, const Version* earlier, std::span<const VersionIndex> replaced, bool checked,
             const Task& task) {
        Version draft = folder_.draft(at.section, at.path, replaced, earlier == nullptr);
        if (earlier != nullptr) {
            draft.size = earlier->size;
            draft.digest = earlier->digest;
        }
        if (!folder_.context.author.coversNew(draft)) {
            undone_.notAllowed.push_back(at.path);
        } else if (draft.size > 0 && !(checked ? isStillHere(folder_, draft, task) : folder_.has(draft.digest))) {
            undone_.lacking.push_back(at.path);
        } else {
            (earlier == nullptr ? undone_.removed : undone_.restored) +=
                (earlier == nullptr ? at : *earlier).isFolder() ? 0 : 1;
            drafts_.push_back(std::move(draft));
        }
    }

    Outcome<Undone> finish(bool preview, const Task& task) {
        if (task.cancelled()) {
            return Cause::Cancelled;
        }
        STILE_CHECK(preview ? Outcome<>() : folder_.write(drafts_));
        return undone_;
    }

private:
    SpaceFolder& folder_;
    std::vector<Version> drafts_;
    Undone undone_;
};

} // namespace

VersionIndex versionBefore(SpaceFolder& folder, const Path& path) {
    const std::vector<Version>& all = folder.store.versions().all;
    std::vector<VersionIndex> here;
    std::set<std::pair<UserKey, willow::Digest>> current;
    for (VersionIndex index = 0; index < all.size(); ++index) {
        if (const Version& version = all[index];
            version.path == path && folder.shows(version) && !version.isDeletion()) {
            if (folder.fates().of(index) == Fate::Current) {
                current.emplace(version.section, version.digest);
            } else if (folder.fates().of(index) == Fate::Replaced &&
                       (version.size == 0 || folder.has(version.digest))) {
                here.push_back(index);
            }
        }
    }
    std::erase_if(here, [&](VersionIndex index) { return current.contains({all[index].section, all[index].digest}); });
    return here.empty() ? noVersion : std::ranges::max(here, {}, [&](VersionIndex index) { return all[index].time; });
}

Outcome<Undone> bringBack(SpaceFolder& folder, VersionIndex version, const Task& task) {
    const Version earlier = folder.version(version);
    std::vector<VersionIndex> replaced;
    std::ranges::copy_if(folder.fates().at(earlier.section, earlier.path), std::back_inserter(replaced),
                         [&](VersionIndex index) { return folder.fates().of(index) == Fate::Current; });
    Undoer undoer(folder);
    undoer.put(earlier, &earlier, replaced, true, task);
    return undoer.finish(false, task);
}

Outcome<Undone> undoChangesBy(SpaceFolder& folder, const std::set<UserKey>& keys, Timestamp since, bool preview,
                              const Task& task) {
    const Versions& versions = folder.store.versions();
    // By id, since a move signs their versions again under the owner's key.
    std::unordered_set<VersionId> theirs;
    for (const Version& version : versions.all) {
        if (keys.contains(versions.writerOf(version)) && version.time >= since) {
            theirs.insert(version.id);
        }
    }
    const auto isTheirs = [&](const Version& version) { return theirs.contains(version.id); };
    const Fates& now = folder.fates();
    const Fates without(versions, folder.context.notices, folder.context.latest, isTheirs);
    Undoer undoer(folder);
    now.eachPlace([&](std::span<const VersionIndex> place) {
        std::vector<VersionIndex> replaced;
        const Version* earlier = nullptr;
        bool showsTheirs = false;
        for (const VersionIndex index : place) {
            const Version& version = versions.all[index];
            if (now.of(index) == Fate::Current && isTheirs(version)) {
                replaced.push_back(index);
                showsTheirs = showsTheirs || !version.isDeletion();
            } else if (without.of(index) == Fate::Current && (now.of(index) == Fate::Replaced || replaced.empty())) {
                // Oldest first: a later version by someone else leaves nothing to bring back.
                earlier = now.of(index) == Fate::Replaced && !version.isDeletion() ? &version : nullptr;
            }
        }
        const Version& at = versions.all[replaced.empty() ? place.front() : replaced.back()];
        const bool unchanged = earlier != nullptr && showsTheirs && at.digest == earlier->digest;
        if (folder.shows(at) && !unchanged && (earlier != nullptr || showsTheirs)) {
            undoer.put(at, earlier, replaced, !preview, task);
        }
    });
    return undoer.finish(preview, task);
}

} // namespace stile
