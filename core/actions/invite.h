#pragma once

// Giving access. A grant is recorded before anything that carries it is returned, so none escapes the audit.

#include "actions/plan.h"
#include "actions/session.h"
#include "exchange/parcel.h"

namespace stile {

struct Invitee {
    /// Empty for a ticket.
    std::optional<UserKey> key;
    std::vector<Piece> pieces;
    QString ticketLabel;
    /// Empty for a ticket without one.
    QString ticketPassword;
};

/// One parcel for each invitee, all recorded or none. A ticket's key is not kept, so it cannot be shown again.
[[nodiscard]] Outcome<std::vector<Parcel>> invite(Session& session, const SpaceView& view,
                                                  const std::vector<Invitee>& invitees, const QString& note,
                                                  const Task& task, EventKind as = EventKind::Granted);

/// The invitation for a row that I gave, once more.
[[nodiscard]] Outcome<Parcel> sendAgain(Session& session, const SpaceView& view, RowIndex row, const Task& task);

/// The chains of these rows, for their giver or the owner to complete their tree. It gives nobody anything.
[[nodiscard]] Outcome<Parcel> makeReceipt(Session& session, const SpaceView& view, const std::vector<RowIndex>& rows,
                                          const Task& task);

/// The rows that I hold or gave, without the roots, which need no receipt.
[[nodiscard]] std::vector<RowIndex> rowsToReport(const SpaceView& view);

/// What `invite` would give, in a sentence.
[[nodiscard]] Sentence preview(const SpaceView& view, const Invitee& invitee);

/// Signs the delegations, and stores nothing.
[[nodiscard]] Outcome<std::vector<UncheckedCapability>> delegateAll(Session& session, const SpaceView& view,
                                                                    const std::vector<Piece>& pieces,
                                                                    const SecretKey& giver, const UserKey& to);

/// An unsigned invitation, ticket or receipt around the chains, with what `space` and `names` say of them.
[[nodiscard]] Parcel wrap(EnvelopeKind kind, const Space& space, const Voice& voice,
                          std::vector<UncheckedCapability> chains);

/// Stores the grants in a parcel that was just made, under an event of their own.
void record(Database& database, const Parcel& parcel, const Directory& names, const Event& event);

} // namespace stile
