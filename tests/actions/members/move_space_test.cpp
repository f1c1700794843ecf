#include "actions/keys/replace_key.h"
#include "actions/people/identity.h"
#include "keys/statement.h"
#include "moving.h"

using namespace stile;
using namespace stile::test;

TEST_F(Moving, leavesOutSharedTicketsAndWhatCameThroughTheRemoved) {
    User dora("Dora");
    ben.take(anna.give(family, ben.key, Role::Editor));
    ben.give(family, cleo.key, Role::Viewer);
    anna.take(receipt(ben, family));
    const Parcel ticket = anna.give(family, {}, Role::Viewer);
    dora.take(ticket);
    anna.take(receipt(dora, family));
    ben.take(ticket);
    anna.take(receipt(ben, family));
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
    EXPECT_TRUE(fresh->stepsOf(ben.key).empty() && fresh->stepsOf(throwaway).empty());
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
    EXPECT_TRUE(view->stepsOf(anna.key).empty() && view->stepsOf(ben.key).empty());
}
