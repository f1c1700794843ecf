#include "folder/share.h"

#include "platform/cores.h"

namespace stile {
namespace {

using Why = FileRemark::Why;

/// Fewer deletions than this are never asked about.
constexpr std::size_t fewestForAMassDeletion = 5;
/// An editor may keep a file open for hours after it has saved it.
constexpr std::chrono::seconds longestPauseInWriting{60};

class ChangeSharer {
public:
    ChangeSharer(SpaceFolder& folder, Scan& found, const SharingChoices& choices)
        : folder_(folder), found_(found), choices_(choices) {}

    Outcome<std::int64_t> run(const Task& task) {
        std::ranges::sort(found_.changes, {}, &Scan::Change::name);
        for (const Tracked* file : found_.gone) {
            deleted_.insert(file->shows.begin(), file->shows.end());
        }
        for (Scan::Change& change : found_.changes) {
            consider(change);
        }
        STILE_CHECK(readAll(task));
        return folder_.store.write([&] { return record(); });
    }

private:
    /// A change whose content has to be read.
    struct Candidate {
        Scan::Change* change;
        Path path;
        willow::Digest digest;
        std::optional<Why> obstacle;
    };

    void remark(const std::string& name, Why why) {
        // An empty folder that stays at home is no news.
        if (!name.ends_with('/')) {
            found_.remarks.push_back({name, why});
        }
    }

    [[nodiscard]] Why whyNotCovered(const Version& version) const {
        if (folder_.context.ended) {
            return Why::Ended;
        }
        return folder_.context.author.everCovered(version) ? Why::PastMyEnd : Why::NotAllowed;
    }

    /// A folder on the disk may have another name than its path does.
    const Path* pathOfFolder(std::string_view name) {
        if (folders_.empty()) {
            folders_.emplace(std::string(), Path());
            for (const Tracked& file : folder_.tracked()) {
                Path path = file.shows.empty() ? Path() : folder_.version(file.shows.front()).path;
                for (std::string_view above = folderPart(file.name); path.size() > 1;
                     above = folderPart(above.substr(0, above.size() - 1))) {
                    path = path.prefix(path.size() - 1);
                    if (!folders_.emplace(above, path).second) {
                        break;
                    }
                }
            }
        }
        if (const auto known = folders_.find(name); known != folders_.end()) {
            return &known->second;
        }
        const auto path = pathOfFile(name.substr(0, name.size() - 1));
        return path ? &folders_.emplace(name, *path).first->second : nullptr;
    }

    std::optional<Path> pathOfFile(std::string_view name) {
        const Path* parent = pathOfFolder(folderPart(name));
        const auto path = parent != nullptr
                              ? parent->appended(folder_.site.rules.shared(name.substr(folderPart(name).size())))
                              : willow::Error{willow::Fault::PathTooLong};
        return path ? std::optional(*path) : std::nullopt;
    }

    /// Where a new file goes: its own section first. `chain` is out of range if I may not write it at all.
    Version draftNew(const Path& path, const std::optional<UserKey>& preferred) {
        std::vector<UserKey> sections =
            folder_.site.section ? std::vector{*folder_.site.section} : folder_.context.ownSections;
        if (preferred && !folder_.site.section) {
            sections.insert(sections.begin(), *preferred);
        }
        std::optional<Version> nearest;
        for (const UserKey& section : sections) {
            Version draft = folder_.draft(section, path, {}, false);
            if (folder_.context.author.coversNew(draft)) {
                return draft;
            }
            nearest = !nearest || folder_.context.author.everCovered(draft) ? draft : nearest;
        }
        return nearest.value_or(Version{.path = path});
    }

    /// The current versions at a path that no file here shows yet.
    const std::vector<const LaidOut*>& unplacedAt(const Path& path) {
        if (!unplaced_) {
            std::unordered_set<VersionIndex> placed;
            for (const Tracked& file : folder_.tracked()) {
                if (file.found != Tracked::Found::Gone) {
                    placed.insert(file.shows.begin(), file.shows.end());
                }
            }
            unplaced_.emplace();
            for (const LaidOut& item : folder_.layout()) {
                if (std::ranges::none_of(item.shows, [&](VersionIndex index) { return placed.contains(index); })) {
                    (*unplaced_)[folder_.version(item.shows.front()).path].push_back(&item);
                }
            }
        }
        static const std::vector<const LaidOut*> none;
        const auto found = unplaced_->find(path);
        return found == unplaced_->end() ? none : found->second;
    }

