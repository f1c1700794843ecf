#include "actions/giving/invite.h"

#include "actions/giving/wrap.h"
#include "actions/people/identity.h"
#include "keys/sealed.h"

namespace stile {
namespace {

Person ticketPerson(const UserKey& key, const QString& label) {
    return {.key = key, .name = safeLine(label), .kind = PersonKind::Ticket};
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

Outcome<std::vector<Parcel>> invite(Session& session, const SpaceView& view, const std::vector<Invitee>& invitees,
                                    const QString& note, const Task& task, EventKind as) {
    STILE_CHECK(canInvite(view));
    STILE_TRY(const SecretKey giver, session.secret(*view.me(), task));
    Directory names = view.names();
    std::vector<Parcel> parcels;
    for (const Invitee& invitee : invitees) {
        const auto ticket = invitee.key ? std::nullopt : std::optional(SecretKey::generate());
        const UserKey to = ticket ? ticket->userKey() : *invitee.key;
        if (ticket) {
            names.add(ticketPerson(to, invitee.ticketLabel));
        }
        STILE_TRY(auto chains, delegateAll(session, view, invitee.pieces, giver, to));
        Parcel parcel = wrap(ticket ? EnvelopeKind::Ticket : EnvelopeKind::Invitation, view.space(),
                             {names, view.calendar()}, std::move(chains));
        parcel.envelope.note = note;
        if (ticket) {
            parcel.envelope.ticketKey = invitee.ticketPassword.isEmpty()
                                            ? Bytes(ticket->seed().begin(), ticket->seed().end())
                                            : lockKey(*ticket, Passphrase(invitee.ticketPassword));
        }
        STILE_TRY(parcel, sealAs(session, giver, std::move(parcel)));
        parcels.push_back(std::move(parcel));
    }
    STILE_CHECK(session.home().write([&](Database& database) -> Outcome<> {
        // The view may be older than the space's deletion, and its steps' ids may be another space's by now.
        if (loadOverview(database).find(view.space().id) == nullptr) {
            return Problem(Cause::UnknownSpace, {view.title()});
        }
        for (const Parcel& parcel : parcels) {
            const UserKey& to = parcel.envelope.capabilities.front().receiver();
            record(database, parcel, names, {as, view.space().id, to, parcel.sentence.plain(), view.calendar().now});
            setNotRenewed(database, view.space().id, to, false);
        }
        return task.cancelled() ? Cause::Cancelled : Outcome<>();
    }));
    return parcels;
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
