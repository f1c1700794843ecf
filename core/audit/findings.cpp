#include "audit/findings.h"

#include "audit/cover_index.h"
#include "audit/link_words.h"
#include "audit/memberships.h"

#include <unordered_set>

namespace stile {
namespace {

/// Wider than the day by which Willow's clocks differ.
constexpr std::uint64_t farAhead = 2 * microsPerDay;

RowIndex coveringRow(const SpaceView& view, const CoverIndex& covers, RowIndex row) {
    RowIndex other = noRow;
    for (const StepIndex step : view.rows()[row].steps) {
        const StepIndex cover = covers.coverOf(step, view.times(row));
        if (cover == noStep) {
            return noRow;
        }
        other = view.rowOf(cover) == row ? other : view.rowOf(cover);
    }
    return other;
}

/// Whether other grants take over at the row's end, as after a renewal.
bool carriesOn(const SpaceView& view, const CoverIndex& covers, RowIndex row) {
    const Timestamp end = *view.times(row).end;
    const TimeRange next{end, Timestamp{end.micros + 1}};
    return std::ranges::all_of(view.rows()[row].steps,
                               [&](StepIndex step) { return covers.coverOf(step, next) != noStep; });
}

void addTicketFindings(const SpaceView& view, RowIndex row, std::vector<Finding>& found) {
    std::unordered_set<UserKey> users;
    for (const RowIndex child : view.childrenOf(row)) {
        users.insert(view.persons().present(view.who(child)));
    }
    if (users.size() > 1) {
        found.push_back({FindingKind::TicketShared, row, static_cast<std::uint32_t>(users.size())});
    } else if (view.period(row) != Period::Past && !view.firstStep(row).stopped) {
        found.push_back({FindingKind::TicketInDate, row});
    }
}

void addBreadthFindings(const SpaceView& view, RowIndex row, std::vector<Finding>& found) {
    bool edits = false;
    bool everything = false;
    for (const StepIndex step : view.rows()[row].steps) {
        const Grant& grant = view.steps()[step].grant;
        edits = edits || grant.mode == Mode::Write;
        everything = everything || (grant.mode == Mode::Write ? grant.area.includesPlaceOf({}) : grant.area == Area{});
    }
    if (edits && !view.times(row).end) {
        found.push_back({FindingKind::EditingWithNoEnd, row});
    }
    if (everything) {
        found.push_back({FindingKind::HoldsEverything, row});
    }
}

/// A second owner is no finding for the owner who made them one, nor for a member whom they let in.
bool isForeignRoot(const SpaceView& view, RowIndex root) {
    const UserKey& who = view.who(root);
    const auto gaveMe = [&](RowIndex child) { return view.names().isMe(view.who(child)); };
    return view.space().owner && !view.names().same(who, *view.space().owner) && !view.roster().madeOwner(who) &&
           (view.ownedByMe() || std::ranges::none_of(view.childrenOf(root), gaveMe));
}

/// Where a row that is in date differs from what I decided.
std::optional<FindingKind> differenceAt(const SpaceView& view, RowIndex row) {
    const RowSource source = rowSource(view, row);
    const Standing standing = view.roster().standingOf(view.who(row));
    if (view.space().replacedBy || source == RowSource::SamePerson || view.names().isMe(view.who(row))) {
        return std::nullopt;
    }
    if (standing == Standing::LeftBehind) {
        return FindingKind::BackAgain;
    }
    if (source == RowSource::Decided) {
        return membershipBehind(view, row)->disputed ? std::optional(FindingKind::Disputed) : std::nullopt;
    }
    if (source == RowSource::Unrecorded) {
        return view.firstStep(row).origin == Origin::MadeHere ? std::nullopt : std::optional(FindingKind::NeverGiven);
    }
    return standing == Standing::NotRenewed ? std::optional(FindingKind::EndedStillHolds) : std::nullopt;
}

bool wantsRenewing(const SpaceView& view, const CoverIndex& covers, RowIndex row) {
    if (view.space().replacedBy || !endsSoon(view, row) || isLeftToRunOut(view, row) ||
        (rowSource(view, row) == RowSource::SamePerson && !view.names().isMe(view.who(row)))) {
        return false;
    }
    if (const Membership* membership = membershipBehind(view, row); membership != nullptr && !membership->sponsor) {
        const bool mayLastLonger = view.names().isApp(view.who(row));
        return (mayLastLonger || !whyNotDue(view.roster(), *membership, view.present(row))) &&
               !carriesOn(view, covers, row);
    }
    return !view.names().isTicket(view.who(row)) && !carriesOn(view, covers, row);
}

} // namespace

bool endsSoon(const SpaceView& view, RowIndex row) {
    const auto end = view.times(row).end;
    if (!end || view.period(row) != Period::Current) {
        return false;
    }
    if (const SharedLink* link = sharedLinkOf(view, row)) {
        // A lease is short by design. It is news only if its holder is down to its margin.
        const auto margin = static_cast<std::uint64_t>(std::chrono::microseconds(link->margin()).count());
        const bool runningLow = end->micros - view.present(row).micros <= margin;
        const bool myLink = link->mine() && link->key == view.who(row);
        if (myLink ? link->state == LinkState::Closed && link->activeMembers() == 0
                   : link->mine() || link->key == view.who(row) || (renewsItself(view, row) && !runningLow)) {
            return false;
        }
    }
    const Membership* membership = membershipBehind(view, row);
    const bool known = membership != nullptr && membership->terms.days > 0;
    return endsSoon(*end, known ? membership->terms.days : daysBetween(view.since(row), end), view.present(row));
}

std::vector<Finding> findingsOf(const SpaceView& view) {
    const CoverIndex covers(view.steps());
    const Timestamp horizon{view.calendar().present().micros + farAhead};
    std::vector<Finding> found;
    std::unordered_set<UserKey> unknown;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        const UserKey& who = view.who(row);
        const bool root = view.rows()[row].parent == noRow;
        if (root && isForeignRoot(view, row)) {
            found.push_back({FindingKind::ForeignFirstKey, row});
        }
        if (view.usage(row).last > horizon) {
            found.push_back({FindingKind::DatedFarAhead, row});
        }
        if (view.names().isTicket(who)) {
            addTicketFindings(view, row, found);
        } else if (!view.names().isLink(who) && !view.names().isNamed(who) && unknown.insert(who).second) {
            found.push_back({FindingKind::UnknownPerson, row});
        }
        if (root || view.period(row) == Period::Past || (view.names().isLink(who) && !view.givenByMe(row))) {
            continue;
        }
        if (const auto difference = differenceAt(view, row)) {
            found.push_back({*difference, row});
        }
        if (!view.names().isMine(who) && !view.isOwner(who)) {
            addBreadthFindings(view, row, found);
        }
        if (const RowIndex cover = coveringRow(view, covers, row); cover != noRow) {
            found.push_back({FindingKind::Needless, row, cover});
        } else if (wantsRenewing(view, covers, row)) {
            found.push_back({FindingKind::EndingSoon, row});
        }
    }
    std::ranges::sort(found, {}, [](const Finding& finding) { return std::pair(finding.kind, finding.row); });
    return found;
}

} // namespace stile
