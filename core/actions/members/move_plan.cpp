#include "actions/members/move_plan.h"

#include "actions/members/end_access.h"
#include "actions/members/renew.h"
#include "audit/link_words.h"
#include "audit/members.h"

#include <ranges>
#include <unordered_set>

namespace stile {
namespace {

using Doubt = MoveChoice::Doubt;

/// Whether the doubt is one that the sponsor's fate settles.
bool followsSponsor(const MoveChoice& choice) {
    return choice.membership.sponsor &&
           (choice.doubt == Doubt::None ||
            (!choice.keep && (choice.doubt == Doubt::ThroughRemoved || choice.doubt == Doubt::GiverLacksIt)));
}

/// What someone passed on comes along only if they keep at least that themselves.
void followSponsors(const SpaceView& view, MovePlan& plan) {
    std::unordered_map<UserKey, std::vector<MoveChoice*>> sponsored;
    std::vector<const MoveChoice*> kept;
    for (MoveChoice& choice : plan.choices) {
        if (followsSponsor(choice) && (choice.keep || choice.doubt != Doubt::None)) {
            choice.keep = false;
            choice.doubt = Doubt::ThroughRemoved;
            sponsored[view.persons().present(*choice.membership.sponsor)].push_back(&choice);
        } else if (choice.keep) {
            kept.push_back(&choice);
        }
    }
    std::unordered_map<UserKey, std::vector<const Terms*>> held;
    for (std::size_t next = 0; next < kept.size(); ++next) {
        const UserKey giver = kept[next]->who;
        held[giver].push_back(&kept[next]->membership.terms);
        for (MoveChoice* choice : sponsored[giver]) {
            const Terms& wanted = choice->membership.terms;
            const auto isHeld = [&](const Right& right) {
                return std::ranges::any_of(held[giver], [&](const Terms* own) {
                    return outlasts(own->until, wanted.until) && view.roster().includes(own->rights, {right});
                });
            };
            if (!choice->keep) {
                choice->keep = std::ranges::all_of(wanted.rights, isHeld);
                choice->doubt = choice->keep ? Doubt::None : Doubt::GiverLacksIt;
                kept.insert(kept.end(), choice->keep ? 1 : 0, choice);
            }
        }
    }
}

Doubt doubtAbout(const SpaceView& view, RowIndex row) {
    switch (rowSource(view, row)) {
    case RowSource::Root: return view.roster().madeOwner(view.who(row)) ? Doubt::None : Doubt::NotByMe;
    case RowSource::Ticket: return Doubt::ThroughTicket;
    case RowSource::Link: return Doubt::ThroughLink;
    case RowSource::Unrecorded:
        // What my replaced key gave may be a thief's doing. What it gave someone whom I stopped may be that of a
        // computer that did not know.
        return view.names().find(view.who(view.rows()[row].parent))->replacedBy ||
                       view.roster().standingOf(view.who(row)) != Standing::Kept
                   ? Doubt::NotByMe
                   : Doubt::None;
    default: return view.names().isTicket(view.persons().present(view.who(row))) ? Doubt::Ticket : Doubt::None;
    }
}

void addChoicesOf(const SpaceView& view, const UserKey& person, std::vector<MoveChoice>& choices) {
    const Timestamp present = view.calendar().present();
    const std::size_t first = choices.size();
    const bool leftBefore = view.roster().standingOf(person) == Standing::LeftBehind;
    const auto add = [&](const Membership& membership, Doubt doubt, bool owner = false) {
        doubt = isStopped(view, membership) ? Doubt::Ended : doubt;
        doubt = leftBefore ? Doubt::LeftBefore : doubt;
        choices.push_back({person, membership, owner, doubt, doubt == Doubt::None});
    };
    for (const Membership& membership : view.roster().membershipsOf(person)) {
        if (membership.standing != Standing::LeftBehind && !hasLapsed(membership.terms, present) &&
            !membership.terms.rights.empty()) {
            const Doubt doubt = view.persons().isSharedTicket(person) ? Doubt::Ticket : Doubt::None;
            add(membership, isHere(view, membership) ? doubt : Doubt::NotHere);
        }
    }
    const std::vector<RowIndex> rows = view.rowsOf(person);
    for (const RowIndex row : rows) {
        const RowSource source = rowSource(view, row);
        if (source == RowSource::SamePerson || source == RowSource::Decided ||
            (view.period(row) == Period::Past && !renewsItself(view, row))) {
            continue;
        }
        Membership read = membershipAt(view, row);
        if (renewsItself(view, row)) {
            const RowIndex link = view.rowOf(view.stepsOf(*read.sponsor).back());
            read.terms.until = view.times(link).end;
            read.terms.days = daysBetween(view.since(link), read.terms.until);
        }
        const auto givesIt = [&](const MoveChoice& other) {
            return other.membership.sponsor == read.sponsor &&
                   outlasts(other.membership.terms.until, read.terms.until) &&
                   view.roster().includes(other.membership.terms.rights, read.terms.rights);
        };
        const bool owner = source == RowSource::Root && view.roster().madeOwner(person);
        if (!hasLapsed(read.terms, present) &&
            (owner || std::ranges::none_of(choices | std::views::drop(first), givesIt))) {
            add(read, doubtAbout(view, row), owner);
        }
    }
    if (choices.size() == first && !rows.empty()) {
        for (Membership membership : membershipsMeant(view, person)) {
            // What was left behind comes back with the end that it had.
            const bool lapsed = hasLapsed(membership.terms, present);
            membership.terms.until = lapsed ? nextEnd(membership.terms, view.calendar()) : membership.terms.until;
            add(membership, !lapsed && membership.standing == Standing::LeftBehind ? Doubt::LeftBefore : Doubt::Lapsed);
        }
    }
}

} // namespace

void MovePlan::setKept(const SpaceView& view, std::size_t index, bool keep) {
    choices.at(index).keep = keep;
    followSponsors(view, *this);
}

QString MovePlan::summary() const {
    std::unordered_set<UserKey> all(removed.begin(), removed.end());
    std::unordered_set<UserKey> moving;
    for (const MoveChoice& choice : choices) {
        all.insert(choice.who);
        if (choice.keep) {
            moving.insert(choice.who);
        }
    }
    return Tr::tr("%1, %2.").arg(Tr::tr("%Ln (moves|move)", nullptr, std::ssize(moving)),
                                 Tr::tr("%Ln (stays|stay) behind", nullptr, std::ssize(all) - std::ssize(moving)));
}

Outcome<MovePlan> planMove(const SpaceView& view, const std::set<UserKey>& removed) {
    STILE_CHECK(canMove(view));
    MovePlan plan;
    for (const UserKey& key : removed) {
        const UserKey person = view.persons().present(key);
        if (!view.names().isMe(person)) {
            plan.removed.insert(person);
        } else if (person == key) {
            return Cause::InvitingMyself;
        }
    }
    std::unordered_set<UserKey> seen(plan.removed.begin(), plan.removed.end());
    const auto consider = [&](const UserKey& key) {
        const UserKey person = view.persons().present(key);
        if (!view.names().isMe(person) && !view.names().isLink(person) && seen.insert(person).second) {
            addChoicesOf(view, person, plan.choices);
        }
    };
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        consider(view.who(row));
    }
    std::ranges::for_each(view.roster().people(), consider);
    followSponsors(view, plan);
    return plan;
}

