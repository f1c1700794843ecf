#include "actions/people/identity.h"
#include "circle.h"

using namespace stile;
using namespace stile::test;

namespace {

using Reviewing = Circle;

} // namespace

TEST_F(Reviewing, judgesByReceiverAndDatesAndStoresNothing) {
    const std::int64_t revision = must(ben.session.home().revision());
    const Parcel february = anna.give(family, ben.key, viewing("a", 2, 2));
    EXPECT_EQ(ben.open(february).verdict, Verdict::Ahead);
    goTo({2027, 2, 28});
    EXPECT_EQ(ben.open(february).verdict, Verdict::ForMe);
    EXPECT_EQ(cleo.open(february).verdict, Verdict::ForSomeoneElse);
    goTo({2027, 3, 1});
    EXPECT_EQ(ben.open(february).verdict, Verdict::Past);
    EXPECT_EQ(ben.open(february.text().chopped(1).toUtf8()).at(0).headline, "Incomplete");
    EXPECT_EQ(must(ben.session.home().revision()), revision);
}

TEST_F(Reviewing, namesTheStepThatIsNotGenuine) {
    ben.take(anna.give(family, ben.key, Role::Viewer));
    Parcel parcel = ben.give(family, cleo.key, Role::Viewer, "a");
    parcel.envelope.capabilities[0].delegations[1].area.path = path("b");
    const Review review = cleo.open(signedBy(ben, parcel));
    EXPECT_EQ(review.verdict, Verdict::NotGenuine);
    EXPECT_TRUE(says(review.facts, "Step 2 claims to be from Ben to you."));
    EXPECT_TRUE(fails(accept(cleo.session, review, {}, {}), Cause::Willow, "step 2"));
    EXPECT_TRUE(known(cleo)->spaces.empty());
}

TEST_F(Reviewing, pointsOutAFamiliarNameOnANewSpaceOrKey) {
    ben.take(anna.give(family, ben.key, Role::Viewer));
    User impostor("Аnna");
    const Parcel parcel = impostor.give(impostor.create("family"), ben.key, Role::Viewer);
    const Review review = ben.open(parcel);
    EXPECT_TRUE(says(review.facts, "new to you") && says(review.facts, "calls themself"));
    EXPECT_TRUE(says(review.warnings, "already have a space called “Family”"));
    EXPECT_TRUE(says(review.warnings, "You know someone as “Anna”"));
    ben.take(parcel);
    EXPECT_EQ(must(findSpace(*known(ben), "Family")).id, family);
}

TEST_F(Reviewing, worksOnASlowClockAndSaysWhenTheGapIsLarge) {
    const Parcel parcel = anna.give(family, ben.key, Role::Viewer);
    ben.session.setCalendar({calendar.clock, calendar.now.addSecs(-120), calendar.zone});
    EXPECT_EQ(ben.open(parcel).verdict, Verdict::ForMe);
    EXPECT_TRUE(ben.open(parcel).warnings.isEmpty());
    ben.session.setCalendar({calendar.clock, calendar.now.addDays(-2), calendar.zone});
    EXPECT_EQ(ben.open(parcel).verdict, Verdict::ForMe);
    EXPECT_TRUE(says(ben.open(parcel).warnings, "Check your clock"));
}

TEST_F(Reviewing, savesACardOnlyWhenAccepted) {
    User dora("Dora");
    const Parcel card = must(myCard(dora.session, {}));
    EXPECT_TRUE(says(anna.open(card).sentence.plain(), "calls themself “Dora”"));
    EXPECT_FALSE(dora.open(card).acceptable());
    anna.take(card, {"Aunt Dora"});
    EXPECT_EQ(must(findPerson(*known(anna), "aunt dora")), dora.key);
}
