// Renewing, ending, moving, and changing computers.

#include "actions/end_access.h"
#include "actions/identity.h"
#include "actions/move_space.h"
#include "actions/other_computer.h"
#include "actions/renew.h"
#include "actions/replace_key.h"
#include "audit/findings.h"
#include "circle.h"
#include "exchange/statement.h"

using namespace stile;
using namespace stile::test;
using Doubt = MoveChoice::Doubt;

namespace {

using Renewing = Circle;
using EndingAccess = Circle;
using ReplacingAKey = Circle;

struct Moving : Circle {
    /// For each person in the preview, why they are left out.
    std::map<UserKey, Doubt> doubts(const std::set<UserKey>& removed) {
        const SharedView view = anna.view(family);
        std::map<UserKey, Doubt> all;
        for (const MoveChoice& choice : must(planMove(*view, removed))) {
            EXPECT_EQ(choice.keep, choice.doubt == Doubt::None);
            all[view->who(choice.row)] = choice.doubt;
        }
        return all;
    }

    Moved moveWithout(const std::set<UserKey>& removed, bool tickAll = false) {
        const SharedView view = anna.view(family);
        auto choices = must(planMove(*view, removed));
        for (MoveChoice& choice : choices) {
            choice.keep = choice.keep || tickAll;
        }
        return must(moveSpace(anna.session, *view, choices, {}));
    }
};

struct OtherComputer : Moving {
    std::vector<Parcel> add(User& owner) { return must(addMyComputer(owner.session, {laptop.key, "Laptop"}, {})); }

    User laptop{"Anna"};
};

} // namespace

TEST_F(Renewing, remindsInProportionAndExtendsForAsLongAgain) {
    anna.give(family, ben.key, viewing("a", 1));
    anna.give(family, cleo.key, viewing("a", 11));
    goTo({2027, 1, 20});
    EXPECT_TRUE(rowsToRenew(*anna.view(family)).empty());
    goTo({2027, 1, 28});
    const SharedView view = anna.view(family);
    ASSERT_EQ(rowsToRenew(*view), std::vector{lastRowOf(*view, ben.key)});
    ben.take(
        must(invite(anna.session, *view, {must(planRenewal(*view, rowsToRenew(*view)[0])).invitee}, {}, {})).at(0));
    EXPECT_EQ(holdings(ben, family, ben.key), "You can view a in all sections, for items dated until 2 March 2027.");
    EXPECT_TRUE(rowsToRenew(*anna.view(family)).empty());
    goTo({2027, 11, 5});
    EXPECT_EQ(rowsToRenew(*anna.view(family)), std::vector{lastRowOf(*view, cleo.key)});
}

TEST_F(Renewing, saysWhichOnwardGrantsWillNotFollow) {
    ben.take(anna.give(family, ben.key, viewing("a", 1)));
    ben.give(family, cleo.key, Role::Viewer, "a");
    anna.take(receipt(ben, family));
    const SharedView view = anna.view(family);
    EXPECT_TRUE(says(must(planRenewal(*view, lastRowOf(*view, ben.key))).leftBehind, "to Cleo will not follow"));
}

TEST_F(Renewing, reachesNoFurtherThanMyOwnAccess) {
    ben.take(anna.give(family, ben.key, viewing("a", 3)));
    ben.give(family, cleo.key, viewing("a", 2));
    const SharedView view = ben.view(family);
    const RowIndex row = lastRowOf(*view, cleo.key);
    EXPECT_TRUE(says(preview(*view, must(planRenewal(*view, row)).invitee).plain(), "until 31 March 2027"));
    EXPECT_TRUE(fails(planRenewal(*view, row, calendar.endOf({2027, 4, 1})), Cause::LacksAccess));
    EXPECT_TRUE(fails(planRenewal(*view, row, calendar.endOf({2027, 2, 1})), Cause::NothingToRenew));
}

TEST_F(EndingAccess, saysWhatAFormerEditorCanStillDo) {
    ben.take(anna.give(family, ben.key, Role::Editor));
    const Ending ending = endingFor(*anna.view(family), ben.key);
    EXPECT_TRUE(ending.runsOut && ending.canMove);
    EXPECT_TRUE(says(ending.ifNotRenewed, "after 1 April 2027") && says(ending.ifNotRenewed, "erase older items"));
    EXPECT_TRUE(says(ending.ifMoved, "sign it again"));
    ben.give(family, cleo.key, Role::Viewer);
    EXPECT_FALSE(endingFor(*ben.view(family), cleo.key).canMove);
    anna.give(family, ben.key, Offer{.view = Scope{}});
    EXPECT_FALSE(endingFor(*anna.view(family), ben.key).runsOut);
}

TEST_F(EndingAccess, stopsRemindersUntilIInviteThemAgain) {
    anna.give(family, ben.key, viewing("a", 1));
    goTo({2027, 1, 31});
    must(stopRenewing(anna.session, family, ben.key));
    EXPECT_TRUE(rowsToRenew(*anna.view(family)).empty());
    anna.give(family, ben.key, viewing("b", 6));
    EXPECT_EQ(rowsToRenew(*anna.view(family)).size(), 1U);
}

