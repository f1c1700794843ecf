#pragma once

// Seeing to the people who came through a link of mine.

#include "actions/session.h"
#include "links/terms.h"

namespace stile {

/// Empty for no end.
[[nodiscard]] std::optional<Timestamp> endOf(const links::Backing& backing);

/// Takes over a later end that the gate has, removes again whom a restored gate let back in, and asks who came.
/// The gate keeps no leases, so each member is recorded with the latest that it could have
/// made for them: the audit then never shows less than they hold.
[[nodiscard]] Outcome<> checkLink(Session& session, const UserKey& link, const Task& task);

/// Nobody new can join. With `membersToo`, nobody gets another lease. Returns when that takes effect, in words.
[[nodiscard]] Outcome<QString> closeLink(Session& session, const UserKey& link, bool membersToo, const Task& task);

/// With all their keys. Returns when that takes effect, in words.
[[nodiscard]] Outcome<QString> removeMember(Session& session, const UserKey& link, const UserKey& person,
                                            const Task& task);

/// What `removeMember` would do, or without a person `closeLink` with its members: when the last lease ends, and what
/// can still be done after that.
[[nodiscard]] QString linkEndingText(const SpaceView& view, const SharedLink& link,
                                     const std::optional<UserKey>& person);

/// The seats whose holder has a new key that I have accepted, and that key.
[[nodiscard]] std::map<std::int64_t, UserKey> pendingTakeovers(const Directory& names, const SharedLink& link);
/// Has the gate serve those keys in place of the old ones. Returns how many.
[[nodiscard]] Outcome<std::size_t> carryOutTakeovers(Session& session, const UserKey& link, const Task& task);

} // namespace stile