    /// Whether an empty folder is only waiting for files, as after a crash.
    bool awaitsFiles(const Path& path) {
        if (!unplacedAt(path).empty()) {
            return false;
        }
        const Path folder = path.prefix(path.size() - 1);
        for (auto below = unplaced_->upper_bound(folder); below != unplaced_->end() && folder.isPrefixOf(below->first);
             ++below) {
            const std::vector<VersionIndex>& shows = below->second.front()->shows;
            if (std::ranges::none_of(shows, [&](VersionIndex index) { return deleted_.contains(index); })) {
                return true;
            }
        }
        return false;
    }

    /// Spares the reading of what could not be shared anyway.
    void consider(Scan::Change& change) {
        const Tracked* before = change.before;
        const auto path = before != nullptr ? folder_.version(before->shows.front()).path : pathOfFile(change.name);
        if (!path || change.stamp.size > largestFile) {
            remark(change.name, path ? Why::TooLarge : Why::NameTooLong);
            return;
        }
        if (change.name.ends_with('/') && (folder_.site.rules.spelling == Spelling::Sneakerweb || awaitsFiles(*path))) {
            return;
        }
        const auto sameSize = [&](const LaidOut* item) {
            return folder_.version(item->shows.front()).size == change.stamp.size;
        };
        const bool knownAltered =
            before != nullptr && before->state == Tracked::State::Altered && before->found == Tracked::Found::Same;
        if (knownAltered || (before == nullptr && std::ranges::none_of(unplacedAt(*path), sameSize))) {
            Version draft = knownAltered ? folder_.draft(folder_.version(before->shows.front()).section, *path,
                                                         before->shows, false)
                                         : draftNew(*path, {});
            if (!folder_.context.author.coversNew(draft)) {
                remark(change.name, whyNotCovered(draft));
                return;
            }
        }
        candidates_.push_back({&change, *path, willow::william3({})});
    }

    Outcome<> readAll(const Task& task) {
        std::uint64_t total = 0;
        for (const Candidate& candidate : candidates_) {
            total += candidate.change->stamp.size;
        }
        Meter meter(task, Tr::tr("Reading the files…"), total);
        readAt_ = diskTime();
        onAllCores(
            candidates_.size(),
            [&](std::size_t i) {
                if (!candidates_[i].change->name.ends_with('/') && !task.cancelled()) {
                    candidates_[i].obstacle = read(candidates_[i], meter);
                }
            },
            1);
        return task.cancelled() ? Cause::Cancelled : Outcome<>();
    }

    std::optional<Why> read(Candidate& candidate, Meter& meter) const {
        const Content content{folder_.pathOf(candidate.change->name), candidate.change->stamp};
        const std::chrono::nanoseconds age(readAt_ - content.stamp.modified);
        if (choices_.quiet.count() > 0 && std::chrono::abs(age) < choices_.quiet &&
            candidate.change->stamp !=
                (candidate.change->before != nullptr ? candidate.change->before->stamp : FileStamp())) {
            return Why::BeingWritten;
        }
        if (std::chrono::abs(age) < longestPauseInWriting) {
            if (const auto file = folder_.disk.open(content.path); file && (*file)->isOpenForWriting()) {
                return Why::BeingWritten;
            }
        }
        const auto digest = digestOf(folder_.disk, content, meter);
        if (!digest) {
            return digest.error().cause == Cause::ChangedMeanwhile ? Why::BeingWritten : Why::Unreadable;
        }
        candidate.digest = *digest;
        return std::nullopt;
    }

    void noteSeen(Tracked& file, const Scan::Change& change, Tracked::State state) {
        file.name = change.name;
        file.stamp = change.stamp;
        file.state = state;
        file.found = Tracked::Found::Same;
        file.doubtful = !file.isFolder() && isTooRecent(change.stamp.changed, readAt_);
        folder_.save(file);
    }

