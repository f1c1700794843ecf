#pragma once

// A new key for my current identity, for a new or a stolen computer.

#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

struct ReplacedKey {
    UserKey key;
    /// The notice for my contacts, then a request for fresh access to each space that others own.
    std::vector<Parcel> parcels;
    /// Only a move shuts the old key out of these.
    std::vector<NamespaceId> ownedSpaces;
};

/// Passes all that I hold on to the new key, in one transaction. The old key stays here, marked as replaced.
[[nodiscard]] Outcome<ReplacedKey> replaceKey(Session& session, const Task& task);

/// What does and does not change, to be read first.
[[nodiscard]] QString replaceKeyCaveats();

/// The notice for the key that my current identity replaced.
[[nodiscard]] Outcome<Parcel> keyNoticeAgain(Session& session, const Task& task);

} // namespace stile
