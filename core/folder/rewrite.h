#pragma once

// Versions that Stile writes without a change on the disk.

#include "folder/space_folder.h"

namespace stile {

/// After a move: an owner signs all that counts again in the new space, with the same dates.
[[nodiscard]] Outcome<> carryOver(SpaceFolder& folder);

/// Authorises what I wrote again where its chain was stopped or its space retired, and another chain of mine covers it.
/// Shares again what I changed while someone else deleted it, so that other Willow apps keep it too.
[[nodiscard]] Outcome<> upholdMine(SpaceFolder& folder);

} // namespace stile
