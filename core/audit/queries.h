#pragma once

// Who can reach what. Every answer is about known chains only.

#include "audit/space_view.h"

namespace stile {

/// A folder at a moment, in one section or in all of them at once.
struct Spot {
    std::optional<UserKey> section;
    Path path;
    Timestamp time;
};

[[nodiscard]] bool covers(const Area& area, const Spot& spot);

struct Reach {
    UserKey who;
    /// The shortest chain for each mode, or `noStep`.
    StepIndex view = noStep;
    StepIndex edit = noStep;
    /// In an open space a section's owner needs no chain.
    bool ownSection = false;

    [[nodiscard]] bool can(Mode mode) const { return ownSection || (mode == Mode::Read ? view : edit) != noStep; }
};

/// Everyone whose access covers all of the spot.
[[nodiscard]] std::vector<Reach> whoCan(const SpaceView& view, const Spot& spot);
[[nodiscard]] Reach reachOf(const SpaceView& view, const UserKey& who, const Spot& spot);

/// The same with any of the person's keys, the present one first.
[[nodiscard]] Reach reachOfPerson(const SpaceView& view, const UserKey& person, const Spot& spot, Mode mode);

/// The rows that reach only part of the spot: a folder below it, or one of all sections.
[[nodiscard]] std::vector<RowIndex> partlyReaching(const SpaceView& view, const Spot& spot);

/// All that a key holds in the space, in the fewest grants.
[[nodiscard]] std::vector<Grant> accessOf(const SpaceView& view, const UserKey& who);

} // namespace stile
