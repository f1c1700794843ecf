#include "actions/members/stop.h"

#include "actions/files/stores.h"
#include "actions/giving/notices.h"
#include "actions/members/end_access.h"
#include "actions/members/renew.h"
#include "audit/members.h"
#include "audit/memberships.h"

namespace stile {
namespace {

/// Whether a notice of mine covers the row.
bool isBelowMe(const SpaceView& view, RowIndex row) {
    std::vector<RowIndex> above = view.chainTo(row);
    above.pop_back();
    return !above.empty() && (myOwnership(view) != noStep ||
                              std::ranges::any_of(above, [&](RowIndex each) { return view.who(each) == view.me(); }));
}

Outcome<> nameSteps(Session& session, const SpaceView& view, std::span<const StepIndex> steps,
                    meadowcap::StopTerms& terms) {
    for (const StepIndex step : steps) {
        STILE_TRY(const Capability chain, session.capability(view.steps()[step]));
        terms.steps.push_back(fingerprints(chain.chain()).back());
    }
    return {};
}

/// The rows that go when these do.
std::set<RowIndex> withAllBelow(const SpaceView& view, const std::vector<RowIndex>& rows) {
    std::set<RowIndex> all(rows.begin(), rows.end());
    for (const RowIndex row : all) {
        all.insert(view.childrenOf(row).begin(), view.childrenOf(row).end());
    }
    return all;
}

std::vector<RowIndex> rowsToStop(const SpaceView& view, const UserKey& person,
                                 const std::optional<DecisionId>& membership) {
    std::vector<RowIndex> rows = view.rowsOf(person);
    std::erase_if(rows, [&](RowIndex row) {
        const Membership* behind = membership ? membershipBehind(view, row) : nullptr;
        return !isBelowMe(view, row) || view.isStopped(row) ||
               (membership && (behind == nullptr || behind->id != membership));
    });
    return rows;
}

/// Signs the notice with the entries that I have seen and that count, except any dated ahead.
Outcome<meadowcap::StopNotice> signKeepingSeen(Session& session, const SpaceView& view, meadowcap::StopTerms terms,
                                               const Task& task) {
    STILE_TRY(const meadowcap::StopNotice draft, signNotice(session, view, terms, task));
    meadowcap::StopNotices stopping;
    stopping.add(draft);
    const NamespaceId& space = view.space().id;
    const auto listed = readingFolder(session, space, task, [&](SpaceFolder& folder, const SpaceView&) -> Outcome<> {
        const Versions& versions = folder.store.versions();
        std::vector<bool> stopped;
        std::ranges::transform(versions.chains, std::back_inserter(stopped),
                               [&](const WriteChain& each) { return stopping.stops(each.chain); });
        for (VersionIndex index = 0; index < versions.all.size(); ++index) {
            if (const Version& version = versions.all[index];
                stopped[version.chain] && folder.fates().of(index) <= Fate::Replaced) {
                // Other apps know the entry without its note.
                terms.kept.push_back(meadowcap::markOf(version.entryIn(space)));
                terms.kept.insert(terms.kept.end(), version.note ? 1 : 0, markOf(version, space));
            }
        }
        return {};
    });
    STILE_CHECK(!listed && listed.error().cause == Cause::NoSpaceFolder ? Outcome<>() : listed);
    return terms.kept.empty() ? draft : signNotice(session, view, std::move(terms), task);
}

Outcome<std::vector<Invitee>> inviteesKept(const SpaceView& view, const StopPlan& plan, const std::set<UserKey>& keep) {
    const std::set<RowIndex> going = withAllBelow(view, rowsToStop(view, plan.person, plan.membership));
    std::vector<Invitee> invitees;
    for (const UserKey& key : keep) {
        const UserKey person = view.persons().present(key);
        if (std::ranges::count(plan.through, person) == 0) {
            return Problem(Cause::Usage,
                           {Tr::tr("%1 did not get their access through this person, and keeps it anyway.")
                                .arg(view.names().subject(person))});
        }
        Invitee invitee = inviteeFor(view, person);
        for (const RowIndex row : view.rowsOf(person)) {
            if (going.contains(row) && view.period(row) != Period::Past &&
                rowSource(view, row) != RowSource::SamePerson) {
                Membership mine = membershipAt(view, row);
                mine.sponsor.reset();
                STILE_TRY(const std::vector<Piece> pieces, coverDue(view, mine, invitee.key.value_or(newTicket)));
                invitee.pieces.insert(invitee.pieces.end(), pieces.begin(), pieces.end());
                invitee.decisions.push_back(mine.as(DecisionKind::Changed));
            }
        }
        invitees.push_back(std::move(invitee));
    }
    return invitees;
}

} // namespace

Outcome<> canStop(const SpaceView& view, const UserKey& person) {
    STILE_CHECK(canEnd(view, person));
    STILE_CHECK(canInvite(view));
    if (view.isOwner(person)) {
        return Cause::CannotEndAnOwner;
    }
    if (view.hasEnded(person)) {
        return Problem(Cause::AlreadyEnded, {view.names().mention(person)});
    }
    return rowsToStop(view, person, {}).empty() ? Problem(Cause::NotAboveThem, {view.names().mention(person)})
                                                : Outcome<>();
}

Outcome<StopPlan> planStop(Session& session, const SpaceView& view, const UserKey& person,
                           const std::optional<DecisionId>& membership) {
    STILE_CHECK(canStop(view, person));
    StopPlan plan{.person = view.persons().present(person), .membership = membership};
    const std::vector<RowIndex> rows = rowsToStop(view, person, membership);
    if (rows.empty()) {
        return Cause::HoldsNothing;
    }
    plan.terms.keys = membership ? std::vector<UserKey>() : view.persons().keysOf(person);
    const std::set<RowIndex> going = withAllBelow(view, rows);
    const std::vector<Grant> mine = accessOf(view, *view.me());
    // Ending someone a second time must not give the very notice that was lifted.
    const bool endedBefore = std::ranges::any_of(view.overview().postal->notices.all(), [&](const auto& each) {
        return std::ranges::find_first_of(each.second.terms().keys, plan.terms.keys) != each.second.terms().keys.end();
    });
    bool blind = false;
    for (const RowIndex row : rows) {
        STILE_CHECK(membership || endedBefore ? nameSteps(session, view, view.rows()[row].steps, plan.terms)
                                              : Outcome<>());
        // They have the key of a ticket that they share, and could come back through it under another name.
        if (const RowIndex ticket = view.rows()[row].parent;
            !membership && rowSource(view, row) == RowSource::Ticket && isBelowMe(view, ticket)) {
            STILE_CHECK(nameSteps(session, view, view.stepsOf(view.who(ticket)), plan.terms));
            for (const RowIndex other : view.childrenOf(ticket)) {
                plan.terms.spared.insert(plan.terms.spared.end(), view.names().same(view.who(other), person) ? 0 : 1,
                                         view.who(other));
            }
            plan.warnings << Tr::tr(
                                 "This also closes %1, which they came through. Whoever has joined by it so far stays.")
                                 .arg(view.names().mention(view.who(ticket)));
        }
        for (const Grant& grant : view.grants(row)) {
            blind = blind || (grant.mode == Mode::Write && std::ranges::none_of(mine, [&](const Grant& own) {
                                  return own.includes({Mode::Read, grant.area});
                              }));
        }
    }
    for (const UserKey& other : membersOf(view)) {
        const auto goes = [&](RowIndex row) { return going.contains(row) && view.period(row) != Period::Past; };
        if (other != plan.person && !view.names().isMe(other) && std::ranges::any_of(view.rowsOf(other), goes)) {
            plan.through.push_back(other);
        }
    }
    const QString who = view.names().mention(plan.person);
    plan.effect = (membership ? Tr::tr("Each member's Stile that hears of this stops honouring this role of %1, and "
                                       "all that they passed on from it.")
                              : Tr::tr("Each member's Stile that hears of this stops sending files to %1 and takes no "
                                       "more changes from them."))
                      .arg(who) +
                  ' ' +
                  Tr::tr("They keep what they have, a member who has not heard yet may still send them more, and other "
                         "Willow apps ignore it.");
    if (blind) {
        plan.warnings << Tr::tr("You cannot view all that they could edit. What they wrote and you have not seen is "
                                "set aside for everyone.");
    }
    if (!membership && std::ranges::any_of(view.rowsOf(person), [&](RowIndex row) {
            return !going.contains(row) && view.period(row) != Period::Past;
        })) {
        plan.warnings << Tr::tr(
            "Some of their access came from someone else, and stays. Only that person or an owner can end it.");
    }
    plan.warnings.removeDuplicates();
    return plan;
}

Outcome<Stop> stopAccess(Session& session, const NamespaceId& space, const StopPlan& plan,
                         const std::set<UserKey>& keep, const Task& task) {
    STILE_TRY(const SharedView view, session.view(space));
    STILE_CHECK(canStop(*view, plan.person));
    STILE_TRY(const std::vector<Invitee> invitees, inviteesKept(*view, plan, keep));
    STILE_TRY(const meadowcap::StopNotice notice, signKeepingSeen(session, *view, plan.terms, task));
    STILE_TRY(const SecretKey me, session.secret(*view->me(), task));
    STILE_TRY(Issue issue, Issue::sign(session, *view, view->space(), {me}, invitees, {}, task));
    STILE_CHECK(session.decide(*view, {EventKind::EndedNow, space, plan.person},
                               [&](Database& database, StepWriter&, DecisionWriter& decisions) {
                                   saveNotice(database, notice);
                                   recordEnd(decisions, *view, plan.person, plan.membership);
                                   issue.store(database, decisions, EventKind::Granted, view->calendar().now);
                               }));
    return Stop{notice, std::move(issue.parcels)};
}

QStringList closeUsedTickets(Session& session, const NamespaceId& space, const Task& task) {
    const SharedOverview known = knownOrNothing(session);
    const auto view = known->postal->singleTickets.empty() ? Outcome<SharedView>(Cause::Empty) : session.view(space);
    QStringList news;
    for (const UserKey& ticket : view&& canInvite(**view) ? known->postal->singleTickets : std::set<UserKey>()) {
        const std::vector<StepIndex>& steps = (*view)->stepsOf(ticket);
        if (steps.empty() || (*view)->steps()[steps.front()].stopped) {
            continue;
        }
        const auto first = std::ranges::find_if(
            (*view)->steps(), [&](const Step& step) { return std::ranges::count(steps, step.parent) > 0; });
        if (first == (*view)->steps().end()) {
            continue;
        }
        const auto closed = [&]() -> Outcome<> {
            meadowcap::StopTerms terms{.spared = {first->receiver}};
            STILE_CHECK(nameSteps(session, **view, steps, terms));
            STILE_TRY(const meadowcap::StopNotice notice, signNotice(session, **view, terms, task));
            return session.home().write([&](Database& database) { saveNotice(database, notice); });
        }();
        const QString name = isolated((*view)->names().find(ticket)->name);
        news << (closed ? Tr::tr("%1 has joined. Their ticket works no more.").arg(name)
                        : Tr::tr("The ticket for %1 could not be closed yet. %2").arg(name, describe(closed.error())));
    }
    return news;
}

} // namespace stile
