// Faults that tests/histories found, each as the shortest story that shows it.

#include "actions/members/end_access.h"
#include "actions/members/renew.h"
#include "actions/members/take_records.h"
#include "moving.h"

using namespace stile;
using namespace stile::test;

namespace {

/// Anna's laptop knows of Ben, an Editor, only by his receipt.
struct FoundByHistories : Moving {
    FoundByHistories() {
        laptop.session.setCalendar(calendar);
        anna.backUpInto(laptop.session);
        ben.take(anna.give(family, ben.key, Role::Editor));
        laptop.take(receipt(ben, family));
    }

    void changeBenTo(User& at, Role role) {
        const SharedView view = at.view(family);
        const Offer offer = must(offerFor(role, family, {}));
        must(invite(at.session, *view, {must(planChange(*view, membershipsMeant(*view, ben.key).at(0), offer)).invitee},
                    {}, {}));
    }

    QString benAfterAMove(User& at) {
        const SharedView view = at.view(family);
        return holdings(at, must(moveSpace(at.session, *view, must(planMove(*view, {})), {})).space, ben.key);
    }

    User laptop{QString()};
    QString asAViewer = "Ben can view everything, for items dated until 1 April 2027.";
};

} // namespace

TEST_F(FoundByHistories, aRoleThatWasKnownOnlyFromItsChainIsNotMovedOnceChanged) {
    changeBenTo(laptop, Role::Viewer);
    EXPECT_EQ(benAfterAMove(laptop), asAViewer);
}

TEST_F(FoundByHistories, aChangeToWhatAChainShowedOutranksTheDecisionBehindIt) {
    changeBenTo(laptop, Role::Viewer);
    laptop.backUpInto(anna.session);
    ASSERT_EQ(anna.view(family)->roster().membershipsOf(ben.key).size(), 1U);
    EXPECT_FALSE(anna.view(family)->roster().membershipsOf(ben.key).front().disputed);
    EXPECT_EQ(benAfterAMove(anna), asAViewer);
}

TEST_F(FoundByHistories, aStopHoldsAgainstARenewalFromTheChainThatDidNotKnowOfIt) {
    must(stopRenewing(anna.session, family, ben.key, anna.view(family)->roster().membershipsOf(ben.key).at(0).id));
    const SharedView view = laptop.view(family);
    must(invite(laptop.session, *view, {must(planRenewal(*view, {membershipsMeant(*view, ben.key).at(0)})).invitee}, {},
                {}));
    laptop.backUpInto(anna.session);
    goTo({2027, 6, 28});
    EXPECT_TRUE(renewalRound(*anna.view(family)).due.empty());
}

TEST_F(FoundByHistories, aRoleThatWasGivenOnceMoreIsNotOutrankedByItsFirstChain) {
    changeBenTo(laptop, Role::Viewer);
    changeBenTo(anna, Role::DropOff);
    changeBenTo(anna, Role::Editor);
    laptop.backUpInto(anna.session);
    EXPECT_TRUE(anna.view(family)->roster().membershipsOf(ben.key).at(0).disputed);
}

TEST_F(FoundByHistories, whoeverIsTakenBackInAMoveGetsNoLongerTerm) {
    const SharedView forked = laptop.view(family);
    must(stopRenewing(anna.session, family, ben.key));
    const NamespaceId next = moveWithout({ben.key}).space;
    // A move that did not know of it took him along, and is the one that goes on.
    const NamespaceId other = must(moveSpace(laptop.session, *forked, must(planMove(*forked, {})), {})).space;
    laptop.backUpInto(anna.session);
    must(chooseSpace(anna.session, other));
    ASSERT_EQ(anna.view(next)->space().replacedBy, other);
    family = other;
    EXPECT_EQ(holdings(anna, moveWithout({}, true).space, ben.key), holdings(anna, other, ben.key));
}

TEST_F(FoundByHistories, aRoleThatWasLeftBehindIsNotMeantInPlaceOfOneThatLapsed) {
    family = moveWithout({ben.key}).space;
    anna.give(family, ben.key, viewing("scores", 1));
    goTo({2027, 2, 10});
    EXPECT_TRUE(says(holdings(anna, moveWithout({}, true).space, ben.key), "Ben can view scores"));
    EXPECT_EQ(membershipsMeant(*anna.view(family), ben.key).at(0).terms.rights.at(0).folder, path("scores"));
}

TEST_F(FoundByHistories, someoneWhoWasLeftBehindAsATicketIsNamedWhenAMergeBringsThemBack) {
    const Parcel ticket = anna.give(family, std::nullopt, Role::Viewer);
    cleo.take(ticket);
    const Parcel joined = receipt(cleo, family);
    family = moveWithout({ticket.envelope.capabilities.front().receiver()}).space;
    const SharedView before = anna.view(family);
    anna.take(joined);
    anna.give(family, cleo.key, Role::Viewer);
    EXPECT_TRUE(says(changesBetween(*before, *anna.view(family)), "Members again: Cleo"));
}
