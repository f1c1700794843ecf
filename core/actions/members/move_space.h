#pragma once

// Leaving someone behind: a new space, in which everyone else gets their known access directly from the owner.

#include "actions/giving/invite.h"

namespace stile {

struct MoveChoice {
    enum class Doubt : std::uint8_t { None, ThroughRemoved, Ticket, ThroughTicket, NotByMe, ThroughLink };

    RowIndex row = noRow;
    Doubt doubt = Doubt::None;
    /// Starts as true where there is no doubt.
    bool keep = true;
};

/// Every row that has not ended, except mine, invitation links and those of the people removed.
[[nodiscard]] Outcome<std::vector<MoveChoice>> planMove(const SpaceView& view, const std::set<UserKey>& removed);

/// Why a row is left out unless it is ticked.
[[nodiscard]] QString doubtText(MoveChoice::Doubt doubt);

struct Moved {
    NamespaceId space;
    std::vector<Parcel> parcels;
};

/// Makes the space, grants what is kept and retires the old one, in one transaction. A kept ticket becomes a new one.
[[nodiscard]] Outcome<Moved> moveSpace(Session& session, const SpaceView& view, const std::vector<MoveChoice>& choices,
                                       const Task& task);

} // namespace stile
