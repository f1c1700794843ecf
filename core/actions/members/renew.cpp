#include "actions/members/renew.h"

#include "audit/members.h"
#include "audit/queries.h"

#include <ranges>

namespace stile {
namespace {

constexpr qsizetype mostNamed = 5;

/// What they passed on hangs from the old chain, and still ends when it did.
QString onwardGrants(const SpaceView& view, const Membership& membership) {
    std::set<UserKey> others;
    for (const RowIndex row : view.rowsOf(membership.key)) {
        for (const RowIndex child : view.childrenOf(row)) {
            if (view.times(row).end == membership.terms.until && !view.names().same(view.who(child), membership.key)) {
                others.insert(view.persons().present(view.who(child)));
            }
        }
    }
    QStringList people;
    for (const UserKey& other : others | std::views::take(mostNamed)) {
        people << view.names().mention(other);
    }
    if (std::ssize(others) > mostNamed) {
        people << Tr::tr("%n more", nullptr, std::ssize(others) - mostNamed);
    }
    return others.empty()
               ? QString()
               : Tr::tr("What they passed on to %1 will not follow: it ends as before, unless they pass it on again.")
                     .arg(listText(people));
}

QString reasonText(const SpaceView& view, const Membership& membership, NotDue reason) {
    const QString end = membership.terms.until ? view.calendar().endText(*membership.terms.until) : QString();
    switch (reason) {
    case NotDue::LeftBehind: return Tr::tr("left behind in a move");
    case NotDue::Stopped: return Tr::tr("you chose not to renew them");
    case NotDue::Disputed: return Tr::tr("two decisions about them differ");
    case NotDue::Sponsored:
        return Tr::tr("that is for %1, who let them in")
            .arg(view.names().mention(view.persons().present(*membership.sponsor)));
    case NotDue::NoEnd: return Tr::tr("it has no end");
    case NotDue::Lapsed: return Tr::tr("it ended on %1").arg(end);
    case NotDue::NotYet: return Tr::tr("it lasts until %1").arg(end);
    case NotDue::Needless: break;
    }
    return Tr::tr("another of their roles includes it");
}

QString whyLeftOut(const SpaceView& view, const Membership& membership) {
    if (const auto reason = whyNotDue(view.roster(), membership, view.calendar().present())) {
        return reasonText(view, membership, *reason);
    }
    return membership.recorded() ? Tr::tr("not known to have come along in the move")
                                 : Tr::tr("no decision of yours is on record");
}

void giveReasons(const SpaceView& view, Reasons reasons, RenewalRound& round) {
    std::set<DecisionId> due;
    for (const Renewable& each : round.due) {
        due.insert(each.membership.id);
    }
    for (const UserKey& person : membersOf(view)) {
        for (const Membership& membership :
             view.names().isMe(person) ? std::vector<Membership>() : membershipsMeant(view, person)) {
            const Terms& terms = membership.terms;
            const bool soon = terms.until && endsSoon(*terms.until, terms.days, view.calendar().present());
            if (!due.contains(membership.id) && (soon || reasons == Reasons::All)) {
                round.leftOut.emplace_back(person, whyLeftOut(view, membership));
            }
        }
    }
}

Outcome<Renewal> givenAs(const SpaceView& view, const Membership& before, const Membership& membership,
                         DecisionKind kind) {
    Renewal renewal{inviteeFor(view, membership.key)};
    STILE_TRY(renewal.invitee.pieces, coverDue(view, membership, renewal.invitee.key.value_or(newTicket)));
    std::vector<Decision>& decisions = renewal.invitee.decisions;
    if (!before.recorded()) {
        // What was only read from a chain is written down first, or the new decision would not take its place.
        decisions.push_back({.key = before.key, .terms = before.terms});
    }
    decisions.push_back({kind, membership.key, membership.sponsor, membership.id, membership.terms});
    return renewal;
}

} // namespace

Invitee inviteeFor(const SpaceView& view, const UserKey& person) {
    const UserKey present = view.persons().present(person);
    if (view.names().isTicket(present)) {
        return {.ticketLabel = view.names().find(present)->name,
                .decisions = {{DecisionKind::KeyAdded, present, newTicket}},
                .forOne = view.overview().postal->singleTickets.contains(present)};
    }
    Invitee invitee{present};
    for (const UserKey& ticket : view.persons().unconfirmedTickets(present)) {
        invitee.decisions.push_back({DecisionKind::KeyAdded, ticket, present});
    }
    return invitee;
}

RenewalRound renewalRound(const SpaceView& view, Reasons reasons) {
    RenewalRound round;
    const Directory& names = view.names();
    for (const UserKey& person : canInvite(view) ? view.roster().people() : std::vector<UserKey>()) {
        if (names.isMe(person) || names.isLink(person) || names.isApp(person) || view.isOwner(person)) {
            continue;
        }
        for (const Membership& membership : view.roster().membershipsOf(person)) {
            const auto reason = whyNotDue(view.roster(), membership, view.calendar().present());
            const bool follows =
                (reason == NotDue::NotYet || reason == NotDue::NoEnd) && awaitsNewKey(view, membership);
            if ((follows || (!reason && isHere(view, membership))) && !isStopped(view, membership)) {
                round.due.push_back({membership, !follows});
            }
        }
    }
    if (reasons != Reasons::None) {
        giveReasons(view, reasons, round);
    }
    return round;
}

std::vector<Membership> membershipsMeant(const SpaceView& view, const UserKey& person) {
    std::vector<Membership> all;
    for (const Membership* membership : presentMemberships(view.roster(), person, view.calendar().present())) {
        all.push_back(*membership);
    }
    const auto isMine = [](const Membership& membership) { return !membership.sponsor; };
    if (std::ranges::any_of(all, isMine)) {
        return all;
    }
    std::vector<Membership> read;
    for (const RowIndex row : view.rowsOf(person)) {
        const RowSource source = rowSource(view, row);
        if (source != RowSource::Root && source != RowSource::SamePerson && source != RowSource::Decided) {
            read.push_back(membershipAt(view, row));
        }
    }
    for (const Membership& membership : read) {
        const auto comesAfter = [&](const Membership& other) {
            return !outlasts(membership.terms.until, other.terms.until) &&
                   (hasLapsed(membership.terms, view.calendar().present()) ||
                    (other.sponsor == membership.sponsor &&
                     view.roster().includes(other.terms.rights, membership.terms.rights)));
        };
        if (std::ranges::none_of(read, comesAfter)) {
            all.push_back(membership);
        }
    }
    return all;
}

Timestamp usualEnd(const SpaceView& view, const Membership& membership) {
    const Timestamp end = *membership.terms.until;
    Timestamp usual = nextEnd(membership.terms, view.calendar());
    const std::vector<Grant> mine = accessOf(view, *view.me());
    for (const Right& right : membership.terms.rights) {
        Timestamp reach = end;
        for (const auto& [mode, area] : mine) {
            if (view.roster().includes({mode, area.subspace, area.path, area.times.start}, right)) {
                reach = std::max(reach, area.times.end.value_or(usual));
            }
        }
        usual = std::min(usual, reach);
    }
    return usual;
}

Outcome<> canRenew(const SpaceView& view, const UserKey& person) {
    STILE_CHECK(canInvite(view));
    if (view.roster().standingOf(person) == Standing::LeftBehind) {
        return Problem(Cause::WasLeftBehind, {view.names().subject(person)});
    }
    return view.persons().disputed(person) ? Problem(Cause::TwoNewKeys, {view.names().mention(person)}) : Outcome<>();
}

Outcome<> canRenew(const SpaceView& view, const Membership& membership) {
    const UserKey person = view.persons().present(membership.key);
    STILE_CHECK(canRenew(view, person));
    if (view.names().isMe(person) || view.isOwner(person) || membership.standing == Standing::LeftBehind ||
        membership.terms.rights.empty()) {
        return Cause::NothingToRenew;
    }
    if (membership.sponsor && !view.names().isTicket(*membership.sponsor)) {
        return Problem(Cause::OthersToRenew, {view.names().mention(view.persons().present(*membership.sponsor))});
    }
    // Someone who shares a ticket with others is mine to take on, if the ticket is.
    if (membership.sponsor && view.roster().membershipsOf(*membership.sponsor).empty()) {
        return Cause::NothingToRenew;
    }
    return {};
}

Outcome<Renewal> planRenewal(const SpaceView& view, const Renewable& what, std::optional<Timestamp> until) {
    STILE_CHECK(canRenew(view, what.membership));
    Membership renewed = what.membership;
    renewed.sponsor.reset();
    const std::optional<Timestamp> end = renewed.terms.until;
    const bool ends = end && view.calendar().timeOf(*end).isValid();
    if (until && *until <= view.calendar().present()) {
        return Cause::EndsInThePast;
    }
    if (ends && (what.longer || until)) {
        renewed.terms.until = std::max(*end, until ? *until : usualEnd(view, renewed));
    }
    const bool adds =
        renewed.terms.until != end || awaitsNewKey(view, renewed) || (renewed.recorded() && !isHere(view, renewed));
    if (!adds || hasLapsed(renewed.terms, view.calendar().present())) {
        return Cause::NothingToRenew;
    }
    STILE_TRY(Renewal renewal, givenAs(view, what.membership, renewed, DecisionKind::Renewed));
    QStringList remarks{renewed.terms.until == end ? QString() : onwardGrants(view, what.membership)};
    if (!renewal.invitee.key) {
        remarks << Tr::tr("Stile does not know their key, so they get a new ticket, without a password.");
    }
    if (renewed.standing == Standing::NotRenewed) {
        remarks << Tr::tr("You had chosen not to renew them. This undoes that.");
    }
    if (renewed.disputed) {
        remarks << disputeText();
    }
    renewal.remark = remarks.join(' ').trimmed();
    return renewal;
}

Outcome<Renewal> planChange(const SpaceView& view, const Membership& membership, Offer offer) {
    STILE_CHECK(canRenew(view, membership));
    const bool inDate = !hasLapsed(membership.terms, view.calendar().present());
    const bool sameEnd = inDate && (offer.until == Until::Usual || offer.until == Until::AsMine);
    if (sameEnd) {
        offer.until = membership.terms.until ? Until::Time : Until::Never;
        offer.end = membership.terms.until.value_or(Timestamp());
    }
    const UserKey person = view.persons().present(membership.key);
    STILE_TRY(const std::vector<Piece> pieces, plan(view, offer, person));
    Membership changed{membership.id, membership.key, {}, termsIn(view, grantsOf(pieces)).front()};
    changed.terms.days = sameEnd ? membership.terms.days : changed.terms.days;
    STILE_TRY(Renewal renewal, givenAs(view, membership, changed, DecisionKind::Changed));
    if (inDate && !view.roster().includes(changed.terms.rights, membership.terms.rights)) {
        renewal.remark = Tr::tr("What they had cannot be taken back. It is not renewed or moved, and until it ends: %1")
                             .arg(sentenceFor(view, membership).plain());
    }
    return renewal;
}

} // namespace stile
