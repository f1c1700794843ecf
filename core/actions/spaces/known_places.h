#pragma once

// Sections and folders to offer in a list. These are the ones that grants name; a folder has its own.

#include "audit/space_view.h"

namespace stile {

/// Mine first, then those of the people I saved and those that my own access names.
[[nodiscard]] std::vector<UserKey> knownSections(const SpaceView& view);
/// A few dozen at most, from the grants nearest the owner.
[[nodiscard]] std::vector<Path> knownFolders(const SpaceView& view);
[[nodiscard]] QString sectionTitle(const SpaceView& view, const UserKey& whose);

/// Asks whether a known folder was meant, if one differs from `folder` or its beginning by letter case alone.
[[nodiscard]] QString otherSpellingOf(const SpaceView& view, const Path& folder);

} // namespace stile
