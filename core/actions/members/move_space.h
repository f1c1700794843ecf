#pragma once

// Leaving someone behind: a new space, in which everyone else gets what they are due directly from the owner.

#include "actions/giving/invite.h"
#include "actions/members/move_plan.h"

namespace stile {

struct Moved {
    NamespaceId space;
    std::vector<Parcel> parcels;
    /// What else to know or do.
    QStringList remarks;
};

/// Makes the space, grants what is kept and retires the old one, in one transaction. A kept ticket becomes a new one.
/// Links are seen to by `moveWithLinks`.
[[nodiscard]] Outcome<Moved> moveSpace(Session& session, const SpaceView& view, const MovePlan& plan, const Task& task);

/// Where a line has forked, retires the other spaces in favour of this one.
[[nodiscard]] Outcome<> chooseSpace(Session& session, const NamespaceId& space);
/// What to say afterwards.
[[nodiscard]] QString chosenText();

} // namespace stile
