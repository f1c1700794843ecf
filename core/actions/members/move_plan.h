#pragma once

// Who would come along to a new space, and who would not.

#include "audit/memberships.h"

namespace stile {

struct MoveChoice {
    /// Why it stays behind unless it is ticked.
    enum class Doubt : std::uint8_t {
        None,
        ThroughRemoved,
        GiverLacksIt,
        Ticket,
        ThroughTicket,
        ThroughLink,
        NotByMe,
        LeftBefore,
        NotHere,
        Lapsed,
        Ended,
    };

    /// The person's present key.
    UserKey who;
    /// What they would get.
    Membership membership;
    /// As another owner, they would get the new space's key.
    bool owner = false;
    Doubt doubt = Doubt::None;
    /// Starts as true where there is no doubt.
    bool keep = true;
};

struct MovePlan {
    /// Present keys.
    std::set<UserKey> removed;
    /// All that anyone else holds or is due, except me and links. It names whoever has lapsed, too.
    std::vector<MoveChoice> choices;

    /// Ticks or unticks one. What came through that person follows, unless it was ticked against a doubt.
    void setKept(const SpaceView& view, std::size_t index, bool keep);

    /// "12 move, 2 stay behind."
    [[nodiscard]] QString summary() const;
};

[[nodiscard]] Outcome<MovePlan> planMove(const SpaceView& view, const std::set<UserKey>& removed);

[[nodiscard]] QString doubtText(MoveChoice::Doubt doubt);
/// What they would get, or lose.
[[nodiscard]] Sentence sentenceFor(const SpaceView& view, const MoveChoice& choice);

} // namespace stile
