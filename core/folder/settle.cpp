#include "folder/settle.h"

#include "folder/history.h"
#include "folder/rewrite.h"
#include "folder/room_maker.h"
#include "folder/true_size.h"

namespace stile {
namespace {

constexpr std::int64_t secondsInADay = 86'400;

class Settler {
public:
    Settler(SpaceFolder& folder, FileRemarks& remarks)
        : folder_(folder), remarks_(remarks), layout_(folder.layout()), room_(folder, remarks),
          served_(layout_.size()) {}

    Outcome<Settled> run(const Task& task) {
        if (layout_.size() > mostFiles) {
            return Cause::PastFileLimits;
        }
        folder_.store.write([&] { plan(); });
        if (task.cancelled()) {
            return Cause::Cancelled;
        }
        task.report(Tr::tr("Putting the files in place…"));
        STILE_CHECK(takeOut());
        STILE_CHECK(putIn());
        folder_.store.write([&] { tidyShelf(folder_, shelved_); });
        return summary();
    }

    [[nodiscard]] bool leftWork() const { return leftWork_; }

private:
    [[nodiscard]] const Version& versionOf(const std::vector<VersionIndex>& shows) const {
        return folder_.version(shows.front());
    }

    [[nodiscard]] bool mayEdit(const Version& version) const {
        Version now{version.section, version.path, folder_.context.presentIn(version.section)};
        return folder_.context.author.coversNew(now);
    }

    void blocked(const std::string& name) {
        remarks_.push_back({name, FileRemark::Why::Blocked});
        leftWork_ = true;
    }

    [[nodiscard]] Settled summary() const {
        const Fates& fates = folder_.fates();
        Settled settled{std::ssize(touched_)};
        for (const LaidOut* item : arriving_) {
            if (const Version& version = versionOf(item->shows);
                fates.shownAt(fates.at(version.section, version.path)).size() > 1) {
                settled.conflicts.insert(version.path);
            }
        }
        for (const Tracked* file : leaving_) {
            const Version& version = versionOf(file->shows);
            const VersionIndex by = fates.replacedBy(file->shows.front());
            // What is elsewhere in the folder now was only renamed.
            if (by != noVersion && folder_.version(by).isDeletion() &&
                fates.shownAt(fates.at(version.section, version.path)).empty() &&
                folder_.holderOf(version.digest) == nullptr) {
                settled.deleted[folder_.store.versions().writerOf(folder_.version(by))].push_back(version.path);
            }
        }
        return settled;
    }

    void keep(Tracked& file, const LaidOut& item) {
        const bool readOnly = !file.isFolder() && !mayEdit(versionOf(item.shows));
        const std::string path = folder_.pathOf(file.name);
        const bool flips = readOnly != file.readOnly && file.hasContent() &&
                           folder_.disk.look(path).value_or(DiskItem()).stamp == file.stamp;
        if (flips) {
            folder_.disk.setAttributes(path, !readOnly, {});
            file.stamp.changed = folder_.disk.look(path).value_or(DiskItem()).stamp.changed;
            file.readOnly = readOnly;
        }
        if (std::exchange(file.shows, item.shows) != item.shows || flips) {
            folder_.save(file);
        }
        if (file.isFolder()) {
            keptFolders_.insert(file.name);
        }
    }

    /// A folder that could not be removed keeps its case, and so does what arrives in it.
    std::string_view nameInAnotherCase(const Tracked& file) {
        const NameRules& rules = folder_.site.rules;
        if (rules.ignoresCase && names_.empty()) {
            for (const LaidOut& item : layout_) {
                names_.emplace(item.shows.front(), item.name);
            }
        }
        const auto due = names_.find(file.shows.front());
        return due != names_.end() && rules.folded(due->second) == rules.folded(rules.canonical(file.name))
                   ? due->second
                   : std::string_view();
    }

