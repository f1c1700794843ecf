#include "actions/members/renew.h"

#include "actions/members/end_access.h"
#include "audit/findings.h"
#include "audit/queries.h"

namespace stile {
namespace {

constexpr qsizetype mostNamed = 5;

QString onwardGrants(const SpaceView& view, RowIndex row) {
    const auto& children = view.childrenOf(row);
    if (children.empty()) {
        return {};
    }
    QStringList people;
    for (const RowIndex child : std::span(children).first(std::min<std::size_t>(children.size(), mostNamed))) {
        people << view.names().mention(view.who(child));
    }
    if (std::ssize(children) > mostNamed) {
        people << Tr::tr("%n more", nullptr, std::ssize(children) - mostNamed);
    }
    people.removeDuplicates();
    return Tr::tr("What they passed on to %1 will not follow: it ends as before, unless they pass it on again.")
        .arg(listText(people));
}

} // namespace

Timestamp usualEnd(const SpaceView& view, RowIndex row, const std::vector<Grant>& grants) {
    const Calendar& calendar = view.calendar();
    const Timestamp end = *view.times(row).end;
    const auto days = static_cast<qint64>(
        std::clamp<std::uint64_t>((end.micros - std::min(view.since(row), end).micros) / microsPerDay, 1, 3660));
    Timestamp usual = calendar.endOf(std::max(calendar.lastDay(end), calendar.today()).addDays(days));
    const std::vector<Grant> mine = accessOf(view, *view.me());
    for (const Grant& grant : grants) {
        Timestamp reach = end;
        for (const Grant& own : mine) {
            if (own.includes(grant)) {
                reach = std::max(reach, own.area.times.end.value_or(usual));
            }
        }
        usual = std::min(usual, reach);
    }
    return usual;
}

std::vector<Grant> grantsFor(const SpaceView& view, RowIndex row, const UserKey& to) {
    std::vector<Grant> grants = view.grants(row);
    for (Grant& grant : grants) {
        if (grant.area.subspace == view.who(row) && !isOpen(view.space().id)) {
            grant.area.subspace = to;
        }
    }
    return grants;
}

Outcome<> canRenew(const SpaceView& view, RowIndex row) {
    const auto end = view.times(row).end;
    const bool possible = view.me() && end && view.calendar().timeOf(*end).isValid() &&
                          !view.names().isMe(view.who(row)) && !view.names().isTicket(view.who(row)) &&
                          (view.givenByMe(row) || cameByMyTicket(view, row));
    return possible ? Outcome<>() : Cause::NothingToRenew;
}

Outcome<Renewal> planRenewal(const SpaceView& view, RowIndex row, std::optional<Timestamp> until) {
    STILE_CHECK(canRenew(view, row));
    const auto end = view.times(row).end;
    const UserKey to = currentKeyOf(view.names(), view.who(row));
    std::vector<Grant> grants = grantsFor(view, row, to);
    const Timestamp later = until ? *until : usualEnd(view, row, grants);
    if (later <= *end || later <= view.calendar().present()) {
        return until && later <= view.calendar().present() ? Cause::EndsInThePast : Cause::NothingToRenew;
    }
    for (Grant& grant : grants) {
        grant.area.times.end = later;
    }
    STILE_TRY(auto pieces, cover(view, grants));
    return Renewal{row, {to, std::move(pieces)}, onwardGrants(view, row)};
}

std::vector<RowIndex> rowsToRenew(const SpaceView& view) {
    return rowsToRenew(view, findingsOf(view));
}

std::vector<RowIndex> rowsToRenew(const SpaceView& view, const std::vector<Finding>& findings) {
    std::vector<RowIndex> rows;
    for (const Finding& finding : findings) {
        if (finding.kind == FindingKind::EndingSoon && view.givenByMe(finding.row) &&
            view.names().isPerson(view.who(finding.row)) && !view.names().isApp(view.who(finding.row))) {
            rows.push_back(finding.row);
        }
    }
    return rows;
}

} // namespace stile
