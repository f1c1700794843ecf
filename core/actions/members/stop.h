#pragma once

// Ending access now, by a stop notice. `endAccessNow` also sees to the post box and to links.

#include "actions/giving/invite.h"

namespace stile {

struct StopPlan {
    UserKey person;
    /// Without the entries that stay.
    meadowcap::StopTerms terms;
    std::optional<DecisionId> membership;
    /// The present keys of those who lose access with them, by name. Any of them can be kept.
    std::vector<UserKey> through;
    /// What it does and does not do, in two sentences.
    QString effect;
    QStringList warnings;
};

[[nodiscard]] Outcome<> canStop(const SpaceView& view, const UserKey& person);
/// For all that the person holds, or one membership of theirs.
[[nodiscard]] Outcome<StopPlan> planStop(Session& session, const SpaceView& view, const UserKey& person,
                                         const std::optional<DecisionId>& membership = {});

struct Stop {
    meadowcap::StopNotice notice;
    /// New invitations, for those who are kept.
    std::vector<Parcel> parcels;
};

/// Signs the notice, records that they are not to be renewed, and invites `keep` directly with what they had.
[[nodiscard]] Outcome<Stop> stopAccess(Session& session, const NamespaceId& space, const StopPlan& plan,
                                       const std::set<UserKey>& keep, const Task& task);

/// Closes each ticket of mine for one person that a key has come through. Needs my key only then. Returns what to tell
/// the user, failures included.
[[nodiscard]] QStringList closeUsedTickets(Session& session, const NamespaceId& space, const Task& task);

} // namespace stile
