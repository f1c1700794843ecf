#include "actions/keys/replace_key.h"
#include "actions/members/renew.h"
#include "circle.h"

using namespace stile;
using namespace stile::test;

namespace {

using ReplacingAKey = Circle;

} // namespace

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
    const Invitee renewed = must(planRenewal(*view, renewalRound(*view).due.at(0))).invitee;
    EXPECT_EQ(renewed.key, replaced.key);
    std::set<std::optional<UserKey>> sections;
    for (const Piece& piece : renewed.pieces) {
        sections.insert(piece.grant.area.subspace);
    }
    EXPECT_EQ(sections, (std::set<std::optional<UserKey>>{ben.key, replaced.key}));
}
