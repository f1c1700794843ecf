#pragma once

// Giving a space its folder.

#include "actions/session.h"

namespace stile {

/// Refuses a folder that holds the home or the user's whole home directory, or lies in the home; one that holds or lies
/// in another space's folder or a post box; and a file. Touches nothing.
[[nodiscard]] Outcome<> checkSpaceFolder(Session& session, const std::optional<NamespaceId>& space,
                                         const QString& folder);
/// Whether one of the two is the other, or lies in it.
[[nodiscard]] bool foldersOverlap(const QString& a, const QString& b);

/// Keeps the directory as the folder of the space's line, and makes it if it is missing. Nothing is shared before the
/// next sync. `section` is for an open space, and by default the one that I have access to. Returns the full path.
[[nodiscard]] Outcome<QString> addFolder(Session& session, const NamespaceId& space, const QString& folder,
                                         const std::optional<UserKey>& section, const Task& task);

/// A new managed space, with this as its folder. An empty `name` takes the folder's.
[[nodiscard]] Outcome<NamespaceId> shareFolder(Session& session, const QString& folder, const QString& name,
                                               const Task& task);

/// Where a receiver's folder goes unless they say otherwise: a new one among their documents, named after the space.
[[nodiscard]] QString usualFolder(const QString& spaceName);

} // namespace stile
