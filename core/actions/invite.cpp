#include "actions/invite.h"

#include "actions/identity.h"
#include "keys/sealed.h"

namespace stile {
namespace {

Outcome<std::vector<UncheckedCapability>> chainsOf(Session& session, const SpaceView& view,
                                                   const std::vector<RowIndex>& rows) {
    std::vector<UncheckedCapability> chains;
    for (const RowIndex row : rows) {
        for (const LinkIndex link : view.rows()[row].links) {
            STILE_TRY(const Capability capability, session.capability(view.links()[link]));
            chains.push_back(capability.chain());
        }
    }
    return chains.empty() ? Outcome<std::vector<UncheckedCapability>>(Cause::NothingToSend) : chains;
}

Person ticketPerson(const UserKey& key, const QString& label) {
    return {.key = key, .name = safeLine(label), .kind = PersonKind::Ticket};
}

} // namespace

Outcome<std::vector<UncheckedCapability>> delegateAll(Session& session, const SpaceView& view,
                                                      const std::vector<Piece>& pieces, const SecretKey& giver,
                                                      const UserKey& to) {
    std::vector<UncheckedCapability> chains;
    for (const Piece& piece : pieces) {
        STILE_TRY(const Capability mine, piece.from == noLink
                                             ? *Capability::communal(piece.grant.mode, view.space().id, giver.userKey())
                                             : session.capability(view.links()[piece.from]));
        STILE_TRY(const Capability theirs, mine.delegate(giver, piece.grant.area, to));
        chains.push_back(theirs.chain());
    }
    return chains.empty() ? Outcome<std::vector<UncheckedCapability>>(Cause::NothingToSend) : chains;
}

Parcel wrap(EnvelopeKind kind, const Space& space, const Voice& voice, std::vector<UncheckedCapability> chains) {
    Parcel parcel{.envelope = {.kind = kind, .spaceName = space.name, .clock = space.statedClock}};
    if (space.replaces) {
        parcel.envelope.replaces = {space.replaces->old, space.replaces->signer, space.replaces->proof};
    }
    // Only the names that people chose for themselves travel. Those that I gave them are mine.
    Directory theirNames;
    std::map<UserKey, std::vector<Grant>> grants;
    for (const UncheckedCapability& chain : chains) {
        grants[chain.receiver()].push_back(grantOf(chain));
        for (const UserKey& key : receiversOf(chain)) {
            const Person* person = voice.names.find(key);
            if (person == nullptr || theirNames.find(person->key) != nullptr) {
                continue;
            }
            const bool ticket = person->kind == PersonKind::Ticket;
            const QString name = person->kind == PersonKind::Me ? person->name : person->claimed;
            theirNames.add({.key = person->key, .name = name, .kind = ticket ? PersonKind::Ticket : PersonKind::Other});
            const bool implied =
                kind != EnvelopeKind::Receipt && (person->key == chain.receiver() || person->key == giverOf(chain));
            if (!implied && (!voice.names.isPerson(person->key) || !name.isEmpty())) {
                parcel.envelope.others.push_back({.key = person->key, .claimed = name, .kind = person->kind});
            }
        }
    }
    const UserKey receiver = chains.front().receiver();
    const QString title = isolated(space.name.isEmpty() ? Tr::tr("a space") : space.name);
    if (kind == EnvelopeKind::Receipt) {
        parcel.title = Tr::tr("Receipt for %1").arg(title);
        parcel.sentence = Tr::tr("A receipt says who holds some access, and who gave it. It gives nobody any access.");
        parcel.publicSentence = parcel.sentence;
    } else {
        parcel.title = kind == EnvelopeKind::Ticket ? voice.names.label(receiver)
                                                    : Tr::tr("Invitation for %1").arg(voice.names.label(receiver));
        parcel.sentence = voice.access(receiver, grants[receiver]);
        // On paper the reader is the one invited.
        Directory forReader;
        forReader.add({.key = receiver,
                       .name = kind == EnvelopeKind::Ticket ? "" : "-",
                       .kind = kind == EnvelopeKind::Ticket ? PersonKind::Ticket : PersonKind::Me});
        for (const auto& [key, person] : theirNames.people()) {
            forReader.add(person);
        }
        parcel.publicSentence = Voice{forReader, voice.calendar}.access(receiver, grants[receiver]);
    }
    parcel.envelope.capabilities = std::move(chains);
    return parcel;
}

void record(Database& database, const Parcel& parcel, const Directory& names, const Event& event) {
    LinkWriter links(database, recordEvent(database, event));
    links.add(parcel.envelope.capabilities, Origin::MadeHere);
    if (parcel.isSecret()) {
        savePerson(database, *names.find(*event.person));
    }
}

Sentence preview(const SpaceView& view, const Invitee& invitee) {
    if (invitee.key) {
        return view.voice().access(*invitee.key, grantsOf(invitee.pieces));
    }
    Directory names = view.names();
    names.add(ticketPerson({}, {}));
    return Voice{names, view.calendar()}.access({}, grantsOf(invitee.pieces));
}

Outcome<std::vector<Parcel>> invite(Session& session, const SpaceView& view, const std::vector<Invitee>& invitees,
                                    const QString& note, const Task& task, EventKind as) {
    if (!view.me()) {
        return Problem(Cause::NothingHeld, {view.title()});
    }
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
                                            : lockKey(*ticket, Secret::fromText(invitee.ticketPassword));
        }
        STILE_TRY(parcel, sealAs(session, giver, std::move(parcel)));
        parcels.push_back(std::move(parcel));
    }
    STILE_CHECK(session.home().write([&](Database& database) -> Outcome<> {
        // The view may be older than the space's deletion, and its links' ids may be another space's by now.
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

Outcome<Parcel> sendAgain(Session& session, const SpaceView& view, RowIndex row, const Task& task) {
    if (!view.givenByMe(row) || !view.names().isPerson(view.who(row))) {
        return Cause::NothingToSend;
    }
    STILE_TRY(auto chains, chainsOf(session, view, {row}));
    STILE_TRY(const SecretKey giver, session.secret(giverOf(chains.front()), task));
    return sealAs(session, giver, wrap(EnvelopeKind::Invitation, view.space(), view.voice(), std::move(chains)));
}

Outcome<Parcel> makeReceipt(Session& session, const SpaceView& view, const std::vector<RowIndex>& rows,
                            const Task& task) {
    STILE_TRY(const UserKey me, view.me() ? *view.me() : currentIdentity(view.overview()));
    STILE_TRY(auto chains, chainsOf(session, view, rows));
    STILE_TRY(const SecretKey key, session.secret(me, task));
    return sealAs(session, key, wrap(EnvelopeKind::Receipt, view.space(), view.voice(), std::move(chains)));
}

std::vector<RowIndex> rowsToReport(const SpaceView& view) {
    std::vector<RowIndex> rows;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        const RowIndex parent = view.rows()[row].parent;
        if (parent != noRow && (view.who(row) == view.me() || view.who(parent) == view.me())) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace stile
