#pragma once

// Who may be sent what, besides files, and which keys I read with.

#include "actions/session.h"
#include "box/visit.h"

namespace stile {

/// Every key with a chain that no notice stops. Apps, links and keys that were replaced get nothing from Stile.
[[nodiscard]] std::vector<BoxReader> readersOf(const SpaceView& view);

/// The key that I act with in the space first, then my other identities and the tickets that I accepted. Without a
/// view, all that I have.
[[nodiscard]] Outcome<std::vector<SecretKey>> readingKeys(Session& session, const SpaceView* view, const Task& task);

/// The chains, names and notices that it is for me to show, and to whom. A chain names a folder, so it goes only to
/// those who are in it, to owners, and to writers whose own access shows them that folder.
[[nodiscard]] Outcome<std::vector<BoxDuty>> dutiesIn(Session& session, const SpaceView& view,
                                                     const std::vector<BoxReader>& readers);

/// What the key's holder calls themself, or that it is a ticket. Nothing where there is nothing to say.
[[nodiscard]] std::optional<BoxItem> nameItem(const Directory& names, const UserKey& key);

} // namespace stile
