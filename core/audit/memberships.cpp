#include "audit/memberships.h"

namespace stile {
namespace {

/// The row that the holder got from someone else.
RowIndex firstOwnRow(const SpaceView& view, RowIndex row) {
    for (RowIndex parent = view.rows()[row].parent;
         parent != noRow && view.names().same(view.who(parent), view.who(row)); parent = view.rows()[row].parent) {
        row = parent;
    }
    return row;
}

} // namespace

const Membership* membershipBehind(const SpaceView& view, RowIndex row) {
    if (view.roster().people().empty()) {
        return nullptr;
    }
    row = firstOwnRow(view, row);
    const RowIndex parent = view.rows()[row].parent;
    if (parent == noRow || !(view.names().isMine(view.who(parent)) || view.isOwner(view.who(parent)))) {
        return nullptr;
    }
    // Viewing comes first, and one membership's may well include another's. Editing tells them apart.
    const Membership* found = nullptr;
    for (const StepIndex step : view.rows()[row].steps) {
        found = view.roster().behind(view.who(row), view.steps()[step].grant);
        if (found == nullptr) {
            break;
        }
    }
    return found;
}

RowSource rowSource(const SpaceView& view, RowIndex row) {
    const RowIndex parent = view.rows()[row].parent;
    if (parent == noRow) {
        return RowSource::Root;
    }
    const UserKey& giver = view.who(parent);
    if (view.names().same(giver, view.who(row))) {
        return RowSource::SamePerson;
    }
    if (!view.names().isPerson(giver)) {
        return view.names().isLink(giver) ? RowSource::Link : RowSource::Ticket;
    }
    if (membershipBehind(view, row) != nullptr) {
        return RowSource::Decided;
    }
    return view.givenByMe(row) ? RowSource::Unrecorded : RowSource::PassedOn;
}

Membership membershipAt(const SpaceView& view, RowIndex row) {
    if (const Membership* recorded = membershipBehind(view, row)) {
        return *recorded;
    }
    row = firstOwnRow(view, row);
    Membership read{.key = view.who(row), .terms = termsOf(view.grants(row)).front(), .space = view.space().id};
    read.terms.days = daysBetween(view.since(row), read.terms.until);
    if (const RowIndex parent = view.rows()[row].parent; parent != noRow && !view.givenByMe(row)) {
        read.sponsor = view.persons().present(view.who(parent));
    }
    return read;
}

bool isHere(const SpaceView& view, const Membership& membership) {
    std::vector<Right> given;
    for (const RowIndex row : view.rowsOf(membership.key)) {
        const Membership* behind = membershipBehind(view, row);
        if (behind != nullptr && behind->id == membership.id) {
            return true;
        }
        for (const auto& [mode, area] : behind != nullptr ? view.grants(row) : std::vector<Grant>()) {
            given.push_back({mode, area.subspace, area.path, area.times.start});
        }
    }
    return view.roster().includes(given, membership.terms.rights) ||
           std::ranges::any_of(view.persons().keysOf(membership.key), std::bind_front(&SpaceView::movedAlong, &view));
}

bool awaitsNewKey(const SpaceView& view, const Membership& membership) {
    const UserKey present = view.persons().present(membership.key);
    bool replaced = false;
    for (const RowIndex row : view.rowsOf(present)) {
        if (view.names().isPerson(view.who(row)) && rowSource(view, row) == RowSource::Decided &&
            view.times(row).end == membership.terms.until) {
            if (view.who(row) != present) {
                replaced = true;
            } else if (membershipBehind(view, row)->id == membership.id) {
                return false;
            }
        }
    }
    return replaced && !hasLapsed(membership.terms, view.calendar().present());
}

bool isStopped(const SpaceView& view, const Membership& membership) {
    std::vector<RowIndex> rows =
        view.overview().postal->notices.all().empty() ? std::vector<RowIndex>() : view.rowsOf(membership.key);
    std::erase_if(rows, [&](RowIndex row) {
        const Membership* behind = membershipBehind(view, row);
        return behind == nullptr || behind->id != membership.id;
    });
    return rows.empty() ? view.hasEnded(membership.key)
                        : std::ranges::all_of(rows, std::bind_front(&SpaceView::isStopped, &view));
}

bool isLeftToRunOut(const SpaceView& view, RowIndex row) {
    const auto stopped = [&](RowIndex each) {
        const Membership* membership = membershipBehind(view, each);
        return (membership != nullptr ? membership->standing : view.roster().standingOf(view.who(each))) !=
               Standing::Kept;
    };
    return stopped(row) || (rowSource(view, row) == RowSource::Ticket && stopped(view.rows()[row].parent));
}

std::vector<Terms> termsIn(const SpaceView& view, std::vector<Grant> grants) {
    for (Grant& grant : grants) {
        if (grant.area.subspace && !isOpen(view.space().id)) {
            grant.area.subspace = view.persons().present(*grant.area.subspace);
        }
    }
    std::vector<Terms> all = termsOf(grants);
    for (Terms& terms : all) {
        terms.days = termDays(terms, view.calendar().clock, view.calendar().now.toMSecsSinceEpoch(), view.happened());
    }
    return all;
}

std::vector<Grant> dueHere(const SpaceView& view, const Membership& membership, const UserKey& to) {
    return due(view.persons(), membership, to,
               {view.space().id, [&](const UserKey& key) { return !view.stepsOf(key).empty(); }});
}

Sentence sentenceFor(const SpaceView& view, const Membership& membership) {
    const UserKey present = view.persons().present(membership.key);
    return view.wording().access(
        present, due(view.persons(), {.key = present, .terms = membership.terms}, present, {view.space().id}));
}

QString disputeText() {
    return Tr::tr("Two decisions about them were made without knowing of each other. Until you decide again, only what "
                  "both allow is renewed.");
}

QString leftBehindText(const SpaceView& view, const UserKey& person) {
    const Decision* decision = view.roster().leftBehind(person);
    return decision == nullptr
               ? QString()
               : Tr::tr("%1 was left behind in a move on %2.")
                     .arg(view.names().subject(view.persons().present(person)),
                          dayText(QDateTime::fromSecsSinceEpoch(decision->at, view.calendar().zone).date()));
}

} // namespace stile