    [[nodiscard]] std::pair<UserKey, Path> placeOf(const Tracked& file) const {
        const Version& shown = folder_.version(file.shows.front());
        return {shown.section, shown.path};
    }

    /// Sees to all that needs no new version, and leaves the rest in `candidates_`.
    void recognise() {
        std::multimap<Path, Tracked*> goneByPath;
        for (Tracked* file : found_.gone) {
            if (file->state == Tracked::State::Aside) {
                folder_.forget(*file);
            } else {
                goneByPath.emplace(placeOf(*file).second, file);
            }
        }
        std::unordered_set<const LaidOut*> adopted;
        std::erase_if(candidates_, [&](Candidate& candidate) {
            Scan::Change& change = *candidate.change;
            if (candidate.obstacle) {
                remark(change.name, *candidate.obstacle);
                return true;
            }
            // Another spelling of a name that is gone is the same file.
            if (const auto gone =
                    change.before == nullptr ? goneByPath.extract(candidate.path) : decltype(goneByPath)::node_type()) {
                change.before = gone.mapped();
                change.before->found = Tracked::Found::Changed;
            }
            if (change.before != nullptr && folder_.version(change.before->shows.front()).digest == candidate.digest) {
                noteSeen(*change.before, change, Tracked::State::Shown);
                return true;
            }
            for (const LaidOut* item :
                 change.before == nullptr ? std::span(unplacedAt(candidate.path)) : std::span<const LaidOut* const>()) {
                if (folder_.version(item->shows.front()).digest == candidate.digest && adopted.insert(item).second) {
                    noteSeen(folder_.tracked().emplace_back(Tracked{.shows = item->shows}), change,
                             Tracked::State::Shown);
                    folder_.unsettle();
                    return true;
                }
            }
            return false;
        });
        std::erase_if(found_.gone, [](const Tracked* file) {
            return file->found != Tracked::Found::Gone || file->state == Tracked::State::Forgotten;
        });
    }

    /// Leaves in `found_.gone` what is to be deleted for everyone.
    void holdMassDeletion() {
        std::unordered_set<willow::Digest> elsewhere;
        for (const Candidate& candidate : candidates_) {
            elsewhere.insert(candidate.digest);
        }
        const auto isLost = [&](const Tracked* file) {
            Version deletion = folder_.draft(placeOf(*file).first, placeOf(*file).second, file->shows, true);
            return !file->isFolder() && !elsewhere.contains(folder_.version(file->shows.front()).digest) &&
                   folder_.context.author.coversNew(deletion);
        };
        const auto lost = static_cast<std::size_t>(std::ranges::count_if(found_.gone, isLost));
        const auto files = static_cast<std::size_t>(std::ranges::count_if(folder_.tracked(), [](const Tracked& file) {
            return file.state <= Tracked::State::Altered && !file.isFolder();
        }));
        const bool most = lost >= fewestForAMassDeletion && 2 * lost > files;
        if (!most || choices_.massDeletion == MassDeletion::Share) {
            return;
        }
        std::erase_if(found_.gone, [&](Tracked* file) {
            if (!isLost(file) && !file->isFolder()) {
                return false;
            }
            if (choices_.massDeletion == MassDeletion::BringBack) {
                folder_.forget(*file);
                folder_.unsettle();
            } else {
                remark(file->name, Why::DeletionHeld);
            }
            return true;
        });
    }

    Outcome<std::int64_t> shareDeletions() {
        std::vector<Version> drafts;
        std::int64_t files = 0;
        for (Tracked* file : found_.gone) {
            std::set<UserKey> sections;
            for (const VersionIndex index : file->shows) {
                const Version shown = folder_.version(index);
                if (!sections.insert(shown.section).second) {
                    continue;
                }
                if (Version draft = folder_.draft(shown.section, shown.path, file->shows, true);
                    folder_.context.author.coversNew(draft)) {
                    drafts.push_back(std::move(draft));
                    files += file->isFolder() ? 0 : 1;
                    movedFrom_.emplace(shown.digest, shown.section);
                } else {
                    remark(file->name, Why::MayNotDelete);
                }
            }
            folder_.forget(*file);
            folder_.unsettle();
        }
        STILE_CHECK(folder_.context.author.write(folder_.store, drafts));
        return files;
    }