    void plan() {
        std::unordered_map<std::string_view, std::size_t> wanted;
        wanted.reserve(layout_.size());
        for (std::size_t i = 0; i < layout_.size(); ++i) {
            wanted.emplace(layout_[i].name, i);
        }
        std::vector<std::pair<Tracked*, std::optional<std::size_t>>> outdated;
        for (Tracked& file : folder_.tracked()) {
            if (file.state > Tracked::State::Altered) {
                continue;
            }
            auto item = wanted.find(file.name);
            item = item != wanted.end() ? item : wanted.find(folder_.site.rules.canonical(file.name));
            item = item != wanted.end() ? item : wanted.find(nameInAnotherCase(file));
            if (item == wanted.end() || served_[item->second]) {
                outdated.emplace_back(&file, std::nullopt);
            } else if (versionOf(layout_[item->second].shows).digest != versionOf(file.shows).digest) {
                outdated.emplace_back(&file, item->second);
            } else {
                served_[item->second] = true;
                keep(file, layout_[item->second]);
            }
        }
        const auto canArrive = [&](std::size_t i) {
            const Version& version = versionOf(layout_[i].shows);
            return version.size == 0 || (folder_.has(version.digest) && !misstatesItsSize(folder_, version));
        };
        for (std::size_t i = 0; i < layout_.size(); ++i) {
            if (!served_[i] && canArrive(i)) {
                arriving_.push_back(&layout_[i]);
            }
        }
        for (const auto& [file, item] : outdated) {
            // Until the new content is here, the old stays. What a notice set aside does not wait for that.
            if (item && !canArrive(*item) && folder_.fates().of(file->shows.front()) == Fate::Replaced) {
                continue;
            }
            if (item && canArrive(*item) && file->found != Tracked::Found::Gone) {
                // The new version goes where the old one is: into the same directory, and under the same spelling.
                keptFolders_.emplace(folderPart(file->name));
                spellings_.emplace(&layout_[*item], file->name.substr(folderPart(file->name).size()));
            }
            if (file->found == Tracked::Found::Gone || file->isFolder()) {
                emptied_.push_back(file->name);
                gone_.push_back(file);
            } else if (file->state == Tracked::State::Altered) {
                altered_.push_back(file);
            } else if (file->found == Tracked::Found::Changed || isOpenElsewhere(*file)) {
                blocked(file->name);
            } else {
                leaving_.push_back(file);
            }
        }
        for (Tracked* file : leaving_) {
            file->state = Tracked::State::Moving;
            folder_.save(*file);
        }
    }

    [[nodiscard]] bool isOpenElsewhere(const Tracked& file) const {
        const auto opened = folder_.disk.open(folder_.pathOf(file.name));
        return opened && (*opened)->isOpenForWriting();
    }

    Outcome<> takeOut() {
        for (Tracked* file : altered_) {
            room_.moveAside(file->name) ? gone_.push_back(file) : blocked(file->name);
        }
        std::vector<Transfer> transfers;
        for (const Tracked* file : leaving_) {
            const Version& version = versionOf(file->shows);
            const bool needless = version.size == 0 || folder_.shelf.held().contains(version.digest);
            // Twins go one after the other: the second is deleted only once the first is safe.
            const bool twin = !needless && !shelved_.insert(version.digest).second;
            transfers.push_back({{folder_.pathOf(file->name), file->stamp},
                                 needless || twin ? std::string() : folder_.shelf.pathOf(version.digest)});
        }
        for (const bool deleting : {false, true}) {
            std::vector<std::size_t> places;
            std::vector<Transfer> some;
            for (std::size_t i = 0; i < transfers.size(); ++i) {
                const Version& version = versionOf(leaving_[i]->shows);
                if (transfers[i].to.empty() == deleting &&
                    (!deleting || version.size == 0 || folder_.shelf.held().contains(version.digest))) {
                    places.push_back(i);
                    some.push_back(transfers[i]);
                }
            }
            transferAll(folder_.disk, some, folder_.shelf.drafts());
            for (std::size_t i = 0; i < some.size(); ++i) {
                if (Tracked* file = leaving_[places[i]]; some[i].outcome) {
                    gone_.push_back(file);
                    emptied_.push_back(file->name);
                    touched_.insert(file->name);
                    if (!deleting) {
                        folder_.shelf.held().insert(versionOf(file->shows).digest);
                    }
                }
            }
        }
        room_.prune(emptied_, keptFolders_);
        if (gone_.empty() && leaving_.empty()) {
            return {};
        }
        // Were a file to come back after a power cut with its row gone, it would be shared as a new one.
        STILE_CHECK(folder_.disk.flush(folder_.site.root));
        folder_.store.write([&] {
            for (Tracked* file : gone_) {
                folder_.forget(*file);
            }
            for (Tracked* file : leaving_) {
                if (file->state == Tracked::State::Moving) {
                    file->state = Tracked::State::Shown;
                    folder_.save(*file);
                    blocked(file->name);
                }
            }
        });
        return {};
    }

    [[nodiscard]] std::function<void(const std::string&)> attributesOf(const Tracked& file) const {
        const Version& version = versionOf(file.shows);
        const auto dated =
            toUnixTime(version.time, folder_.context.clockOf(version.section)).value_or(willow::UnixTime());
        // Never the present moment, so that any later write shows in the stamp.
        constexpr std::int64_t margin = 3'000'000;
        const std::int64_t modified = std::min(dated.time_since_epoch().count(), (diskTime() / 1000) - margin) * 1000;
        return [&disk = folder_.disk, writable = !file.readOnly, modified](const std::string& path) {
            disk.setAttributes(path, writable, modified);
        };
    }

    /// An empty file has no content on the shelf, so it is drafted there.
    std::optional<Content> sourceOf(const Version& version, std::size_t number) {
        if (version.size > 0) {
            return folder_.contentOf(version.digest);
        }
        const std::string path = folder_.shelf.drafts() + "/empty-" + std::to_string(number);
        const auto made = folder_.disk.create(path);
        return made ? std::optional(Content{path, (*made)->stamp()}) : std::nullopt;
    }

