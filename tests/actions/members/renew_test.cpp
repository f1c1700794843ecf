#include "actions/members/renew.h"
#include "audit/findings.h"
#include "circle.h"

using namespace stile;
using namespace stile::test;

namespace {

using Renewing = Circle;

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
