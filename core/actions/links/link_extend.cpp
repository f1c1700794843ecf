#include "actions/links/link_extend.h"

#include "actions/links/gate_calls.h"
#include "actions/links/link_members.h"
#include "actions/links/link_secrets.h"
#include "actions/links/link_share.h"
#include "actions/members/renew.h"

namespace stile {
namespace {

std::vector<Mode> ownSectionOf(const SharedLink& link) {
    std::vector<Mode> modes{Mode::Read, Mode::Write};
    std::erase_if(modes, [&](Mode mode) { return !(mode == Mode::Read ? link.ownView : link.ownEdit); });
    return modes;
}

} // namespace

Outcome<LinkPlan> planExtension(const SpaceView& view, const UserKey& link, std::optional<Timestamp> until) {
    const SharedLink* record = view.overview().sharing.find(link);
    const RowIndex row = rowOfSharedLink(view, link);
    if (record != nullptr && record->mine() && record->space != view.space().id) {
        return Problem(Cause::Retired, {view.title()});
    }
    STILE_CHECK(checkCurrent(view));
    if (record == nullptr || !record->mine() || row == noRow) {
        return Cause::NotMyLink;
    }
    if (!view.me() || !view.times(row).end || !view.calendar().timeOf(*view.times(row).end).isValid()) {
        return Cause::NothingToRenew;
    }
    std::vector<Grant> grants;
    for (const StepIndex index : view.stepsOf(link)) {
        grants.push_back(view.steps()[index].grant);
    }
    const Timestamp later = until ? *until : usualEnd(view, membershipAt(view, row));
    if (later <= view.calendar().present()) {
        return until ? Cause::EndsInThePast : Cause::NothingToRenew;
    }
    // The same end again is allowed: it repeats an extension that did not reach the gate.
    if (later < *view.times(row).end || (!until && later == view.times(row).end)) {
        return Cause::NothingToRenew;
    }
    for (Grant& grant : grants) {
        grant.area.times.end = later;
    }
    STILE_TRY(auto pieces, cover(view, grants));
    return LinkPlan{std::move(pieces), ownSectionOf(*record)};
}

Outcome<> extendLink(Session& session, const SpaceView& view, const UserKey& link, const LinkPlan& plan,
                     const Task& task) {
    // Those who were removed get their last dates from the link as it was.
    STILE_CHECK(checkLink(session, link, task));
    STILE_TRY(OpenedLink opened, openMyLink(session, link, task));
    STILE_TRY(const SecretKey giver, session.secret(view.me().value_or(UserKey()), task));
    links::Backing& backing = opened.secrets.terms->offer.backing;
    if (const auto end = endOf(backing); !outlasts(plan.pieces.back().grant.area.times.end, end)) {
        return end ? Problem(Cause::LinkLastsLonger, {view.calendar().endText(*end)}) : Cause::NothingToRenew;
    }
    const auto before = openEnvelope(backing.about);
    STILE_TRY(backing, backLink(session, view, giver, linkPerson(link, {}), plan,
                                before ? before->content.note : QString(), EventKind::Renewed));
    const links::LinkAddress& address = opened.secrets.address;
    STILE_CHECK(answerOf(address.gate,
                         clientFor(session, address.gate, task).extend(address.id, *opened.secrets.admin, backing)));
    opened.link.secrets = sealSecrets(giver, opened.secrets);
    STILE_CHECK(session.home().write([&](Database& database) { saveSharedLink(database, opened.link); }));
    // The extension stands whether or not the gate answers once more.
    std::ignore = checkLink(session, link, task);
    return {};
}

} // namespace stile
