#pragma once

// Using someone else's link. `review` names its gate and contacts nobody; `visitLink` asks what is offered; only
// `accept`, which comes to `takeSeat`, takes a seat.

#include "actions/opening/open.h"

namespace stile {

/// Fails where trying again may help. A link that is closed, full or false gives a review that says so.
[[nodiscard]] Outcome<Review> visitLink(Session& session, const Found& found, const Task& task);

/// Returns the lease, as the review of an invitation like any other.
[[nodiscard]] Outcome<Review> takeSeat(Session& session, const Review& review, const Task& task);

} // namespace stile
