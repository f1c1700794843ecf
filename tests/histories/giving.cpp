// Inviting, renewing and ending.

#include "actions/apps/app_access.h"
#include "actions/giving/receipt.h"
#include "actions/members/end_access.h"
#include "audit/members.h"
#include "history.h"

#include <array>
#include <tuple>

namespace stile::test {

std::optional<UserKey> History::pickHolder(const Computer& at, const SpaceView& view) {
    std::vector<UserKey> keys;
    for (const Step& step : view.steps()) {
        keys.insert(keys.end(), whose.at(step.receiver) == at.person ? 0 : 1, step.receiver);
    }
    return keys.empty() ? std::nullopt : std::optional(pick(keys));
}

std::pair<Offer, Note> History::pickOffer(const Computer& at, const SpaceView& view, std::optional<Path> folder) {
    const std::array roles{Role::Viewer, Role::Contributor, Role::Editor, Role::Editor, Role::DropOff};
    const std::array lengths{10, 30, 30, 90};
    const Area own = view.mySteps().empty() ? Area() : view.steps()[pick(view.mySteps())].grant.area;
    const Role role = pick(roles);
    folder =
        folder ? *folder
               : path(QString("%1/f%2").arg(own.path.empty() ? "" : nameOf(own.path)).arg(story.size()).toStdString());
    Offer offer = must(offerFor(role, view.space().id, {.folder = folder}));
    offer.until = Until::Time;
    offer.end = view.calendar().endOf(at.today.addDays(pick(lengths)));
    offer.end = std::min(offer.end, own.times.end.value_or(offer.end));
    Note gift{.folder = folder, .views = role != Role::DropOff, .lastDay = view.calendar().lastDay(offer.end)};
    gift.edits =
        lookUp<Edits>(role, {{Role::Contributor, Edits::Own}, {Role::DropOff, Edits::Own}, {Role::Editor, Edits::All}});
    gift.days = std::max<qint64>(1, at.today.daysTo(gift.lastDay));
    return {offer, gift};
}

QString History::wordsFor(const Note& gift) const {
    const std::array edits{"nothing", "their own files", "all"};
    return QString("%1 in %2 (%3, edits %4, until day %5)")
        .arg(whose.at(gift.key), nameOf(*gift.folder), gift.views ? "views" : "does not view",
             edits.at(static_cast<std::size_t>(gift.edits)))
        .arg(start.daysTo(gift.lastDay));
}

Outcome<> History::give(Computer& at, const SpaceView& view, const QString& person, bool byTicket) {
    const UserKey known = at.knows.latest(keysOf.at(person).front());
    const auto to = byTicket ? std::nullopt : std::optional(known);
    auto [offer, gift] = pickOffer(at, view);
    STILE_CHECK(person == at.person ? Cause::InvitingMyself : Outcome<>());
    STILE_TRY(const auto pieces, plan(view, offer, to));
    STILE_TRY(const auto parcels, invite(at.session(), view, {{to, pieces, person}}, {}, {}));
    gift.key = parcels.front().envelope.capabilities.front().receiver();
    whose[gift.key] = person;
    say(at, (byTicket ? "makes a ticket for " : "invites ") + wordsFor(gift));
    note(at, gift);
    hand(at, known, parcels.front(), false);
    return {};
}

Outcome<> History::inviteSomeone(Computer& at, const SpaceView& view) {
    STILE_CHECK(give(at, view, pick(computers).person, dice.oneIn(3)));
    // Left to chance, an owner would hardly ever hear of a member's members before a move.
    if (at.person != "Anna" && !dice.oneIn(3)) {
        std::ignore = sendReceipt(at, *at.user->view(view.space().id));
    }
    return {};
}

Outcome<> History::sendReceipt(Computer& at, const SpaceView& view) {
    const std::vector<RowIndex> rows = rowsToReport(view);
    STILE_TRY(const Parcel receipt, rows.empty() ? Cause::NothingToSend : makeReceipt(at.session(), view, rows, {}));
    const QString to = dice.oneIn(3) ? pick(computers).person : "Anna";
    // Only Anna has another computer to send one to.
    STILE_CHECK(to == at.person && (to != "Anna" || !dice.oneIn(3)) ? Cause::NothingToSend : Outcome<>());
    say(at, "sends a receipt to " + to);
    post(at, to, receipt);
    return {};
}

Outcome<> History::renew(Computer& at, const SpaceView& view, const std::vector<Renewable>& all, Occasion occasion) {
    std::vector<Invitee> invitees;
    std::vector<UserKey> keys;
    std::vector<QDate> before;
    for (const Renewable& each : all) {
        if (const auto renewal = planRenewal(view, each)) {
            invitees.push_back(renewal->invitee);
            keys.push_back(each.membership.key);
            before.push_back(each.membership.recorded() ? QDate()
                                                        : view.calendar().lastDay(*each.membership.terms.until));
        }
    }
    STILE_TRY(const auto parcels,
              keys.empty() ? Cause::NothingToRenew : invite(at.session(), view, invitees, {}, {}, EventKind::Renewed));
    std::vector<Note> gifts;
    for (std::size_t i = 0; i < parcels.size(); ++i) {
        const Area area = parcels[i].envelope.capabilities.back().grantedArea();
        say(at, QString("renews %1 in %2%3")
                    .arg(whose.at(keys[i]), nameOf(area.path),
                         occasion == Occasion::RenewAll ? ", with all who are due" : ""));
        const UserKey key = hand(at, keys[i], parcels[i]);
        gifts.push_back(
            at.knows.terms(key, area.path).value_or(Note{.key = key, .folder = area.path, .adopted = true}));
        gifts.back().lastDay = view.calendar().lastDay(area.times.end.value_or(Timestamp()));
    }
    settle(at, occasion);
    for (std::size_t i = 0; i < gifts.size(); ++i) {
        noteInPlaceOf(at, gifts[i], before[i]);
    }
    return {};
}

Outcome<> History::renewAll(Computer& at, const SpaceView& view) {
    return renew(at, view, renewalRound(view).due, Occasion::RenewAll);
}

Outcome<Membership> History::pickMembership(const Computer& at, const SpaceView& view) {
    const auto key = pickHolder(at, view);
    std::vector<Membership> all = key ? membershipsMeant(view, *key) : std::vector<Membership>();
    std::erase_if(all, [&](const Membership& each) {
        return each.terms.rights.empty() || links.contains(each.key) || view.names().isApp(each.key);
    });
    return all.empty() ? Outcome<Membership>(Cause::HoldsNothing) : pick(all);
}

Outcome<> History::renewByName(Computer& at, const SpaceView& view) {
    STILE_TRY(const Membership membership, pickMembership(at, view));
    return renew(at, view, {{membership}}, Occasion::RenewByName);
}

Outcome<> History::changeRole(Computer& at, const SpaceView& view) {
    STILE_TRY(const Membership membership, pickMembership(at, view));
    auto [offer, gift] = pickOffer(at, view, membership.terms.rights.front().folder);
    const std::optional<Note> before = at.knows.terms(membership.key, *gift.folder);
    STILE_CHECK(before && before->adopted ? Cause::NothingToSend : Outcome<>());
    if (before && before->lastDay >= at.today && dice.oneIn(2)) {
        offer.until = Until::Usual;
        gift.lastDay = before->lastDay;
        gift.days = before->days;
    }
    STILE_TRY(const Renewal change, planChange(view, membership, offer));
    STILE_TRY(const auto parcels, invite(at.session(), view, {change.invitee}, {}, {}, EventKind::RoleChanged));
    gift.key = membership.key;
    say(at, "changes the role of " + wordsFor(gift));
    hand(at, membership.key, parcels.front());
    require((before || gaveBefore(*this, at, gift.key, *gift.folder)) &&
                at.knows.standing(gift.key, gift.folder) != Note::Kind::LeftBehind,
            1, "that was not theirs to change");
    noteInPlaceOf(at, gift, membership.recorded() ? QDate() : view.calendar().lastDay(*membership.terms.until));
    return {};
}

Outcome<> History::endPerson(Computer& at, const SpaceView& view) {
    const auto key = pickHolder(at, view);
    STILE_CHECK(key && !links.contains(*key) ? stopRenewing(at.session(), view.space().id, *key) : Cause::HoldsNothing);
    say(at, "ends the access of " + whose.at(*key));
    note(at, {Note::Kind::Ended, *key});
    return {};
}

Outcome<> History::endMembership(Computer& at, const SpaceView& view) {
    STILE_TRY(const Membership one, pickMembership(at, view));
    const Path& folder = one.terms.rights.front().folder;
    const std::optional<Note> terms = at.knows.terms(one.key, folder);
    STILE_CHECK(terms && !terms->adopted ? stopRenewing(at.session(), view.space().id, one.key, one.id)
                                         : Cause::HoldsNothing);
    say(at, QString("ends %1 of %2").arg(nameOf(folder), whose.at(one.key)));
    note(at, {Note::Kind::Ended, one.key, folder});
    return {};
}

Outcome<> History::allowAnApp(Computer& at, const SpaceView& view) {
    Note gift = pickOffer(at, view).second;
    gift.views = true;
    gift.edits = Edits::Nothing;
    gift.days = 90;
    gift.lastDay = at.today.addDays(gift.days);
    const AppChoices choices{QString("App %1").arg(story.size()),
                             {{Mode::Read, AppArea::Section::All, {}, *gift.folder}},
                             view.calendar().endOf(gift.lastDay)};
    STILE_TRY(const AppAnswer answer, connectApp(at.session(), view, choices, {}));
    gift.key = answer.app;
    whose[gift.key] = choices.name;
    ends.insert(choices.end);
    say(at, "allows " + wordsFor(gift));
    note(at, gift);
    return {};
}

} // namespace stile::test
