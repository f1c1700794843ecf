#pragma once

// Giving a link of mine a later end.

#include "actions/links/link_share.h"

namespace stile {

/// The same access for longer. Without `until`, for as long again.
[[nodiscard]] Outcome<LinkPlan> planExtension(const SpaceView& view, const UserKey& link,
                                              std::optional<Timestamp> until);

/// The address stays the same, and members get the later dates with their next lease.
[[nodiscard]] Outcome<> extendLink(Session& session, const SpaceView& view, const UserKey& link, const LinkPlan& plan,
                                   const Task& task);

} // namespace stile
