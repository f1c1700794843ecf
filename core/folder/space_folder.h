#pragma once

// A store and a directory, kept alike. One round goes:
//
//     STILE_CHECK(folder.begin());
//     STILE_TRY(Scan found, scan(folder, task));        // what differs on the disk
//     …                                                 // add what has arrived to the store and the shelf
//     STILE_CHECK(shareChanges(folder, found, …));      // my changes become versions
//     STILE_CHECK(settle(folder, …));                   // the disk is made to show what is current

#include "folder/layout.h"
#include "folder/shelf.h"
#include "folder/tracked.h"

namespace stile {

/// Where a space's folder is, and how its drive behaves.
struct FolderSite {
    /// Empty if there is none.
    std::string root;
    /// The name of an empty hidden folder in it, by which Stile knows it. sneakerweb would publish a hidden file.
    std::string marker;
    /// The one section that it shows, in an open space.
    std::optional<UserKey> section;
    NameRules rules;

    [[nodiscard]] static FolderSite load(FileStore& store);
    [[nodiscard]] bool isAt(Disk& disk, const std::string& folder) const {
        return !marker.empty() && disk.look(folder + '/' + marker);
    }
    /// Marks the directory and stores it as the folder. One that has the mark already is the same folder, moved.
    [[nodiscard]] static Outcome<FolderSite> found(Disk& disk, FileStore& store, const std::string& root,
                                                   const std::optional<UserKey>& section);
};

[[nodiscard]] bool isFolderMarker(std::string_view name);

class SpaceFolder {
public:
    /// `storeFolder` exists. Reading needs nothing more.
    SpaceFolder(Disk& onDisk, const QString& storeFolder, FolderContext now);

    /// Before any change, by whoever holds the store's lock: checks that the folder is there, and mends what a crash
    /// left.
    [[nodiscard]] Outcome<> begin();
    [[nodiscard]] std::string pathOf(std::string_view name) const { return site.root + '/' + std::string(name); }

    [[nodiscard]] const Version& version(VersionIndex index) { return store.versions().all[index]; }
    /// Both are worked out again after the store has grown, which ends the earlier ones.
    [[nodiscard]] const Fates& fates();
    [[nodiscard]] const std::vector<LaidOut>& layout();
    void forgetFates();
    void forgetLayout() { layout_.reset(); }
    [[nodiscard]] bool shows(const Version& version) const {
        return !site.root.empty() && (!site.section || version.section == site.section);
    }
    /// Whether it may go to others: it is not set aside, nor left in a retired space.
    [[nodiscard]] bool isSendable(VersionIndex index);

    [[nodiscard]] TrackedFiles& tracked();
    void save(Tracked& file);
    void forget(Tracked& file);
    /// A file of the folder with this content, as far as the last scan knows.
    [[nodiscard]] const Tracked* holderOf(const willow::Digest& digest);
    [[nodiscard]] bool has(const willow::Digest& digest) {
        return shelf.expects(digest) || holderOf(digest) != nullptr;
    }
    [[nodiscard]] std::optional<Content> contentOf(const willow::Digest& digest);
    /// Whether its content belongs here and is not.
    [[nodiscard]] bool lacks(VersionIndex index);
    /// Fails unless the shelf's drive and the folder's have room for this much.
    [[nodiscard]] Outcome<> checkRoom(std::uint64_t bytes, std::size_t files);
    /// Has the next `settle` look at everything.
    void unsettle() { store.set("settled", {}); }

    /// A version that takes the place of `replaced`, and of any deletion there, dated after them and after all above
    /// it.
    [[nodiscard]] Version draft(const UserKey& section, const Path& path, std::span<const VersionIndex> replaced,
                                bool deletion);
    /// Signs and stores drafts that are covered, in one transaction with `withThem`.
    [[nodiscard]] Outcome<> write(const std::vector<Version>& drafts, const std::function<void()>& withThem = {});

    Disk& disk;
    FileStore store;
    Shelf shelf;
    FolderContext context;
    FolderSite site;

private:
    std::optional<TrackedFiles> tracked_;
    std::optional<std::unordered_multimap<willow::Digest, const Tracked*>> holders_;
    std::optional<Fates> fates_;
    std::optional<std::vector<LaidOut>> layout_;
    std::size_t judged_ = 0;
};

inline constexpr const char* storeFileName = "store.sqlite";

} // namespace stile
