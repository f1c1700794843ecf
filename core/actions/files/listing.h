#pragma once

// What a space's folder holds and held, as of the last sync. None of it needs a key.

#include "actions/session.h"
#include "folder/remark.h"
#include "store/current.h"

namespace stile {

struct ListedFile {
    /// In the folder. Empty for a version that is not shown there.
    QString name;
    UserKey section;
    Path path;
    Timestamp time;
    UserKey writer;
    std::uint64_t size = 0;
    willow::Digest digest;
    Fate fate = Fate::Current;
    bool deletion = false;
    /// Whether this computer has its content.
    bool here = true;
    /// For `undoTo`.
    VersionKey key;
};

struct FileListing {
    QString folder;
    /// False while its drive is unplugged.
    bool folderIsThere = false;
    /// By name. Empty folders are left out.
    std::vector<ListedFile> files;
    /// Versions that wait for their date.
    std::vector<ListedFile> ahead;
    FileRemarks remarks;

    /// Every folder that has a file in or below it, with how many. The top is the empty path.
    [[nodiscard]] std::map<Path, std::int64_t> folders() const;
    /// How many of the files lie in one of the areas.
    [[nodiscard]] std::int64_t countIn(const std::vector<Area>& areas) const;
};

[[nodiscard]] Outcome<FileListing> listFiles(Session& session, const NamespaceId& space, const Task& task);
/// All versions at or below the path, newest first.
[[nodiscard]] Outcome<std::vector<ListedFile>> fileHistory(Session& session, const NamespaceId& space, const Path& path,
                                                           const Task& task);

/// "Changed by Ben on 3 May 2027 at 14:05. Set aside…"
[[nodiscard]] QString describeVersion(const SpaceView& view, const ListedFile& version);
/// For scripts.
[[nodiscard]] QString keywordFor(Fate fate);

} // namespace stile
