#pragma once

// The steps that every way of giving access shares: sign, put into an envelope, and store.

#include "actions/giving/offer.h"
#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

/// My key, and the chains of mine that were checked for it so far, by `Piece::from`.
struct Giver {
    SecretKey key;
    std::map<StepIndex, Capability> held;
};

/// Signs the delegations, and stores nothing.
[[nodiscard]] Outcome<std::vector<Capability>>
delegateAll(Session& session, const SpaceView& view, const std::vector<Piece>& pieces, Giver& giver, const UserKey& to);

/// Records that the grants are given to `to`.
void recordGiving(DecisionWriter& decisions, const SpaceView& view, const UserKey& to,
                  const std::vector<Grant>& grants);

/// An unsigned invitation, ticket or receipt around the chains, with what `space` and `names` say of them.
[[nodiscard]] Parcel wrap(EnvelopeKind kind, const Space& space, const Wording& wording,
                          std::vector<Capability> checked);

/// Stores the grants in a parcel that was just made, under an event of their own.
void record(Database& database, const Parcel& parcel, EventKind as, const QDateTime& now);

/// The stored chains of these rows, checked once more.
Outcome<std::vector<Capability>> capabilitiesOf(Session& session, const SpaceView& view,
                                                const std::vector<RowIndex>& rows);

} // namespace stile
