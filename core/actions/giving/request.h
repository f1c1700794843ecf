#pragma once

// Asking for access, and answering.

#include "actions/giving/offer.h"
#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

/// A contact card that says what is wanted and why.
[[nodiscard]] Outcome<Parcel> makeRequest(Session& session, const QString& spaceName, const Wish& wish,
                                          const QString& why, const Task& task);

[[nodiscard]] Outcome<Parcel> makeRequest(Session& session, const QString& spaceName, const Wish& wish,
                                          const QString& why, const SecretKey& key);

/// "Ben asks to view and edit recipes in “Family”, until 31 March 2027." `who` is safe text.
[[nodiscard]] Sentence describeWish(const QString& who, const QString& spaceName, const Wish& wish);

/// The space that a request means, if it is known here: by its id, or else by its name.
[[nodiscard]] std::optional<NamespaceId> spaceAskedFor(const Overview& overview, const Envelope& request);

/// The least role that grants the wish.
[[nodiscard]] Role roleFor(const Wish& wish, const NamespaceId& space);

} // namespace stile
