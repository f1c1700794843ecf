#pragma once

// What can really be done about someone's access. Meadowcap revokes nothing.

#include "actions/session.h"

namespace stile {

struct Ending {
    /// Whether doing nothing more ever ends it.
    bool runsOut = false;
    /// When it takes effect, and what they can still do afterwards.
    QString ifNotRenewed;
    /// Whether I can move to a new space.
    bool canMove = false;
    /// What a move does, or why there is none.
    QString ifMoved;
};

[[nodiscard]] Outcome<> canEnd(const SpaceView& view, const UserKey& person);
[[nodiscard]] Outcome<> canMove(const SpaceView& view);

[[nodiscard]] Ending endingFor(const SpaceView& view, const UserKey& person);

/// For a membership that is ended while the person's others go on.
[[nodiscard]] QString oneEndedText(const SpaceView& view, const Membership& membership);

/// What someone can still do once their access has run out.
[[nodiscard]] QString afterEndText(bool views, bool edits);

/// Leaves the person, or one membership of theirs, out of renewals and their reminders until I renew or invite them.
[[nodiscard]] Outcome<> stopRenewing(Session& session, const NamespaceId& space, const UserKey& person,
                                     const std::optional<DecisionId>& membership = {});

/// What `stopRenewing` records.
void recordEnd(DecisionWriter& decisions, const SpaceView& view, const UserKey& person,
               const std::optional<DecisionId>& membership);
/// Stops all the person's keys, and each ticket that may yet turn out not to be theirs alone.
void recordStop(DecisionWriter& decisions, const SpaceView& view, DecisionKind kind, const UserKey& person);

} // namespace stile