    Outcome<> putIn() {
        std::vector<Tracked> files;
        std::vector<Transfer> transfers;
        std::vector<Tracked> folders;
        std::unordered_set<willow::Digest> takenOffTheShelf;
        std::vector<std::string> failed;
        for (const LaidOut* item : arriving_) {
            const Version& version = versionOf(item->shows);
            const auto source = item->name.ends_with('/') ? Content() : sourceOf(version, files.size());
            auto name = source ? room_.prepare(item->name) : std::nullopt;
            if (const auto spelt = spellings_.find(item); name && spelt != spellings_.end()) {
                name = std::string(folderPart(*name)) + spelt->second;
            }
            if (!name) {
                blocked(item->name);
                failed.push_back(item->name);
            } else if (name->ends_with('/')) {
                keptFolders_.insert(*name);
                folders.push_back({*name, item->shows});
            } else {
                files.push_back({*name, item->shows, {}, Tracked::State::Moving, false, !mayEdit(version)});
                const bool moves = version.size == 0 || (folder_.shelf.held().contains(version.digest) &&
                                                         takenOffTheShelf.insert(version.digest).second);
                transfers.push_back({*source, folder_.pathOf(*name), !moves, attributesOf(files.back())});
            }
        }
        if (files.empty() && folders.empty()) {
            room_.prune(failed, keptFolders_);
            return {};
        }
        folder_.store.write([&] {
            for (Tracked& file : files) {
                folder_.save(file);
            }
        });
        transferAll(folder_.disk, transfers, folder_.pathOf(folder_.site.marker));
        STILE_CHECK(folder_.disk.flush(folder_.site.root));
        folder_.store.write([&] {
            for (std::size_t i = 0; i < files.size(); ++i) {
                const auto there = transfers[i].outcome ? folder_.disk.look(transfers[i].to) : std::nullopt;
                if (!there) {
                    blocked(files[i].name);
                    failed.push_back(files[i].name);
                    folder_.forget(files[i]);
                    continue;
                }
                if (!transfers[i].copy) {
                    folder_.shelf.held().erase(versionOf(files[i].shows).digest);
                }
                files[i].state = Tracked::State::Shown;
                files[i].stamp = there->stamp;
                files[i].doubtful = isTooRecent(there->stamp.modified, diskTime());
                touched_.insert(files[i].name);
                folder_.save(folder_.tracked().emplace_back(std::move(files[i])));
            }
            for (Tracked& made : folders) {
                folder_.save(folder_.tracked().emplace_back(std::move(made)));
            }
        });
        room_.prune(failed, keptFolders_);
        return {};
    }

    SpaceFolder& folder_;
    FileRemarks& remarks_;
    const std::vector<LaidOut>& layout_;
    RoomMaker room_;
    std::vector<bool> served_;
    std::unordered_map<const LaidOut*, std::string> spellings_;
    std::unordered_map<VersionIndex, std::string_view> names_;
    std::vector<const LaidOut*> arriving_;
    std::vector<Tracked*> leaving_;
    std::vector<Tracked*> altered_;
    /// Those whose rows go.
    std::vector<Tracked*> gone_;
    std::vector<std::string> emptied_;
    std::unordered_set<std::string> keptFolders_;
    std::unordered_set<willow::Digest> shelved_;
    std::unordered_set<std::string> touched_;
    bool leftWork_ = false;
};

/// All that the folder's content depends on, but for dates that versions wait for.
Bytes stateToSettle(SpaceFolder& folder) {
    const FolderContext& context = folder.context;
    QByteArray state = context.edition + ' ' + QByteArray::number(folder.store.count()) + ' ' +
                       QByteArray::number(context.now.toSecsSinceEpoch() / secondsInADay);
    for (const WriteChain& each : context.author.chains()) {
        const Area area = each.chain.grantedArea();
        state += QByteArray::number(
            static_cast<int>(periodOf(area.times, context.presentIn(area.subspace.value_or(UserKey())))));
    }
    return {state.begin(), state.end()};
}

} // namespace

Outcome<Settled> settle(SpaceFolder& folder, FileRemarks& remarks, const Task& task) {
    const Bytes waitsFor = folder.store.setting("waits for");
    const bool due = !waitsFor.empty() && willow::Reader(waitsFor).standalone() <= folder.context.latest.micros;
    if (folder.context.ended || (!due && folder.store.setting("settled") == stateToSettle(folder))) {
        return Settled();
    }
    STILE_CHECK(upholdMine(folder));
    Settler settler(folder, remarks);
    STILE_TRY(Settled settled, settler.run(task));
    Bytes next;
    if (const auto date = folder.fates().nextDate()) {
        willow::writeStandalone(next, date->micros);
    }
    folder.store.write([&] {
        folder.store.set("waits for", next);
        folder.store.set("settled", settler.leftWork() ? Bytes() : stateToSettle(folder));
    });
    return settled;
}

} // namespace stile
