#pragma once

// Undoing changes to files. Each takes my own changes in first, and leaves the folder up to date.

#include "actions/session.h"
#include "folder/undo.h"

namespace stile {

/// Brings back the file's last other content that is still here.
[[nodiscard]] Outcome<Undone> undoFile(Session& session, const NamespaceId& space, const Path& path, const Task& task);
/// Brings back one version from `fileHistory`.
[[nodiscard]] Outcome<Undone> undoTo(Session& session, const NamespaceId& space, const VersionKey& version,
                                     const Task& task);
/// Undoes what the person did with any of their keys from `since` on, unless someone else has changed the file
/// afterwards.
[[nodiscard]] Outcome<Undone> undoPerson(Session& session, const NamespaceId& space, const UserKey& person,
                                         Timestamp since, const Task& task);
/// What that would do, as of the last sync.
[[nodiscard]] Outcome<Undone> previewUndoPerson(Session& session, const NamespaceId& space, const UserKey& person,
                                                Timestamp since, const Task& task);

/// From when on earlier content is sure to be in history.
[[nodiscard]] Timestamp historyStart(const Calendar& calendar);
[[nodiscard]] QString undoneText(const Undone& undone, Spelling spelling);

} // namespace stile
