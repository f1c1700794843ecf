#include "audit/queries.h"
#include "audit/selection.h"
#include "support/dice.h"
#include "support/sketch.h"

#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;

namespace {

using Indices = std::vector<std::uint32_t>;

struct Rows : testing::Test, Sketch {};

/// Rows: 0 me; 1 Ben, viewing all and editing recipes; 2 Cleo, past; 3 a stranger, through Ben.
struct Filters : testing::Test, Sketch {
    Filters() {
        const StepIndex viewing = add(viewRoot, ben, area(""));
        alongside(editRoot, ben, area("recipes"));
        add(editRoot, cleo, area("photos/2029", -50, -1));
        add(viewing, stranger, area("recipes/Cakes", 5, 50));
    }

    [[nodiscard]] Indices matching(const Filter& filter) const { return Selection(view(), filter).inOrder(); }
};

} // namespace

TEST_F(Rows, joinTheViewAndEditOfOneInvitation) {
    const StepIndex viewing = add(viewRoot, ben, area(""));
    const StepIndex editing = alongside(editRoot, ben, area("recipes"));
    add(viewing, cleo, area("recipes"));
    alongside(editing, cleo, area("recipes"));
    const SharedView known = view();
    ASSERT_EQ(known->rows().size(), 3);
    EXPECT_EQ(known->rows()[1].steps, (Indices{viewing, editing}));
    EXPECT_EQ(known->rows()[0].descendants, 2);
    EXPECT_EQ(known->chainTo(2), (Indices{0, 1, 2}));
    EXPECT_TRUE(known->givenByMe(1));
    EXPECT_FALSE(known->givenByMe(2));
    EXPECT_EQ(known->mySteps(), (Indices{viewRoot, editRoot}));
}

TEST_F(Rows, keepApartOtherInvitationsPeopleAndDates) {
    add(viewRoot, ben, area("a"));
    add(editRoot, ben, area("a"));
    alongside(viewRoot, cleo, area("a"));
    alongside(editRoot, cleo, area("a", -100, 99));
    const SharedView known = view();
    EXPECT_EQ(known->childrenOf(0), (Indices{1, 2, 3, 4}));
    EXPECT_EQ(known->rows()[4].position, 3);
}

TEST_F(Rows, joinModesThatArriveOneAtATime) {
    add(editRoot, ben, area("a"), Origin::Discovered);
    add(viewRoot, ben, area(""), Origin::Imported);
    add(viewRoot, ben, area("b"), Origin::Imported);
    const SharedView known = view();
    ASSERT_EQ(known->rows().size(), 3);
    EXPECT_EQ(known->rows()[1].steps.size(), 2);
}

TEST_F(Rows, stayShortEnoughToPutIntoWords) {
    add(viewRoot, ben, area("first"), Origin::Imported);
    for (int i = 0; i < 1000; ++i) {
        alongside(viewRoot, ben, area(std::to_string(i)));
    }
    const SharedView known = view();
    for (const Row& row : known->rows()) {
        EXPECT_LE(row.steps.size(), 64);
    }
}

TEST_F(Rows, areFoundByTheIdOfAnyOfTheirLinks) {
    add(viewRoot, ben);
    alongside(editRoot, ben);
    EXPECT_EQ(view()->rowWithId(forest.steps.back().id), 1);
    EXPECT_EQ(view()->rowWithId(99), noRow);
}

TEST_F(Rows, addUpTheUseOfTheirLinks) {
    forest.usage[add(editRoot, ben, area("a"))] = {2, {50}, {60}};
    forest.usage[alongside(editRoot, ben, area("b"))] = {3, {40}, {55}};
    const Usage used = view()->usage(1);
    EXPECT_EQ(std::tuple(used.count, used.first.micros, used.last.micros), std::tuple(5, 40, 60));
}

TEST_F(Filters, leaveTheWholeTreeWhenEmpty) {
    EXPECT_EQ(matching({}), (Indices{0, 1, 3, 2}));
}

TEST_F(Filters, findPartOfANameFolderOrCheckCode) {
    EXPECT_EQ(matching({" cLE "}), Indices{2});
    EXPECT_EQ(matching({"cakes"}), Indices{3});
    EXPECT_EQ(matching({"/recipes"}), (Indices{1, 3}));
    EXPECT_EQ(matching({"pes/ca"}), Indices{3});
    EXPECT_EQ(matching({"pescakes"}), Indices{});
    EXPECT_EQ(matching({"unknown"}), Indices{3});
    EXPECT_EQ(matching({checkCode(stranger).left(9)}), Indices{3});
    EXPECT_EQ(matching({"nobody"}), Indices{});
}

TEST_F(Filters, pickByPersonModeAndPeriod) {
    EXPECT_EQ(matching({.person = ben}), Indices{1});
    EXPECT_EQ(matching({.mode = Mode::Write}), (Indices{0, 1, 2}));
    EXPECT_EQ(matching({.period = Period::Past}), Indices{2});
    EXPECT_EQ(matching({.period = Period::Current}), (Indices{0, 1}));
    EXPECT_EQ(matching({.period = Period::Ahead}), Indices{3});
}

TEST_F(Filters, pickFoldersAroundAndInside) {
    EXPECT_EQ(matching({.folder = path("photos")}), (Indices{0, 1, 2}));
    EXPECT_EQ(matching({.folder = path("photos/2029/may")}), (Indices{0, 1, 2}));
    EXPECT_EQ(matching({.folder = path("photo")}), (Indices{0, 1}));
}

TEST_F(Filters, wantOneLinkToMeetThemAll) {
    EXPECT_EQ(matching({.folder = path("photos"), .mode = Mode::Write}), (Indices{0, 2}));
}

TEST_F(Filters, showTheWayToAMatch) {
    const Selection selection(view(), {.person = stranger});
    EXPECT_EQ(selection.matchCount(), 1);
    EXPECT_TRUE(selection.shows(1) && !selection.matches(1));
    EXPECT_FALSE(selection.shows(2));
    EXPECT_EQ(selection.childrenOf(0), Indices{1});
    EXPECT_EQ(Selection(view(), {.person = cleo}).positionOf(2), 0);
}
