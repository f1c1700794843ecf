#include "audit/members.h"

#include "audit/link_words.h"
#include "audit/queries.h"

#include <QCollator>
#include <unordered_set>

namespace stile {
namespace {

bool showsJoining(const SpaceView& view, RowIndex row) {
    const RowSource source = rowSource(view, row);
    return (source != RowSource::Decided && source != RowSource::Unrecorded && source != RowSource::PassedOn) ||
           !view.childrenOf(row).empty() || view.usage(row).count > 0 || view.names().isMe(view.who(row));
}

bool isRunningOut(const SpaceView& view, RowIndex row) {
    const SharedLink* link = sharedLinkOf(view, row);
    return view.times(row).end && !renewsItself(view, row) &&
           (isLeftToRunOut(view, row) || (link != nullptr && link->mine()));
}

} // namespace

std::vector<UserKey> membersOf(const SpaceView& view) {
    QCollator collator;
    collator.setCaseSensitivity(Qt::CaseInsensitive);
    std::unordered_set<UserKey> seen;
    std::vector<std::tuple<bool, QString, UserKey>> all;
    const auto add = [&](const UserKey& key) {
        const UserKey person = view.persons().present(key);
        if (!view.names().isLink(person) && !view.names().isApp(person) && seen.insert(person).second) {
            all.emplace_back(!view.isOwner(person), safeLine(memberName(view, person)), person);
        }
    };
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        add(view.who(row));
    }
    for (const UserKey& person : view.roster().people()) {
        if (!view.roster().membershipsOf(person).empty() || view.roster().leftBehind(person) != nullptr) {
            add(person);
        }
    }
    std::ranges::stable_sort(all, [&](const auto& a, const auto& b) {
        return get<0>(a) != get<0>(b) ? get<0>(b) : collator.compare(get<1>(a), get<1>(b)) < 0;
    });
    std::vector<UserKey> keys;
    std::ranges::transform(all, std::back_inserter(keys), [](const auto& each) { return get<2>(each); });
    return keys;
}

MemberState stateOf(const SpaceView& view, const UserKey& person) {
    const Roster& roster = view.roster();
    const std::vector<RowIndex> all = view.rowsOf(person);
    const std::vector<Membership>& memberships = roster.membershipsOf(person);
    if (!view.space().replacedBy &&
        (roster.standingOf(person) == Standing::LeftBehind ||
         (all.empty() &&
          std::ranges::count(memberships, Standing::LeftBehind, &Membership::standing) == std::ssize(memberships)))) {
        return MemberState::LeftBehind;
    }
    if (view.hasEnded(person)) {
        return MemberState::Ended;
    }
    std::vector<RowIndex> rows = all;
    std::erase_if(rows, [&](RowIndex row) { return view.period(row) == Period::Past && !renewsItself(view, row); });
    const auto movedWithoutAChainHere = [&](const Membership& membership) {
        return membership.standing == Standing::Kept && !hasLapsed(membership.terms, view.calendar().present());
    };
    if (rows.empty() && (!all.empty() || std::ranges::none_of(memberships, movedWithoutAChainHere))) {
        return MemberState::Ended;
    }
    if (!rows.empty() && std::ranges::all_of(rows, std::bind_front(isRunningOut, std::cref(view)))) {
        return MemberState::Ending;
    }
    const std::vector<UserKey> keys = view.persons().keysOf(person);
    const bool joined = std::ranges::any_of(all, std::bind_front(showsJoining, std::cref(view))) ||
                        std::ranges::any_of(keys, std::bind_front(&SpaceView::heardFrom, &view));
    return joined ? MemberState::Joined : MemberState::Invited;
}

QString keywordFor(MemberState state) {
    using enum MemberState;
    return lookUp(
        state,
        {{Invited, "invited"}, {Joined, "joined"}, {Ending, "ending"}, {Ended, "ended"}, {LeftBehind, "left-behind"}});
}

QString stateText(MemberState state) {
    using enum MemberState;
    return lookUp(state, {{Invited, Tr::tr("Invited")},
                          {Joined, Tr::tr("Joined")},
                          {Ending, Tr::tr("Left to run out")},
                          {Ended, Tr::tr("Ended")},
                          {LeftBehind, Tr::tr("Left behind")}});
}

