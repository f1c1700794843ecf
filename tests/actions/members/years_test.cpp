// What was decided stays true through renewals, new keys, moves and restores.

#include "actions/keys/replace_key.h"
#include "actions/members/end_access.h"
#include "actions/members/new_key.h"
#include "actions/members/owners.h"
#include "actions/members/renew.h"
#include "audit/findings.h"
#include "audit/members.h"
#include "moving.h"

using namespace stile;
using namespace stile::test;

namespace {

struct Years : Moving {
    /// Renews all that is due, and says what that gave.
    QStringList renewAll(User& user) {
        const SharedView view = user.view(family);
        QStringList given;
        for (const Renewable& each : renewalRound(*view).due) {
            last = must(invite(user.session, *view, {must(planRenewal(*view, each)).invitee}, {}, {})).at(0);
            given << last.sentence.plain();
        }
        return given;
    }

    static bool finds(const SharedView& view, FindingKind kind) {
        return std::ranges::count(findingsOf(*view), kind, &Finding::kind) > 0;
    }

    Parcel ticketFor(const QString& name, Role role) {
        const SharedView view = anna.view(family);
        const auto pieces = must(plan(*view, must(offerFor(role, family, {})), {}));
        return must(invite(anna.session, *view, {{{}, pieces, name}}, {}, {})).at(0);
    }

    void makeBenAnOwner() { ben.take(must(addOwner(anna.session, *anna.view(family), ben.key, true, {}))); }
    Accepted send(User& from, User& to) { return to.take(must(recordsFor(from.session, family, to.key, {}))); }

    Parcel last;
};

} // namespace

TEST_F(Years, aRoleThatEndedIsNotRenewedWithALaterOne) {
    anna.give(family, ben.key, Role::Editor, "money");
    goTo({2029, 1, 1});
    anna.give(family, ben.key, Role::Viewer, "scores");
    const std::vector<Membership> meant = membershipsMeant(*anna.view(family), ben.key);
    ASSERT_EQ(meant.size(), 1U);
    EXPECT_EQ(meant[0].terms.rights, (std::vector<Right>{{Mode::Read, {}, path("scores")}}));
}

TEST_F(Years, aChangedRoleIsWhatRenewingAndMovingGive) {
    anna.give(family, ben.key, Role::Editor);
    const SharedView view = anna.view(family);
    const Renewal change =
        must(planChange(*view, membershipsMeant(*view, ben.key).at(0), must(offerFor(Role::Viewer, family, {}))));
    EXPECT_TRUE(says(change.remark, "cannot be taken back"));
    must(invite(anna.session, *view, {change.invitee}, {}, {}));
    family = moveWithout({}).space;
    EXPECT_EQ(holdings(anna, family, ben.key), "Ben can view everything, for items dated until 1 April 2027.");
    goTo({2027, 3, 30});
    EXPECT_EQ(renewAll(anna), QStringList{"Ben can view everything, for items dated until 30 June 2027."});
}

TEST_F(Years, oneMembershipEndsAlone) {
    anna.give(family, ben.key, Role::Editor, "money");
    anna.give(family, ben.key, Role::Viewer, "scores");
    must(stopRenewing(anna.session, family, ben.key, anna.view(family)->roster().membershipsOf(ben.key).at(0).id));
    family = moveWithout({}).space;
    goTo({2027, 3, 30});
    EXPECT_EQ(renewAll(anna), QStringList{"Ben can view scores in all sections, for items dated until 30 June 2027."});
}

TEST_F(Years, aStopFollowsANewKey) {
    ben.take(anna.give(family, ben.key, Role::Editor));
    const ReplacedKey replaced = must(replaceKey(ben.session, {}));
    anna.take(replaced.parcels[0], {.checkCodeCompared = true});
    EXPECT_TRUE(says(endingFor(*anna.view(family), replaced.key).ifNotRenewed, "after 1 April 2027"));
    must(stopRenewing(anna.session, family, replaced.key));
    goTo({2027, 3, 30});
    EXPECT_EQ(renewAll(anna), QStringList());
    EXPECT_EQ(stateOf(*anna.view(family), ben.key), MemberState::Ending);
}

TEST_F(Years, aLostKeyIsFollowedWithTheSameEndOnceItsCodeIsCompared) {
    anna.give(family, ben.key, Role::Viewer);
    const User again("Ben");
    EXPECT_TRUE(fails(replaceLostKey(anna.session, ben.key, {again.key}, false), Cause::NotCompared));
    EXPECT_TRUE(fails(replaceLostKey(anna.session, ben.key, {cleo.key}, true), Cause::KeyOfAnother));
    must(replaceLostKey(anna.session, ben.key, {again.key}, true));
    EXPECT_EQ(renewAll(anna), QStringList{"Ben can view everything, for items dated until 1 April 2027."});
    EXPECT_EQ(last.envelope.capabilities.at(0).receiver(), again.key);
    EXPECT_EQ(renewAll(anna), QStringList());
}

