#pragma once

// Giving access. A grant is recorded before anything that carries it is returned, so none escapes the audit.

#include "actions/giving/wrap.h"

namespace stile {

struct Invitee {
    /// Empty for a ticket.
    std::optional<UserKey> key;
    std::vector<Piece> pieces;
    QString ticketLabel;
    /// Empty for a ticket without one.
    QString ticketPassword;
    /// What is decided by giving this, with `newTicket` for a ticket's key. Empty for a plain invitation.
    std::vector<Decision> decisions;
    /// See `Envelope::movedAlong`.
    std::vector<UserKey> movedAlong;
    /// For a ticket: whether it is closed once the first key has come through it.
    bool forOne = false;
};

/// Invitations that are signed and not stored yet.
class Issue {
public:
    /// For `space`, which is the view's own or the one that it moves to.
    [[nodiscard]] static Outcome<Issue> sign(Session& session, const SpaceView& view, const Space& space, Giver giver,
                                             const std::vector<Invitee>& invitees, const QString& note,
                                             const Task& task);

    void store(Database& database, DecisionWriter& decisions, EventKind as, const QDateTime& now) const;

    std::vector<Parcel> parcels;

private:
    std::vector<Person> tickets_;
    std::vector<UserKey> singleTickets_;
    std::vector<Decision> decisions_;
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
