#include "actions/members/end_access.h"

#include "actions/giving/offer.h"
#include "audit/link_words.h"
#include "audit/members.h"

namespace stile {

QString afterEndText(bool views, bool edits) {
    QStringList sentences;
    if (views) {
        sentences << Tr::tr("Afterwards they can still view items dated before then.");
    }
    if (edits) {
        sentences << Tr::tr("They can also still write by dating an item back, and so erase older items. To "
                            "protect those, save them again in your app after that day.");
    }
    return sentences.join(' ');
}

Outcome<> canEnd(const SpaceView& view, const UserKey& person) {
    if (view.names().isMe(person)) {
        return Cause::InvitingMyself;
    }
    return view.rowsOf(person).empty() && view.roster().membershipsOf(person).empty() ? Cause::HoldsNothing
                                                                                      : Outcome<>();
}

Outcome<> canMove(const SpaceView& view) {
    if (!view.ownedByMe()) {
        return isOpen(view.space().id) ? Cause::OpenToAll : Cause::NotTheOwner;
    }
    return view.space().replacedBy ? Cause::AlreadyMoved : checkCurrent(view);
}

Ending endingFor(const SpaceView& view, const UserKey& person) {
    std::vector<Grant> grants = mayAlsoHold(view, person);
    bool fromOthers = false;
    bool byTicket = false;
    for (const RowIndex row : view.rowsOf(person)) {
        std::ranges::copy(view.grants(row), std::back_inserter(grants));
        const RowSource source = rowSource(view, row);
        byTicket = byTicket || source == RowSource::Ticket || view.names().isTicket(view.who(row));
        fromOthers = fromOthers || (source != RowSource::Root && source != RowSource::Ticket &&
                                    sharedLinkOf(view, row) == nullptr && membershipAt(view, row).sponsor);
    }
    // After a move, the owner gave my members the rest of their term, by chains that I do not see.
    for (const Membership& membership : view.roster().membershipsOf(person)) {
        if (membership.standing != Standing::LeftBehind && !view.ownedByMe()) {
            std::ranges::copy(dueHere(view, membership, person), std::back_inserter(grants));
        }
    }
    std::optional<Timestamp> last = Timestamp{};
    for (const Grant& grant : grants) {
        last = outlasts(last, grant.area.times.end) ? last : grant.area.times.end;
    }
    QStringList sentences;
    const bool byLink = !linksServing(view, person).empty();
    if (view.isOwner(person)) {
        sentences << Tr::tr("This changes nothing: they are an owner, and hold everything for good.");
    } else if (byLink) {
        sentences << Tr::tr("This is not enough: a link renews their access until you remove them from it.");
    } else if (!last) {
        sentences << Tr::tr("This changes nothing: some of their access has no end date, so it never runs out.");
    } else if (grants.empty()) {
        sentences << describe(Cause::HoldsNothing);
    } else {
        sentences << (*last <= view.calendar().present()
                          ? Tr::tr("What is known here has run out already: it covers items dated until %1.")
                          : Tr::tr("Takes effect after %1. Until then nothing changes."))
                         .arg(view.calendar().endText(*last));
        sentences << afterEndText(std::ranges::count(grants, Mode::Read, &Grant::mode) > 0,
                                  std::ranges::count(grants, Mode::Write, &Grant::mode) > 0);
    }
    if (byTicket) {
        sentences << Tr::tr("Whoever has a copy of their ticket can use all that it gave.");
    }
    sentences << (fromOthers && !byLink ? Tr::tr("Some of their access came from someone else, who can give it again.")
                                        : Tr::tr("Others may also have given them access that Stile cannot see."));

    Ending ending{last && !byLink, sentences.join(' '), static_cast<bool>(canMove(view))};
    if (ending.canMove && view.names().isLink(person)) {
        ending.ifMoved =
            Tr::tr("Takes effect once the others use the new space. This also shuts out whoever runs the gate. The "
                   "link keeps its access to the old space.");
    } else if (ending.canMove) {
        ending.ifMoved =
            Tr::tr("Takes effect once the others use the new space. Everyone else gets a new invitation "
                   "from you. This person keeps their access to the old space, and whatever they have "
                   "seen. The files in its folder come along; other apps must save their data again there.");
    } else {
        ending.ifMoved = describe(canMove(view).error());
    }
    return ending;
}

QString oneEndedText(const SpaceView& view, const Membership& membership) {
    const auto has = [&](Mode mode) { return std::ranges::count(membership.terms.rights, mode, &Right::mode) > 0; };
    return Tr::tr("Stile will not offer to renew this: %1").arg(sentenceFor(view, membership).plain()) + ' ' +
           (membership.terms.until
                ? afterEndText(has(Mode::Read), has(Mode::Write))
                : Tr::tr("This changes nothing: some of their access has no end date, so it never runs out."));
}

void recordStop(DecisionWriter& decisions, const SpaceView& view, DecisionKind kind, const UserKey& person) {
    decisions.add({kind, view.persons().present(person)});
    for (const UserKey& ticket : view.persons().unconfirmedTickets(person)) {
        decisions.add({kind, ticket});
    }
}

void recordEnd(DecisionWriter& decisions, const SpaceView& view, const UserKey& person,
               const std::optional<DecisionId>& membership) {
    if (!membership) {
        recordStop(decisions, view, DecisionKind::NotRenewed, person);
    }
    for (const Membership& each : view.roster().membershipsOf(person)) {
        if (each.id == membership) {
            decisions.add({DecisionKind::NotRenewed, each.key, {}, each.id});
        }
    }
}

Outcome<> stopRenewing(Session& session, const NamespaceId& space, const UserKey& person,
                       const std::optional<DecisionId>& membership) {
    STILE_TRY(const SharedView view, session.view(space));
    return session.decide(
        *view, {EventKind::RenewalStopped, space, person},
        [&](Database&, StepWriter&, DecisionWriter& decisions) { recordEnd(decisions, *view, person, membership); });
}

} // namespace stile