TEST_F(Years, aTicketIsItsPersonAndIsRenewedToTheirKeyOnceThatIsKnown) {
    ticketFor("Dora", Role::Contributor);
    const auto dora = [&] { return must(findMember(*anna.view(family), "Dora")); };
    EXPECT_EQ(anna.view(family)->label(1), "Dora, invited");
    goTo({2027, 3, 30});
    ASSERT_EQ(renewAll(anna).size(), 1);
    ASSERT_TRUE(last.isSecret());
    EXPECT_EQ(membersOf(*anna.view(family)).size(), 2U);

    User user("Dora");
    user.take(last);
    anna.take(receipt(user, family));
    EXPECT_EQ(dora(), user.key);
    EXPECT_EQ(must(findMember(*anna.view(family), "Dora, joined")), user.key);
    EXPECT_EQ(stateOf(*anna.view(family), dora()), MemberState::Joined);
    goTo({2027, 6, 28});
    EXPECT_EQ(renewAll(anna).size(), 1);
    EXPECT_EQ(last.envelope.capabilities.at(0).receiver(), user.key);
    EXPECT_EQ(moveWithout({}).parcels.at(0).envelope.capabilities.at(0).receiver(), user.key);
}

TEST_F(Years, aReceiptThatShowsLessThanItsTicketUnderstatesNothing) {
    const Parcel ticket = ticketFor("Altos", Role::Editor);
    for (User* user : {&ben, &cleo}) {
        user->take(ticket);
        Parcel half = receipt(*user, family);
        half.envelope.capabilities.resize(1);
        anna.take(signedBy(*user, half));
        const SharedView view = anna.view(family);
        EXPECT_EQ(view->modesText(lastRowOf(*view, user->key)), "View; may also edit");
        EXPECT_TRUE(says(holdingsText(*view, user->key).plain(), "edit everything"));
        EXPECT_TRUE(says(endingFor(*view, user->key).ifNotRenewed, "erase older items"));
    }
}

TEST_F(Years, aLeadersMemberStaysHersThroughMoves) {
    ben.take(anna.give(family, ben.key, viewing("a", 11)));
    ben.give(family, cleo.key, viewing("a", 1));
    anna.take(receipt(ben, family));
    const Moved moved = moveWithout({});
    family = moved.space;
    ben.take(*std::ranges::find(moved.parcels, ben.key, [](const Parcel& each) { return each.checked[0].receiver(); }));
    goTo({2027, 1, 30});
    EXPECT_EQ(doubts({ben.key}), (std::map<UserKey, Doubt>{{cleo.key, Doubt::ThroughRemoved}}));
    EXPECT_EQ(renewAll(anna), QStringList());
    EXPECT_EQ(renewAll(ben), QStringList{"Cleo can view a in all sections, for items dated until 2 March 2027."});
}

TEST_F(Years, aMoveNamesTheLapsedAndWhoeverIsBack) {
    anna.give(family, cleo.key, viewing("a", 1));
    anna.give(family, ben.key, Role::Editor);
    goTo({2027, 2, 2});
    EXPECT_EQ(doubts({}), (std::map<UserKey, Doubt>{{ben.key, Doubt::None}, {cleo.key, Doubt::Lapsed}}));
    EXPECT_EQ(must(planMove(*anna.view(family), {})).summary(), "1 moves, 1 stays behind.");
    const NamespaceId old = family;
    const Moved moved = moveWithout({cleo.key});
    family = moved.space;
    EXPECT_TRUE(fails(canInvite(*anna.view(old)), Cause::Retired));
    ben.take(moved.parcels.at(0));
    ben.give(family, cleo.key, Role::Viewer);
    EXPECT_TRUE(says(anna.take(receipt(ben, family)).message, "Cleo was left behind in a move on 2 February 2027"));
    EXPECT_TRUE(finds(anna.view(family), FindingKind::BackAgain));
    EXPECT_EQ(doubts({}).at(cleo.key), Doubt::LeftBefore);
}

TEST_F(Years, aBackupFromBeforeAMoveRenewsNobodyWhoWasLeftBehindInIt) {
    anna.give(family, ben.key, Role::Editor);
    anna.give(family, cleo.key, Role::Editor);
    User restored("Anna again");
    anna.backUpInto(restored.session);
    const Moved moved = moveWithout({ben.key});
    family = moved.space;
    cleo.take(moved.parcels.at(0));
    restored.take(receipt(cleo, family));
    goTo({2027, 3, 30});
    restored.session.setCalendar(calendar);
    EXPECT_EQ(renewAll(restored),
              QStringList{"Cleo can view and edit everything, for items dated until 30 June 2027."});
}

