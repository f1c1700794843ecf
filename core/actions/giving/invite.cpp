#include "actions/giving/invite.h"

#include "actions/people/identity.h"
#include "keys/sealed.h"

namespace stile {
namespace {

Person ticketPerson(const UserKey& key, const QString& label) {
    return {.key = key, .name = safeLine(label), .kind = PersonKind::Ticket};
}

/// Puts a ticket's key where `newTicket` stood for it.
void fillIn(Invitee& invitee, const UserKey& ticket) {
    const auto fill = [&](std::optional<UserKey>& key) { key = key == newTicket ? ticket : key; };
    for (Piece& piece : invitee.pieces) {
        fill(piece.grant.area.subspace);
    }
    for (Decision& decision : invitee.decisions) {
        fill(decision.other);
    }
}

/// A ticket that takes the place of earlier ones is the same person, and no namesake of theirs.
Wording knowingTicket(const SpaceView& view, Wording wording, const Invitee& invitee, const UserKey& ticket) {
    const auto earlier = std::ranges::find(invitee.decisions, std::optional(ticket), &Decision::other);
    if (earlier != invitee.decisions.end()) {
        Kinship kinship{.present = {{ticket, ticket}}};
        for (const UserKey& key : view.persons().keysOf(earlier->key)) {
            kinship.present.emplace(key, ticket);
        }
        wording.names = wording.names.with(std::make_shared<const Kinship>(std::move(kinship)));
    }
    return wording;
}

} // namespace

Sentence preview(const SpaceView& view, const Invitee& invitee) {
    if (invitee.key) {
        return view.wording().access(*invitee.key, grantsOf(invitee.pieces));
    }
    Directory names = view.names();
    names.add(ticketPerson({}, {}));
    return Wording{names, view.calendar()}.access({}, grantsOf(invitee.pieces));
}

Outcome<Issue> Issue::sign(Session& session, const SpaceView& view, const Space& space, Giver giver,
                           const std::vector<Invitee>& invitees, const QString& note, const Task& task) {
    Issue issue;
    Wording wording = view.wording();
    for (Invitee invitee : invitees) {
        const auto ticket = invitee.key ? std::nullopt : std::optional(SecretKey::generate());
        const UserKey to = ticket ? ticket->userKey() : *invitee.key;
        if (ticket) {
            fillIn(invitee, to);
            wording.names.add(issue.tickets_.emplace_back(ticketPerson(to, invitee.ticketLabel)));
        }
        STILE_TRY(auto chains, delegateAll(session, view, invitee.pieces, giver, to));
        Parcel parcel =
            ticket ? wrap(EnvelopeKind::Ticket, space, knowingTicket(view, wording, invitee, to), std::move(chains))
                   : wrap(EnvelopeKind::Invitation, space, wording, std::move(chains));
        parcel.envelope.note = note;
        parcel.envelope.movedAlong = invitee.movedAlong;
        if (ticket) {
            parcel.envelope.ticketKey = invitee.ticketPassword.isEmpty()
                                            ? Bytes(ticket->seed().begin(), ticket->seed().end())
                                            : lockKey(*ticket, Passphrase(invitee.ticketPassword));
        }
        STILE_TRY(parcel, sealAs(view.overview(), view.calendar().now, giver.key, std::move(parcel)));
        issue.parcels.push_back(std::move(parcel));
        std::ranges::move(invitee.decisions, std::back_inserter(issue.decisions_));
        if (invitee.decisions.empty() && space.id == view.space().id) {
            for (Terms& terms : termsIn(view, grantsOf(invitee.pieces))) {
                issue.decisions_.push_back(view.roster().giving(to, std::move(terms)));
            }
        }
        if (task.cancelled()) {
            return Cause::Cancelled;
        }
    }
    return issue;
}

void Issue::store(Database& database, DecisionWriter& decisions, EventKind as, const QDateTime& now) const {
    for (const Parcel& parcel : parcels) {
        record(database, parcel, as, now);
    }
    for (const Person& ticket : tickets_) {
        savePerson(database, ticket);
    }
    DecisionId previous;
    for (Decision decision : decisions_) {
        // A membership that has no id yet is the one that the decision before began.
        decision.membership = decision.membership == DecisionId() ? previous : decision.membership;
        previous = decisions.add(std::move(decision));
    }
}

Outcome<std::vector<Parcel>> invite(Session& session, const SpaceView& view, const std::vector<Invitee>& invitees,
                                    const QString& note, const Task& task, EventKind as) {
    STILE_CHECK(canInvite(view));
    STILE_TRY(const SecretKey giver, session.secret(*view.me(), task));
    STILE_TRY(Issue issue, Issue::sign(session, view, view.space(), {giver}, invitees, note, task));
    STILE_CHECK(session.home().write([&](Database& database) -> Outcome<> {
        // The view may be older than the space's deletion, and its steps' ids may be another space's by now.
        const SharedOverview known = session.overviewIn(database);
        const Space* now = known->find(view.space().id);
        if (now == nullptr || now->replacedBy) {
            return now == nullptr ? Problem(Cause::UnknownSpace, {view.title()}) : Cause::AlreadyMoved;
        }
        DecisionWriter decisions = view.decisionWriter(database);
        issue.store(database, decisions, as, view.calendar().now);
        return {};
    }));
    return std::move(issue.parcels);
}

Outcome<> canSendAgain(const SpaceView& view, RowIndex row) {
    // A ticket's key is not kept.
    const bool possible =
        view.givenByMe(row) && view.names().isPerson(view.who(row)) && !view.names().isMe(view.who(row));
    return possible ? Outcome<>() : Cause::NothingToSend;
}

Outcome<Parcel> sendAgain(Session& session, const SpaceView& view, RowIndex row, const Task& task) {
    STILE_CHECK(canSendAgain(view, row));
    STILE_TRY(auto chains, capabilitiesOf(session, view, {row}));
    STILE_TRY(const SecretKey giver, session.secret(giverOf(chains.front().chain()), task));
    return sealAs(session, giver, wrap(EnvelopeKind::Invitation, view.space(), view.wording(), std::move(chains)));
}

} // namespace stile
