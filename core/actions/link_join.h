#pragma once

// Using someone else's link. `review` names its gate and contacts nobody; `visitLink` asks what is offered; only
// `accept`, which comes to `joinLink`, takes a seat.

#include "actions/accept.h"

namespace stile {

/// Says where the address leads.
void explainLinkAddress(Review& result, const links::LinkAddress& address);

/// Fails where trying again may help. A link that is closed, full or false gives a review that says so.
[[nodiscard]] Outcome<Review> visitLink(Session& session, const Found& found, const Task& task);

[[nodiscard]] Outcome<Accepted> joinLink(Session& session, const Review& review, const Acceptance& choices,
                                         const Task& task);

/// Succeeds if each chain is valid, of the link's space, and passed from the link's key to `me`.
[[nodiscard]] Outcome<> checkLease(const std::vector<UncheckedCapability>& chains, const SharedLink& link,
                                   const UserKey& me);

} // namespace stile