TEST_F(Years, aLineIsTheSameInWhateverOrderItsMovesArrive) {
    std::vector<Parcel> parcels{anna.give(family, ben.key, Role::Viewer)};
    for (int i = 0; i < 2; ++i) {
        const Moved moved = moveWithout({});
        family = moved.space;
        parcels.push_back(moved.parcels.at(0));
    }
    for (const int index : {2, 0, 1}) {
        ben.take(parcels[index]);
    }
    EXPECT_EQ(known(ben)->headsOf(parcels[0].checked[0].chain().namespaceId), std::vector{family});
    EXPECT_EQ(must(findNewest(*known(ben), "Family")).id, family);
}

TEST_F(Years, aClockThatIsBehindMakesNoTermLonger) {
    const Offer offer = viewing("a", 1);
    goTo({2016, 1, 1});
    anna.give(family, ben.key, offer);
    goTo({2027, 1, 30});
    EXPECT_EQ(renewAll(anna), QStringList{"Ben can view a in all sections, for items dated until 2 March 2027."});
}

TEST_F(Years, aSecondOwnerGetsTheKeyAndTheNamesAndCanMoveAlone) {
    const UserKey dora = Dice(1).key().userKey();
    must(namePerson(anna.session, {dora, "Dora"}));
    anna.give(family, dora, Role::Viewer);
    EXPECT_TRUE(fails(addOwner(anna.session, *anna.view(family), ben.key, false, {}), Cause::NotCompared));
    const Parcel parcel = must(addOwner(anna.session, *anna.view(family), ben.key, true, {}));
    EXPECT_FALSE(byteArray(parcel.bytes).contains("Dora"));
    EXPECT_TRUE(fails(accept(cleo.session, cleo.open(parcel), {}, {}), Cause::RecordsForAnother));
    ben.take(parcel);
    for (User* user : {&anna, &ben}) {
        EXPECT_FALSE(finds(user->view(family), FindingKind::ForeignFirstKey));
    }
    cleo.take(anna.give(family, cleo.key, Role::Viewer));
    send(anna, ben);

    const SharedView view = ben.view(family);
    const Moved moved = must(moveSpace(ben.session, *view, must(planMove(*view, {anna.key})), {}));
    EXPECT_EQ(holdings(ben, moved.space, dora), "Dora can view everything, for items dated until 1 April 2027.");
    cleo.take(moved.parcels.at(1));
    EXPECT_EQ(known(cleo)->newestOf(family), moved.space);
    EXPECT_TRUE(fails(accept(ben.session, ben.open(must(recordsFor(anna.session, family, ben.key, {}))), {}, {}),
                      Cause::RecordsFromOutside));
}

TEST_F(Years, decisionsThatDidNotKnowOfEachOtherGiveWhatBothGive) {
    anna.give(family, cleo.key, Role::Viewer);
    makeBenAnOwner();
    goTo({2027, 3, 30});
    must(stopRenewing(anna.session, family, cleo.key));
    goTo({2027, 3, 31});
    ASSERT_EQ(renewAll(ben).size(), 1);
    EXPECT_TRUE(says(send(anna, ben).message, "Decisions about Cleo differ"));
    send(ben, anna);
    goTo({2027, 6, 28});
    for (User* user : {&anna, &ben}) {
        EXPECT_TRUE(finds(user->view(family), FindingKind::Disputed));
        EXPECT_EQ(renewAll(*user), QStringList());
    }
}

TEST_F(Years, aForkWaitsForAChoice) {
    anna.give(family, cleo.key, Role::Viewer);
    makeBenAnOwner();
    const SharedView view = ben.view(family);
    const Moved his = must(moveSpace(ben.session, *view, must(planMove(*view, {cleo.key})), {}));
    family = moveWithout({}).space;
    EXPECT_TRUE(says(anna.take(his.parcels.at(0)).message, "moved twice"));
    EXPECT_TRUE(fails(canInvite(*anna.view(family)), Cause::Forked));
    must(chooseSpace(anna.session, family));
    EXPECT_TRUE(canInvite(*anna.view(family)));
    EXPECT_EQ(known(anna)->newestOf(his.space), family);
    EXPECT_TRUE(finds(anna.view(family), FindingKind::BackAgain));
}

TEST_F(Years, everyNameThatIsPrintedFindsItsPerson) {
    const UserKey twin = Dice(1).key().userKey();
    must(namePerson(anna.session, {twin, "Ben"}));
    for (const UserKey& key : {ben.key, twin, Dice(2).key().userKey()}) {
        anna.give(family, key, Role::Viewer);
    }
    ticketFor("Dora", Role::Viewer);
    const SharedView view = anna.view(family);
    for (RowIndex row = 0; row < view->rows().size(); ++row) {
        for (const QString& name :
             {view->label(row), view->names().label(view->who(row)), memberName(*view, view->who(row))}) {
            EXPECT_EQ(must(findMember(*view, name)), view->who(row)) << name.toStdString();
        }
    }
}
