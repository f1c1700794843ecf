#pragma once

// When an owner changes the post box, the old one tells the members where the new one is.

#include "actions/files/round.h"
#include "box/address.h"
#include "exchange/parcel.h"

namespace stile {

/// Keeps a post with these letters for the old box.
[[nodiscard]] Outcome<> leaveWordIn(const BoxAddress& former, FolderRound& round, const std::vector<Parcel>& parcels);
/// For 30 days, puts that post back whenever it is missing. A box that is gone is no failure: it may be why it was
/// changed.
void tendFormerBox(FolderRound& round);

} // namespace stile
