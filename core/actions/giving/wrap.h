#pragma once

// The steps that every way of giving access shares: sign, put into an envelope, and store.

#include "actions/giving/offer.h"
#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

/// Signs the delegations, and stores nothing.
[[nodiscard]] Outcome<std::vector<Capability>> delegateAll(Session& session, const SpaceView& view,
                                                           const std::vector<Piece>& pieces, const SecretKey& giver,
                                                           const UserKey& to);

/// An unsigned invitation, ticket or receipt around the chains, with what `space` and `names` say of them.
[[nodiscard]] Parcel wrap(EnvelopeKind kind, const Space& space, const Wording& wording,
                          std::vector<Capability> checked);

/// Stores the grants in a parcel that was just made, under an event of their own.
void record(Database& database, const Parcel& parcel, const Directory& names, const Event& event);

/// The stored chains of these rows, checked once more.
Outcome<std::vector<Capability>> capabilitiesOf(Session& session, const SpaceView& view,
                                                const std::vector<RowIndex>& rows);

} // namespace stile