TEST_F(EndingAccess, admitsThatAnOpenSpaceExcludesNobody) {
    const NamespaceId club = anna.create("Club", NamespaceKind::Communal);
    anna.give(club, ben.key, Role::Editor);
    EXPECT_TRUE(says(endingFor(*anna.view(club), ben.key).ifMoved, "exclude nobody"));
    EXPECT_TRUE(fails(planMove(*anna.view(club), {ben.key}), Cause::OpenToAll));
}

TEST_F(Moving, leavesOutTicketsAndWhatCameThroughTheRemoved) {
    User dora("Dora");
    ben.take(anna.give(family, ben.key, Role::Editor));
    ben.give(family, cleo.key, Role::Viewer);
    anna.take(receipt(ben, family));
    const Parcel ticket = anna.give(family, {}, Role::Viewer);
    dora.take(ticket);
    anna.take(receipt(dora, family));
    const UserKey eve = Dice(1).key().userKey();
    const UserKey throwaway = ticket.envelope.capabilities[0].receiver();
    anna.give(family, eve, Role::Viewer);
    EXPECT_EQ(doubts({ben.key}), (std::map<UserKey, Doubt>{{cleo.key, Doubt::ThroughRemoved},
                                                           {throwaway, Doubt::Ticket},
                                                           {dora.key, Doubt::ThroughTicket},
                                                           {eve, Doubt::None}}));
    EXPECT_TRUE(fails(planMove(*ben.view(family), {}), Cause::NotTheOwner));

    const Moved moved = moveWithout({ben.key}, true);
    const SharedView fresh = anna.view(moved.space);
    EXPECT_EQ(moved.parcels.size(), 4U);
    EXPECT_EQ(fresh->chainText(lastRowOf(*fresh, cleo.key)), "Anna (you) → Cleo");
    EXPECT_TRUE(fresh->linksOf(ben.key).empty() && fresh->linksOf(throwaway).empty());
    EXPECT_EQ(ben.take(*std::ranges::find_if(moved.parcels, &Parcel::isSecret)).space, moved.space);
}

TEST_F(Moving, provesToMembersThatTheNewSpaceReplacesTheOld) {
    cleo.take(anna.give(family, cleo.key, Role::Contributor, "recipes"));
    const SharedView stale = anna.view(family);
    const Moved moved = moveWithout({ben.key});
    const Review review = cleo.open(moved.parcels.at(0));
    EXPECT_TRUE(says(review.facts, "It replaces “Family”"));
    EXPECT_TRUE(review.warnings.isEmpty());
    cleo.take(moved.parcels[0]);
    EXPECT_EQ(holdings(cleo, moved.space, cleo.key), holdings(cleo, family, cleo.key));
    for (User* user : {&anna, &cleo}) {
        EXPECT_EQ(known(*user)->label(family), "Family (retired)");
        EXPECT_EQ(must(findSpace(*known(*user), "Family")).id, moved.space);
    }
    EXPECT_FALSE(moveSpace(anna.session, *stale, {}, {}));
    EXPECT_EQ(known(anna)->spaces.size(), 2U);
}

TEST_F(Moving, believesNobodyButTheOldOwner) {
    cleo.take(anna.give(family, cleo.key, Role::Viewer));
    const NamespaceId rival = ben.create("Family");
    Parcel parcel = ben.give(rival, cleo.key, Role::Viewer);
    const Signature proof = Statement::spaceReplaced(family, rival).signedBy(must(ben.session.secret(ben.key, {})));

    parcel.envelope.replaces = {family, anna.key, proof};
    EXPECT_TRUE(fails(accept(cleo.session, cleo.open(signedBy(ben, parcel)), {}, {}), Cause::ForgedSuccession));
    parcel.envelope.replaces = {family, ben.key, proof};
    EXPECT_TRUE(says(cleo.open(signedBy(ben, parcel)).warnings, "owner did not sign"));
    cleo.take(signedBy(ben, parcel));
    EXPECT_FALSE(known(cleo)->find(family)->replacedBy);
}

TEST_F(Moving, doubtsWhatMyStolenKeyGaveElsewhereAndShutsItOut) {
    User thief("Thief");
    thief.session.setCalendar(calendar);
    must(createIdentity(thief.session, "Anna", must(anna.session.secret(anna.key, {})), {}));
    thief.take(anna.give(family, cleo.key, Role::Viewer));
    thief.give(family, ben.key, Role::Viewer);
    const UserKey fresh = must(replaceKey(anna.session, {})).key;
    anna.take(receipt(thief, family));
    EXPECT_EQ(doubts({}), (std::map<UserKey, Doubt>{{cleo.key, Doubt::None}, {ben.key, Doubt::NotByMe}}));
    const SharedView view = anna.view(moveWithout({}).space);
    EXPECT_EQ(view->space().owner, fresh);
    EXPECT_TRUE(view->linksOf(anna.key).empty() && view->linksOf(ben.key).empty());
}

