#include "actions/members/move_space.h"

#include "actions/giving/wrap.h"
#include "actions/members/end_access.h"
#include "actions/members/renew.h"
#include "actions/people/identity.h"
#include "actions/spaces/spaces.h"
#include "exchange/statement.h"
#include "home/apps.h"

namespace stile {

Outcome<std::vector<MoveChoice>> planMove(const SpaceView& view, const std::set<UserKey>& removed) {
    STILE_CHECK(canMove(view));
    using Doubt = MoveChoice::Doubt;
    std::set<UserKey> gone;
    for (const UserKey& key : removed) {
        gone.insert(currentKeyOf(view.names(), key));
    }
    std::vector<MoveChoice> choices;
    // What each row hands down to those below it.
    std::vector<Doubt> below(view.rows().size(), Doubt::None);
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        const UserKey who = currentKeyOf(view.names(), view.who(row));
        const Doubt inherited = view.rows()[row].parent == noRow ? Doubt::None : below[view.rows()[row].parent];
        const bool ticket = view.names().isTicket(who);
        const Doubt handedDown = ticket && inherited == Doubt::None ? Doubt::ThroughTicket : inherited;
        below[row] = gone.contains(who) ? Doubt::ThroughRemoved : handedDown;
        // What my replaced key gave, unless I gave it from here, may be a thief's doing.
        const RowIndex parent = view.rows()[row].parent;
        const bool byOldKey = view.givenByMe(row) && view.names().find(view.who(parent))->replacedBy &&
                              view.firstStep(row).origin != Origin::MadeHere;
        Doubt doubt = ticket ? Doubt::Ticket : inherited;
        if (byOldKey || (parent == noRow && who != currentKeyOf(view.names(), *view.space().owner))) {
            doubt = below[row] = gone.contains(who) ? Doubt::ThroughRemoved : Doubt::NotByMe;
        }
        if (view.names().isLink(who)) {
            below[row] = below[row] == Doubt::None ? Doubt::ThroughLink : below[row];
        } else if (!gone.contains(who) && !view.names().isMe(who) && view.period(row) != Period::Past) {
            choices.push_back({row, doubt, doubt == Doubt::None});
        }
    }
    return choices;
}

QString doubtText(MoveChoice::Doubt doubt) {
    using enum MoveChoice::Doubt;
    return lookUp(doubt, {{ThroughRemoved, Tr::tr("got it from someone left behind")},
                          {Ticket, Tr::tr("a ticket, which anyone may hold")},
                          {ThroughTicket, Tr::tr("came through a ticket")},
                          {NotByMe, Tr::tr("given with your keys, but not from this computer")},
                          {ThroughLink, Tr::tr("came through a link, which stays with the old space")}});
}

Outcome<Moved> moveSpace(Session& session, const SpaceView& view, const std::vector<MoveChoice>& choices,
                         const Task& task) {
    STILE_CHECK(canMove(view));
    const Space& old = view.space();
    STILE_TRY(const SecretKey oldOwner, session.secret(*old.owner, task));
    STILE_TRY(const SecretKey owner, session.secret(currentKeyOf(view.names(), *old.owner), task));
    STILE_TRY(Founding founding, found(session, {old.name, NamespaceKind::Owned, old.clock()}, owner.userKey(), task));
    const NamespaceId id = founding.space.id;
    founding.space.replaces = {old.id, *old.owner, Statement::spaceReplaced(old.id, id).signedBy(oldOwner)};

    std::map<UserKey, std::vector<Grant>> kept;
    for (const MoveChoice& choice : choices) {
        if (choice.keep) {
            const UserKey to = currentKeyOf(view.names(), view.who(choice.row));
            std::ranges::copy(grantsFor(view, choice.row, to), std::back_inserter(kept[to]));
        }
    }
    Moved moved{id};
    Directory names = view.names();
    for (const auto& [person, grants] : kept) {
        const auto ticket = names.isTicket(person) ? std::optional(SecretKey::generate()) : std::nullopt;
        const UserKey to = ticket ? ticket->userKey() : person;
        std::vector<Capability> chains;
        for (const Grant& grant : merged(grants)) {
            STILE_TRY(
                const Capability theirs,
                std::ranges::find(founding.roots, grant.mode, &Capability::mode)->delegate(owner, grant.area, to));
            chains.push_back(theirs);
        }
        if (ticket) {
            names.add({.key = to, .name = names.find(person)->name, .kind = PersonKind::Ticket});
        }
        Parcel parcel = wrap(ticket ? EnvelopeKind::Ticket : EnvelopeKind::Invitation, founding.space,
                             {names, view.calendar()}, std::move(chains));
        if (ticket) {
            willow::append(parcel.envelope.ticketKey, ticket->seed());
        }
        STILE_TRY(parcel, sealAs(session, owner, std::move(parcel)));
        moved.parcels.push_back(std::move(parcel));
        if (task.cancelled()) {
            return Cause::Cancelled;
        }
    }
    STILE_CHECK(session.commit({EventKind::SpaceMoved, id, owner.userKey()}, [&](Database& database,
                                                                                 StepWriter& steps) {
        // Another Stile may have moved or forgotten it since the view was made.
        const Overview now = loadOverview(database);
        if (now.find(old.id) == nullptr) {
            throw StorageFailure({Cause::UnknownSpace, {view.title()}});
        }
        if (now.find(old.id)->replacedBy) {
            throw StorageFailure(Cause::AlreadyMoved);
        }
        founding.save(database, steps);
        noteSpace(database, {.id = old.id, .replacedBy = id});
        for (const Parcel& parcel : moved.parcels) {
            const UserKey& to = parcel.envelope.capabilities.front().receiver();
            record(database, parcel, names, {EventKind::Granted, id, to, parcel.sentence.plain(), view.calendar().now});
            carryAppPermission(database, old.id, id, to);
            setNotRenewed(database, id, to, view.overview().notRenewed.contains({old.id, to}));
        }
    }));
    return moved;
}

} // namespace stile
