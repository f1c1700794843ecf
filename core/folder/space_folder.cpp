#include "folder/space_folder.h"

#include "folder/room_maker.h"
#include "keys/secret.h"
#include "words/sentences.h"

namespace stile {
namespace {

constexpr std::string_view markerStart = ".stile-";
constexpr std::size_t markerBytes = 6;

/// Finds out by trying, inside the marker.
Outcome<NameRules> rulesOf(Disk& disk, const std::string& marker) {
    clearDrafts(disk, marker);
    STILE_CHECK(disk.create(marker + "/probe"));
    NameRules rules{disk.look(marker + "/PROBE").has_value(), !disk.create(marker + "/pro?be")};
    clearDrafts(disk, marker);
    return rules;
}

/// A folder that Stile had emptied would otherwise be shared as a new one, and a move that was not flushed could still
/// be undone.
Outcome<> finishMoves(SpaceFolder& folder) {
    std::vector<std::string> moving;
    std::unordered_set<std::string> kept;
    for (const Tracked& file : folder.tracked()) {
        if (file.state == Tracked::State::Moving) {
            moving.push_back(file.name);
        } else if (file.isFolder()) {
            kept.insert(file.name);
        }
    }
    FileRemarks none;
    RoomMaker(folder, none).prune(moving, kept);
    return folder.disk.flush(folder.site.root);
}

} // namespace

bool isFolderMarker(std::string_view name) {
    return name.starts_with(markerStart) && name.size() == markerStart.size() + (2 * markerBytes);
}

FolderSite FolderSite::load(FileStore& store) {
    Bytes rules = store.setting("rules");
    rules.resize(2);
    return {std::string(willow::textOf(store.setting("root"))),
            std::string(willow::textOf(store.setting("marker"))),
            UserKey::from(store.setting("section")),
            {rules[0] != 0, rules[1] != 0}};
}

Outcome<FolderSite> FolderSite::found(Disk& disk, FileStore& store, const std::string& root,
                                      const std::optional<UserKey>& section) {
    FolderSite site = load(store);
    const bool same = site.isAt(disk, root);
    if (!same) {
        site.marker = std::string(markerStart) + willow::toHex(randomBytes(markerBytes));
        STILE_CHECK(disk.makeFolder(root + '/' + site.marker));
    }
    STILE_TRY(site.rules, rulesOf(disk, root + '/' + site.marker));
    STILE_CHECK(disk.flush(root));
    store.write([&] {
        if (!same) {
            // What is missing from another directory was not deleted.
            store.database().script("DELETE FROM tracked; DELETE FROM remarks");
        }
        store.set("root", willow::bytesOf(root));
        store.set("marker", willow::bytesOf(site.marker));
        store.set("section", section ? ByteView(section->bytes) : ByteView());
        store.set("rules", Bytes{site.rules.ignoresCase, site.rules.strict});
        store.set("settled", {});
    });
    return load(store);
}

SpaceFolder::SpaceFolder(Disk& onDisk, const QString& storeFolder, FolderContext now)
    : disk(onDisk), store(storeFolder + '/' + storeFileName), shelf(onDisk, diskPath(storeFolder)),
      context(std::move(now)), site(FolderSite::load(store)) {
    site.rules.spelling = spellingOf(context.space);
}

Outcome<> SpaceFolder::begin() {
    if (site.root.empty()) {
        return {};
    }
    // The marker is emptied, which must not happen through a link.
    if (disk.look(pathOf(site.marker)).value_or(DiskItem()).kind != DiskItem::Kind::Folder) {
        return Problem(Cause::FolderGone, {pathText(site.root)});
    }
    STILE_CHECK(shelf.prepare());
    clearDrafts(disk, pathOf(site.marker));
    if (std::ranges::count(tracked(), Tracked::State::Moving, &Tracked::state) > 0) {
        STILE_CHECK(finishMoves(*this));
        store.write([&] {
            for (Tracked& file : tracked()) {
                if (file.state == Tracked::State::Moving) {
                    file.state = disk.look(pathOf(file.name)) ? Tracked::State::Shown : Tracked::State::Forgotten;
                    save(file);
                }
            }
        });
    }
    return {};
}

void SpaceFolder::forgetFates() {
    fates_.reset();
    layout_.reset();
}

const Fates& SpaceFolder::fates() {
    if (std::exchange(judged_, store.versions().all.size()) != judged_ || !fates_) {
        forgetFates();
        // Whoever was ended keeps what they wrote themselves.
        fates_.emplace(store.versions(), context.ended ? meadowcap::StopNotices() : context.notices, context.latest);
    }
    return *fates_;
}

const std::vector<LaidOut>& SpaceFolder::layout() {
    const Fates& now = fates();
    return layout_ ? *layout_ : layout_.emplace(layOut(store.versions(), now, context, site.rules, site.section));
}

bool SpaceFolder::isSendable(VersionIndex index) {
    return fates().of(index) != Fate::SetAside && store.versions().chainOf(version(index)).namespaceId == context.space;
}

TrackedFiles& SpaceFolder::tracked() {
    return tracked_ ? *tracked_ : tracked_.emplace(loadTracked(store));
}

void SpaceFolder::save(Tracked& file) {
    saveTracked(store, file);
    holders_.reset();
}

void SpaceFolder::forget(Tracked& file) {
    file.state = Tracked::State::Forgotten;
    save(file);
}

const Tracked* SpaceFolder::holderOf(const willow::Digest& digest) {
    if (!holders_) {
        holders_.emplace();
        for (const Tracked& file : tracked()) {
            if (file.hasContent()) {
                holders_->emplace(version(file.shows.front()).digest, &file);
            }
        }
    }
    const auto found = holders_->find(digest);
    return found == holders_->end() ? nullptr : found->second;
}

std::optional<Content> SpaceFolder::contentOf(const willow::Digest& digest) {
    if (const auto item = shelf.held().contains(digest) ? disk.look(shelf.pathOf(digest)) : std::nullopt) {
        return Content{shelf.pathOf(digest), item->stamp};
    }
    const Tracked* file = holderOf(digest);
    return file == nullptr ? std::nullopt : std::optional(Content{pathOf(file->name), file->stamp});
}

bool SpaceFolder::lacks(VersionIndex index) {
    return fates().isLive(index) && shows(version(index)) && !has(version(index).digest);
}

Outcome<> SpaceFolder::checkRoom(std::uint64_t bytes, std::size_t files) {
    constexpr std::uint64_t blockSize = 4096;
    const std::uint64_t needed = bytes + (files * blockSize);
    for (const std::string& place : {site.root, shelf.drafts()}) {
        if (disk.room(place) < needed) {
            return Problem(Cause::NoRoom, {sizeText(needed), pathText(place)});
        }
    }
    return {};
}

Version SpaceFolder::draft(const UserKey& section, const Path& path, std::span<const VersionIndex> replaced,
                           bool deletion) {
    static const willow::Digest nothing = willow::william3({});
    // A deletion is dated before what is written with it: other apps let it erase all below it that is no newer.
    Version made{section, path,    {context.presentIn(section).micros + (deletion ? 0 : 1)},
                 0,       nothing, VersionNote{deletion}};
    const auto replace = [&](const Version& old) {
        made.time = std::max(made.time, Timestamp{old.time.micros + 1});
        if (std::ranges::count(made.note->replaces, old.id) == 0) {
            made.note->replaces.push_back(old.id);
        }
    };
    for (const VersionIndex index : replaced) {
        if (version(index).section == section && version(index).path == path) {
            replace(version(index));
        }
    }
    for (std::size_t depth = 0; depth <= path.size(); ++depth) {
        for (const VersionIndex index : fates().at(section, path.prefix(depth))) {
            const Version& above = version(index);
            if (fates().of(index) == Fate::Current && depth == path.size() && above.isDeletion()) {
                replace(above);
            } else if (fates().of(index) <= Fate::Replaced) {
                made.time = std::max(made.time, Timestamp{above.time.micros + 1});
            }
        }
    }
    return made;
}

Outcome<> SpaceFolder::write(const std::vector<Version>& drafts, const std::function<void()>& withThem) {
    if (drafts.empty() && !withThem) {
        return {};
    }
    return store.write([&]() -> Outcome<> {
        STILE_CHECK(context.author.write(store, drafts));
        if (withThem) {
            withThem();
        }
        return {};
    });
}

} // namespace stile
