#include "actions/members/end_access.h"
#include "actions/members/move_space.h"
#include "actions/members/renew.h"
#include "audit/findings.h"
#include "circle.h"

using namespace stile;
using namespace stile::test;

namespace {

using EndingAccess = Circle;

} // namespace

TEST_F(EndingAccess, saysWhatAFormerEditorCanStillDo) {
    ben.take(anna.give(family, ben.key, Role::Editor));
    const Ending ending = endingFor(*anna.view(family), ben.key);
    EXPECT_TRUE(ending.runsOut && ending.canMove);
    EXPECT_TRUE(says(ending.ifNotRenewed, "after 1 April 2027") && says(ending.ifNotRenewed, "erase older items"));
    EXPECT_TRUE(says(ending.ifMoved, "must save their data again"));
    ben.give(family, cleo.key, Role::Viewer);
    EXPECT_FALSE(endingFor(*ben.view(family), cleo.key).canMove);
    anna.give(family, ben.key, Offer{.view = Scope{}});
    EXPECT_FALSE(endingFor(*anna.view(family), ben.key).runsOut);
}

TEST_F(EndingAccess, stopsRemindersForAllButWhatIGiveAgain) {
    anna.give(family, ben.key, viewing("a", 1));
    goTo({2027, 1, 31});
    must(stopRenewing(anna.session, family, ben.key));
    EXPECT_TRUE(renewalRound(*anna.view(family)).due.empty());
    anna.give(family, ben.key, viewing("b", 6));
    EXPECT_TRUE(renewalRound(*anna.view(family)).due.empty());
    goTo({2027, 6, 29});
    EXPECT_EQ(renewalRound(*anna.view(family)).due.at(0).membership.terms.rights.at(0).folder, path("b"));
}

TEST_F(EndingAccess, admitsThatAnOpenSpaceExcludesNobody) {
    const NamespaceId club = anna.create("Club", NamespaceKind::Communal);
    anna.give(club, ben.key, Role::Editor);
    EXPECT_TRUE(says(endingFor(*anna.view(club), ben.key).ifMoved, "exclude nobody"));
    EXPECT_TRUE(fails(planMove(*anna.view(club), {ben.key}), Cause::OpenToAll));
}
