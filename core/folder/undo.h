#pragma once

// Bringing earlier versions back. That writes new versions: nothing is ever taken out of the store.

#include "folder/space_folder.h"

namespace stile {

struct Undone {
    std::int64_t restored = 0;
    /// Files that the person had added.
    std::int64_t removed = 0;
    /// Earlier content that this computer does not have.
    std::vector<Path> lacking;
    std::vector<Path> notAllowed;
};

/// The version that undoing a file brings back: the newest with other content than it has now that is still here.
[[nodiscard]] VersionIndex versionBefore(SpaceFolder& folder, const Path& path);

/// Makes that version's content the current one again, in place of all that its section has at its path.
[[nodiscard]] Outcome<Undone> bringBack(SpaceFolder& folder, VersionIndex version, const Task& task);

/// Undoes what these keys wrote from `since` on, except where someone else has changed the file afterwards. With
/// `preview`, it only counts.
[[nodiscard]] Outcome<Undone> undoChangesBy(SpaceFolder& folder, const std::set<UserKey>& keys, Timestamp since,
                                            bool preview, const Task& task);

} // namespace stile