TEST_F(ReplacingAKey, passesOnWhatIHoldAndAsksForFreshAccess) {
    ben.take(anna.give(family, ben.key, Role::Contributor, "recipes"));
    const NamespaceId own = ben.create("Workshop");
    const NamespaceId club = ben.create("Club", NamespaceKind::Communal);
    const ReplacedKey replaced = must(replaceKey(ben.session, {}));
    EXPECT_EQ(known(ben)->me, replaced.key);
    EXPECT_EQ(replaced.ownedSpaces, std::vector{own});
    EXPECT_EQ(accessOf(*ben.view(family), replaced.key), accessOf(*ben.view(family), ben.key));
    EXPECT_TRUE(says(holdings(ben, club, replaced.key), "your own section"));
    ASSERT_EQ(replaced.parcels.size(), 2U);
    EXPECT_EQ(anna.open(replaced.parcels[1]).space, family);
    EXPECT_EQ(must(keyNoticeAgain(ben.session, {})).envelope.newKey->key, replaced.key);
    EXPECT_EQ(cleo.take(ben.give(own, cleo.key, Role::Viewer)).chains.at(0).receiverAt(1), replaced.key);
}

TEST_F(ReplacingAKey, changesAContactOnlyAfterTheCheckCode) {
    ben.take(anna.give(family, ben.key, Role::DropOff));
    const Parcel byOldKey = ben.give(ben.create("Workshop"), anna.key, Role::Viewer);
    const ReplacedKey replaced = must(replaceKey(ben.session, {}));
    EXPECT_TRUE(fails(accept(anna.session, anna.open(replaced.parcels[0]), {}, {}), Cause::CheckCodeNeeded));
    EXPECT_EQ(must(findPerson(*known(anna), "Ben")), ben.key);
    anna.take(replaced.parcels[0], {.checkCodeCompared = true});
    EXPECT_EQ(must(findPerson(*known(anna), "Ben")), replaced.key);
    EXPECT_TRUE(says(anna.open(byOldKey).warnings, "has been replaced"));

    const SharedView view = anna.view(family);
    const Invitee renewed = must(planRenewal(*view, lastRowOf(*view, ben.key))).invitee;
    EXPECT_EQ(renewed.key, replaced.key);
    EXPECT_EQ(renewed.pieces.at(0).grant.area.subspace, replaced.key);
}

TEST_F(OtherComputer, getsAllThatIHoldAndNoSecret) {
    const NamespaceId garden = ben.create("Garden");
    anna.take(ben.give(garden, anna.key, viewing("beds", 6)));
    anna.take(ben.give(garden, anna.key, viewing("beds/roses", 3)));
    const std::vector<Parcel> parcels = add(anna);
    ASSERT_EQ(parcels.size(), 2U);
    EXPECT_EQ(parcels[1].envelope.capabilities.size(), 1U);
    for (const Parcel& parcel : parcels) {
        EXPECT_FALSE(parcel.isSecret());
        const NamespaceId space = *laptop.take(parcel).space;
        EXPECT_EQ(accessOf(*laptop.view(space), laptop.key), accessOf(*anna.view(space), anna.key));
    }
    EXPECT_EQ(known(laptop)->keys.size(), 1U);
    EXPECT_EQ(known(anna)->names.label(laptop.key), "Laptop (your other computer)");
}

TEST_F(OtherComputer, getsOnlyWhatItLacksAndNothingThatHasEnded) {
    add(anna);
    EXPECT_TRUE(add(anna).empty());
    anna.take(ben.give(ben.create("Garden"), anna.key, viewing("beds", 1)));
    const NamespaceId work = anna.create("Work");
    goTo({2027, 2, 1});
    const std::vector<Parcel> parcels = add(anna);
    ASSERT_EQ(parcels.size(), 1U);
    EXPECT_EQ(parcels[0].envelope.capabilities.at(0).namespaceId, work);
}

TEST_F(OtherComputer, raisesNoFindingsAndComesAlongInAMove) {
    add(anna);
    EXPECT_TRUE(findingsOf(*anna.view(family)).empty());
    const Moved moved = moveWithout({ben.key});
    laptop.take(moved.parcels.at(0));
    EXPECT_EQ(holdings(laptop, moved.space, laptop.key), "You can view and edit everything, with no end date.");
    EXPECT_TRUE(findingsOf(*anna.view(moved.space)).empty());
}

TEST_F(OtherComputer, staysBehindWhenItIsTheOneRemoved) {
    add(anna);
    EXPECT_TRUE(moveWithout({laptop.key}).parcels.empty());
}

TEST_F(OtherComputer, needsAKeyAndANameOfItsOwn) {
    EXPECT_TRUE(fails(addMyComputer(anna.session, {anna.key, "Laptop"}, {}), Cause::WrongCall));
    EXPECT_TRUE(fails(addMyComputer(anna.session, {.key = laptop.key, .claimed = "Anna"}, {}), Cause::NameTaken));
    EXPECT_FALSE(known(anna)->names.isMine(laptop.key));
}
