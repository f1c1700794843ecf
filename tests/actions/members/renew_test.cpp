#include "actions/members/renew.h"
#include "audit/findings.h"
#include "circle.h"

using namespace stile;
using namespace stile::test;

namespace {

struct Renewing : Circle {
    std::vector<UserKey> due() {
        std::vector<UserKey> keys;
        for (const Renewable& each : renewalRound(*anna.view(family)).due) {
            keys.push_back(each.membership.key);
        }
        return keys;
    }
};

} // namespace

TEST_F(Renewing, remindsInProportionAndExtendsForAsLongAgain) {
    anna.give(family, ben.key, viewing("a", 1));
    anna.give(family, cleo.key, viewing("a", 11));
    goTo({2027, 1, 20});
    EXPECT_TRUE(due().empty());
    goTo({2027, 1, 28});
    const SharedView view = anna.view(family);
    ASSERT_EQ(due(), std::vector{ben.key});
    ben.take(must(invite(anna.session, *view, {must(planRenewal(*view, renewalRound(*view).due[0])).invitee}, {}, {}))
                 .at(0));
    EXPECT_EQ(holdings(ben, family, ben.key), "You can view a in all sections, for items dated until 2 March 2027.");
    EXPECT_TRUE(due().empty());
    goTo({2027, 11, 5});
    EXPECT_EQ(due(), std::vector{cleo.key});
}

TEST_F(Renewing, saysWhichOnwardGrantsWillNotFollow) {
    ben.take(anna.give(family, ben.key, viewing("a", 1)));
    ben.give(family, cleo.key, Role::Viewer, "a");
    anna.take(receipt(ben, family));
    const SharedView view = anna.view(family);
    EXPECT_TRUE(
        says(must(planRenewal(*view, {membershipsMeant(*view, ben.key).at(0)})).remark, "to Cleo will not follow"));
}

TEST_F(Renewing, reachesNoFurtherThanMyOwnAccess) {
    ben.take(anna.give(family, ben.key, viewing("a", 3)));
    ben.give(family, cleo.key, viewing("a", 2));
    const SharedView view = ben.view(family);
    const Renewable hers{membershipsMeant(*view, cleo.key).at(0)};
    EXPECT_TRUE(says(preview(*view, must(planRenewal(*view, hers)).invitee).plain(), "until 31 March 2027"));
    EXPECT_TRUE(fails(planRenewal(*view, hers, calendar.endOf({2027, 4, 1})), Cause::LacksAccess));
    EXPECT_TRUE(fails(planRenewal(*view, hers, calendar.endOf({2027, 2, 1})), Cause::NothingToRenew));
}