    Outcome<std::int64_t> shareContents() {
        std::multimap<std::pair<UserKey, Path>, std::string_view> taken;
        const bool anyNew =
            std::ranges::any_of(candidates_, [](const Candidate& each) { return each.change->before == nullptr; });
        for (const Tracked& file : folder_.tracked()) {
            if (anyNew && file.state <= Tracked::State::Altered && file.found != Tracked::Found::Gone) {
                taken.emplace(placeOf(file), file.name);
            }
        }
        // A file that shows the same path under another name is no obstacle: the new one becomes a second version.
        const auto take = [&](const Version& draft, const std::string& name) {
            const NameRules& rules = folder_.site.rules;
            const auto [first, end] = taken.equal_range({draft.section, draft.path});
            const bool spelt = std::any_of(
                first, end, [&](const auto& other) { return rules.canonical(other.second) == rules.canonical(name); });
            taken.emplace(std::pair(draft.section, draft.path), name);
            return !spelt;
        };
        std::vector<Version> drafts;
        std::vector<Scan::Change*> changes;
        for (const auto& [change, path, digest, obstacle] : candidates_) {
            Tracked* before = change->before;
            // A file that was renamed stays whose it was.
            const auto moved = change->stamp.size > 0 ? movedFrom_.find(digest) : movedFrom_.end();
            Version draft =
                before != nullptr
                    ? folder_.draft(placeOf(*before).first, path, before->shows, false)
                    : draftNew(path, moved == movedFrom_.end() ? std::nullopt : std::optional(moved->second));
            draft.size = change->stamp.size;
            draft.digest = digest;
            if (!folder_.context.author.coversNew(draft)) {
                remark(change->name, whyNotCovered(draft));
                if (before != nullptr) {
                    noteSeen(*before, *change, Tracked::State::Altered);
                }
            } else if (before == nullptr && !take(draft, change->name)) {
                remark(change->name, Why::NameTaken);
            } else {
                drafts.push_back(std::move(draft));
                changes.push_back(change);
            }
        }
        candidates_ = {};
        taken = {};
        // Or a power cut could empty a file that was just saved, and that would be shared as its next version.
        STILE_CHECK(drafts.empty() ? Outcome<>() : folder_.disk.flush(folder_.site.root));
        STILE_TRY(const std::vector<VersionIndex> added, folder_.context.author.write(folder_.store, drafts));
        for (std::size_t i = 0; i < added.size(); ++i) {
            Tracked& file = changes[i]->before != nullptr ? *changes[i]->before : folder_.tracked().emplace_back();
            file.shows = {added[i]};
            noteSeen(file, *changes[i], Tracked::State::Shown);
        }
        return std::ranges::count_if(changes, [](const Scan::Change* change) { return !change->name.ends_with('/'); });
    }

    Outcome<std::int64_t> record() {
        recognise();
        holdMassDeletion();
        STILE_TRY(const std::int64_t deleted, shareDeletions());
        STILE_TRY(const std::int64_t written, shareContents());
        return deleted + written;
    }

    SpaceFolder& folder_;
    Scan& found_;
    const SharingChoices& choices_;
    std::int64_t readAt_ = 0;
    std::vector<Candidate> candidates_;
    std::map<std::string, Path, std::less<>> folders_;
    /// Points into the layout, and so lasts only until a version is added.
    std::optional<std::map<Path, std::vector<const LaidOut*>>> unplaced_;
    std::unordered_set<VersionIndex> deleted_;
    std::unordered_map<willow::Digest, UserKey> movedFrom_;
};

} // namespace

Outcome<std::int64_t> shareChanges(SpaceFolder& folder, Scan& found, const SharingChoices& choices, const Task& task) {
    return found.changes.empty() && found.gone.empty() ? 0 : ChangeSharer(folder, found, choices).run(task);
}

} // namespace stile
