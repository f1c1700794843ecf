#pragma once

// Giving access. A grant is recorded before anything that carries it is returned, so none escapes the audit.

#include "actions/giving/offer.h"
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

[[nodiscard]] Outcome<> canSendAgain(const SpaceView& view, RowIndex row);

/// The invitation for a row that I gave, once more.
[[nodiscard]] Outcome<Parcel> sendAgain(Session& session, const SpaceView& view, RowIndex row, const Task& task);

/// What `invite` would give, in a sentence.
[[nodiscard]] Sentence preview(const SpaceView& view, const Invitee& invitee);

} // namespace stile
