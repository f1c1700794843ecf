#pragma once

// A second owner, and the records that travel between owners and between my computers.

#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

/// What it means, to be read first.
[[nodiscard]] QString ownerCaveats();

[[nodiscard]] Outcome<> canAddOwner(const SpaceView& view, const UserKey& person);
/// Gives the person first capabilities of their own, and returns `recordsFor` them. `compared` is whether check codes
/// were compared just now; having done so before counts too.
[[nodiscard]] Outcome<Parcel> addOwner(Session& session, const SpaceView& view, const UserKey& person, bool compared,
                                       const Task& task);

/// The other owners, and my other computers that hold something here.
[[nodiscard]] std::vector<UserKey> fellowsIn(const SpaceView& view);
/// All decisions of the line, with the members' names and chains, sealed to one of `fellowsIn`. For an owner it holds
/// the space's key too.
[[nodiscard]] Outcome<Parcel> recordsFor(Session& session, const NamespaceId& space, const UserKey& fellow,
                                         const Task& task);

} // namespace stile
