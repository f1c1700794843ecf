#pragma once

// What links need from time to time: a new lease for those that I joined; for mine, a look at who came, and the
// moving of seats to new keys that I have accepted.

#include "actions/session.h"

namespace stile {

/// Whether there is still anything to do for the link, now or later.
[[nodiscard]] bool needsUpkeep(const SharedLink& link);

/// A lease is renewed once a seventh of it has gone, so that a gate can be away for most of one and do no harm.
[[nodiscard]] bool upkeepIsDue(const Overview& known, const SharedLink& link, const Calendar& calendar);

/// Returns what was done, in words.
[[nodiscard]] Outcome<QString> tendLink(Session& session, const UserKey& link, const Task& task);

} // namespace stile