QString memberName(const SpaceView& view, const UserKey& person) {
    const UserKey key = view.persons().present(person);
    const bool forOne = view.names().isTicket(key) && view.names().isSaved(key) && !view.persons().isSharedTicket(key);
    return forOne ? isolated(view.names().find(key)->name) : view.names().label(key);
}

std::vector<Grant> accessOfPerson(const SpaceView& view, const UserKey& person) {
    std::vector<Grant> grants;
    for (const UserKey& key : view.persons().keysOf(person)) {
        std::ranges::copy(accessOf(view, key), std::back_inserter(grants));
    }
    return merged(std::move(grants));
}

std::vector<Grant> mayAlsoHold(const SpaceView& view, const UserKey& person) {
    const std::vector<Grant> known = accessOfPerson(view, person);
    std::vector<Grant> more;
    for (const RowIndex row : view.rowsOf(person)) {
        std::ranges::copy_if(view.mayAlso(row), std::back_inserter(more), [&](const Grant& grant) {
            return std::ranges::none_of(known, [&](const Grant& own) { return own.includes(grant); });
        });
    }
    return merged(std::move(more));
}

Sentence holdingsText(const SpaceView& view, const UserKey& person) {
    const UserKey key = view.persons().present(person);
    const Wording wording = view.wording();
    const QString stop = view.hasEnded(key) ? stoppedText() + ' ' : QString();
    return (stop + wording.access(key, accessOfPerson(view, key)).marked() + ' ' +
            wording.mayAlso(key, mayAlsoHold(view, key)).marked())
        .trimmed();
}

QStringList remarksOn(const SpaceView& view, const UserKey& person) {
    const UserKey key = view.persons().present(person);
    const Timestamp present = view.calendar().present();
    QStringList remarks{view.space().replacedBy ? QString() : leftBehindText(view, key)};
    const auto letInBy = [&](const UserKey& sponsor) {
        remarks << Tr::tr("Let in by %1.").arg(view.names().mention(sponsor));
    };
    for (const RowIndex row : view.rowsOf(key)) {
        const RowSource source = rowSource(view, row);
        if (view.isStopped(row) && source == RowSource::Ticket && !view.isStopped(view.rows()[row].parent)) {
            remarks << Tr::tr("They came through %1 after it had been used, and have no access. If you know them, "
                              "invite them.")
                           .arg(view.names().mention(view.who(view.rows()[row].parent)));
        } else if (view.isStopped(row) && !view.hasEnded(key) && view.names().isPerson(view.who(row))) {
            remarks << Tr::tr(
                "Other access that they had was ended by a stop notice. Only other Willow apps still honour that.");
        }
        if (view.period(row) == Period::Past) {
            continue;
        }
        if (source == RowSource::PassedOn || source == RowSource::Ticket || source == RowSource::Link) {
            letInBy(view.who(view.rows()[row].parent));
        }
        if (view.who(row) != key && view.names().isPerson(view.who(row))) {
            remarks << Tr::tr("An old key of theirs still holds access.");
        }
    }
    for (const Membership& membership : view.roster().membershipsOf(key)) {
        if (membership.standing == Standing::LeftBehind || hasLapsed(membership.terms, present)) {
            continue;
        }
        if (membership.sponsor) {
            letInBy(view.persons().present(*membership.sponsor));
        }
        if (membership.disputed) {
            remarks << disputeText();
        }
        if (!view.space().replacedBy && !isHere(view, membership)) {
            remarks << Tr::tr("They were a member before the move, and are not known to have come along.");
        } else if (membership.standing == Standing::Kept && awaitsNewKey(view, membership)) {
            remarks << Tr::tr("Their new key has nothing from you yet. Renewing gives it.");
        }
    }
    if (view.persons().disputed(key)) {
        remarks << describe({Cause::TwoNewKeys, {view.names().mention(key)}});
    }
    remarks.removeAll(QString());
    remarks.removeDuplicates();
    return remarks;
}

} // namespace stile