QString doubtText(MoveChoice::Doubt doubt) {
    using enum MoveChoice::Doubt;
    return lookUp(doubt, {{ThroughRemoved, Tr::tr("got it from someone left behind")},
                          {GiverLacksIt, Tr::tr("got it from someone who will no longer have it")},
                          {Ticket, Tr::tr("a ticket, which anyone may hold")},
                          {ThroughTicket, Tr::tr("came through a ticket that others use too")},
                          {ThroughLink, Tr::tr("came through a link, which stays with the old space")},
                          {NotByMe, Tr::tr("given with your keys, but not from this computer")},
                          {Ended, Tr::tr("their access was ended, and taking them along gives it back")},
                          {LeftBefore, Tr::tr("was left behind before")},
                          {NotHere, Tr::tr("not known to have come along in the last move")},
                          {Lapsed, Tr::tr("their access has ended, and taking them along renews it")}});
}

Sentence sentenceFor(const SpaceView& view, const MoveChoice& choice) {
    if (choice.doubt == Doubt::Lapsed && !choice.keep) {
        return holdingsText(view, choice.who);
    }
    return choice.owner ? Tr::tr("%1 is an owner.").arg(view.names().subject(choice.who))
                        : sentenceFor(view, choice.membership);
}

} // namespace stile
