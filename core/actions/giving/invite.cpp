#include "actions/giving/invite.h"

#include "actions/giving/notices.h"
#include "actions/giving/post.h"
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
    STILE_TRY(const PostBoxTeller postBox, PostBoxTeller::of(session, view, task));
    for (Invitee invitee : invitees) {
        const auto ticket = invitee.key ? std::nullopt : std::optional(SecretKey::generate());
        const UserKey to = ticket ? ticket->userKey() : *invitee.key;
        if (ticket) {
            fillIn(invitee, to);
            wording.names.add(issue.tickets_.emplace_back(ticketPerson(to, invitee.ticketLabel)));
            issue.singleTickets_.insert(issue.singleTickets_.end(), invitee.forOne ? 1 : 0, to);
        }
        STILE_TRY(auto chains, delegateAll(session, view, invitee.pieces, giver, to));
        STILE_TRY(auto lifts, liftStops(session, view, invitee.pieces, giver, chains, task));
        Parcel parcel =
            ticket ? wrap(EnvelopeKind::Ticket, space, knowingTicket(view, wording, invitee, to), std::move(chains))
                   : wrap(EnvelopeKind::Invitation, space, wording, std::move(chains));
        parcel.envelope.note = note;
        parcel.envelope.notices = std::move(lifts);
        if (!view.names().isApp(to)) {
            postBox.tell(parcel.envelope);
        }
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
        for (const meadowcap::StopNotice& lift : parcel.envelope.notices) {
            saveNotice(database, lift);
        }
    }
    for (const UserKey& ticket : singleTickets_) {
        saveSingleTicket(database, parcels.front().envelope.capabilities.front().namespaceId, ticket);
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
    const bool possible = view.givenByMe(row) && !view.isStopped(row) && view.names().isPerson(view.who(row)) &&
                          !view.names().isMe(view.who(row));
    return possible ? Outcome<>() : Cause::NothingToSend;
}

Outcome<Parcel> sendAgain(Session& session, const SpaceView& view, RowIndex row, const Task& task) {
    STILE_CHECK(canSendAgain(view, row));
    STILE_TRY(auto chains, capabilitiesOf(session, view, {row}));
    STILE_TRY(const SecretKey giver, session.secret(giverOf(chains.front().chain()), task));
    Parcel parcel = wrap(EnvelopeKind::Invitation, view.space(), view.wording(), std::move(chains));
    STILE_TRY(const PostBoxTeller postBox, PostBoxTeller::of(session, view, task));
    if (!view.names().isApp(view.who(row))) {
        postBox.tell(parcel.envelope);
    }
    for (const auto& [id, notice] : view.overview().postal->notices.all()) {
        const auto liftsIt = [&notice = notice](const UncheckedCapability& chain) {
            return std::ranges::binary_search(notice.terms().steps, fingerprints(chain).back());
        };
        if (!notice.terms().lifts.empty() && std::ranges::any_of(parcel.envelope.capabilities, liftsIt)) {
            parcel.envelope.notices.push_back(notice);
        }
    }
    return sealAs(session, giver, std::move(parcel));
}

} // namespace stile
