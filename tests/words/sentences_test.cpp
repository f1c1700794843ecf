#include "support/dice.h"
#include "support/expect.h"
#include "words/sentences.h"

using namespace stile;
using namespace stile::test;

namespace {

struct Sentences : testing::Test {
    Sentences() {
        names.add({.key = me, .name = "Anna", .kind = PersonKind::Me});
        names.add({ben, "Ben"});
    }

    [[nodiscard]] Wording wording() const { return {names, calendar}; }

    Dice dice{1};
    UserKey me = dice.key().userKey();
    UserKey ben = dice.key().userKey();
    Directory names;
    Calendar calendar{willow::defaultClock, QDateTime({2027, 1, 15}, {12, 0}, Qt::UTC), QTimeZone("Europe/Berlin")};
    TimeRange untilMarch{{}, calendar.endOf({2027, 3, 31})};
};

} // namespace

TEST_F(Sentences, sayWhoCanDoWhatWhereAndUntilWhen) {
    const std::vector<Grant> grants{{Mode::Read, {{}, {}, untilMarch}},
                                    {Mode::Write, {ben, path("recipes"), untilMarch}}};
    EXPECT_EQ(wording().access(ben, grants).plain(),
              "Ben can view everything and edit recipes in their own section, for items dated until 31 March 2027.");
    EXPECT_EQ(wording().access(me, {{Mode::Write, {ben}}}).plain(),
              "You can edit everything in Ben’s section, with no end date.");
    EXPECT_EQ(wording().narrowing({{Mode::Read}, {Mode::Write}}, grants),
              "until 31 March 2027; edits only recipes; edits only Ben’s section");
}

TEST_F(Sentences, showAClaimAsAClaimAndTellTwinsApart) {
    const UserKey stranger = dice.key().userKey();
    names.add({.key = stranger, .claimed = "<b>%2"});
    EXPECT_EQ(wording().access(stranger, {{Mode::Read, {{}, path("<i>")}}}).html(),
              "Someone who calls themself “&lt;b&gt;%2” can view <b>&lt;i&gt;</b> in all sections, with no end date.");
    names.add({dice.key().userKey(), "Вen"});
    EXPECT_EQ(names.label(ben), "Ben (" + checkCode(ben).left(9) + ')');
}

TEST_F(Sentences, mergeGrantsWithoutChangingWhatTheyAllow) {
    const std::array folders{path("/"), path("a"), path("a/b"), path("c")};
    const std::array<std::optional<UserKey>, 3> sections{std::nullopt, me, ben};
    std::size_t spared = 0;
    for (int round = 0; round < 200; ++round) {
        std::vector<Grant> grants(dice.upTo(6));
        for (Grant& grant : grants) {
            const Timestamp start{dice.upTo(4)};
            const auto end = dice.oneIn(4) ? std::nullopt : std::optional(Timestamp{start.micros + 1 + dice.upTo(2)});
            grant.area = {sections.at(dice.upTo(2)), folders.at(dice.upTo(3)), {start, end}};
        }
        const std::vector<Grant> fewer = merged(grants);
        ASSERT_LE(fewer.size(), grants.size());
        spared += grants.size() - fewer.size();
        for (std::uint64_t spot = 0; spot < 96; ++spot) {
            const Grant probe{
                Mode::Read,
                {sections.at(spot % 3), folders.at(spot / 3 % 4), {{spot / 12}, Timestamp{(spot / 12) + 1}}}};
            const auto covers = [&](const Grant& grant) { return grant.includes(probe); };
            ASSERT_EQ(std::ranges::any_of(fewer, covers), std::ranges::any_of(grants, covers));
        }
    }
    EXPECT_GT(spared, 0);
}
