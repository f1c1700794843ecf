#include "audit/findings.h"
#include "support/dice.h"
#include "support/sketch.h"

#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;
using enum FindingKind;

namespace {

using Links = std::vector<StepIndex>;

struct Findings : testing::Test, Sketch {
    /// The first step of each row with such a finding.
    [[nodiscard]] Links with(FindingKind kind) const {
        const SharedView known = view();
        Links found;
        for (const Finding& finding : findingsOf(*known)) {
            if (finding.kind == kind) {
                found.push_back(known->rows()[finding.row].steps.front());
            }
        }
        return found;
    }

    [[nodiscard]] FindingText first() const { return explain(*view(), findingsOf(*view()).at(0)); }
};

} // namespace

TEST_F(Findings, areNoneForAnOrdinarySpace) {
    add(viewRoot, ben, area(""));
    alongside(editRoot, ben, area("recipes"));
    EXPECT_TRUE(findingsOf(*view()).empty());
}

TEST_F(Findings, nameAFirstKeyThatIsNotTheOwners) {
    const StepIndex foreign = add(noStep, ben);
    EXPECT_EQ(with(ForeignFirstKey), Links{foreign});
    overview.spaces[0].owner.reset();
    EXPECT_EQ(with(ForeignFirstKey), Links{});
}

TEST_F(Findings, nameAnItemDatedFurtherAheadThanClocksDiffer) {
    forest.usage[add(editRoot, ben, area("a"))] = {1, day(0), day(2)};
    const StepIndex ahead = add(editRoot, cleo, area("a"));
    forest.usage[ahead] = {2, day(0), {~std::uint64_t{0}}};
    EXPECT_EQ(with(DatedFarAhead), Links{ahead});
    EXPECT_FALSE(first().reason.contains("dated ."));
}

TEST_F(Findings, nameEditingWithNoEndByOthers) {
    const Area endless{.path = path("a")};
    add(viewRoot, ben, endless);
    add(editRoot, me, endless);
    add(editRoot, ben, area("b"));
    const StepIndex editing = add(editRoot, cleo, endless);
    EXPECT_EQ(with(EditingWithNoEnd), Links{editing});
}

TEST_F(Findings, nameOthersWhoHoldEverything) {
    add(editRoot, me);
    add(editRoot, ben, {.subspace = ben});
    add(editRoot, ben, area("", -9, -1));
    add(viewRoot, ben, area(""));
    const Links everything{add(editRoot, cleo, area("")), add(viewRoot, stranger)};
    EXPECT_EQ(with(HoldsEverything), everything);
}

TEST_F(Findings, nameATicketWhileItIsInDate) {
    add(viewRoot, ticket, area("a", -9, 0));
    const StepIndex current = add(viewRoot, ticket, area("b"));
    EXPECT_EQ(with(TicketInDate), Links{current});
    EXPECT_EQ(with(UnknownPerson), Links{});
}

TEST_F(Findings, nameATicketThatSeveralPeopleUsed) {
    const StepIndex step = add(viewRoot, ticket, area("a"));
    add(step, ben, area("a/b"));
    add(step, ben, area("a/c"));
    EXPECT_EQ(with(TicketShared), Links{});
    add(step, cleo, area("a"));
    EXPECT_EQ(with(TicketShared), Links{step});
    EXPECT_TRUE(first().title.endsWith("used by 2 people"));
}

TEST_F(Findings, nameAccessInTheLastFifthOfItsLife) {
    add(viewRoot, ben, area("a", -79, 21));
    add(viewRoot, ben, area("b", -900, 31));
    add(viewRoot, ben, area("c", -9, 0));
    const Links ending{add(viewRoot, ben, area("d", -80, 20)), add(viewRoot, ben, area("e", 0, 1))};
    EXPECT_EQ(with(EndingSoon), ending);
    EXPECT_EQ(first().remedy, Remedy::Renew);
    decisions.push_back({{DecisionKind::NotRenewed, ben}});
    EXPECT_EQ(with(EndingSoon), Links{});
}

TEST_F(Findings, passOverAnEndThatAnotherGrantCarriesOn) {
    add(viewRoot, ben, area("a/b", -90, 2));
    add(viewRoot, ben, area("a", 2, 90));
    const StepIndex beforeAGap = add(viewRoot, cleo, area("a", -90, 2));
    add(viewRoot, cleo, area("a", 3, 90));
    EXPECT_EQ(with(EndingSoon), Links{beforeAGap});
}

TEST_F(Findings, nameEachUnknownPersonOnce) {
    const StepIndex unknown = add(add(viewRoot, ben, area("a")), stranger, area("a"));
    add(viewRoot, stranger, area("b"));
    EXPECT_EQ(with(UnknownPerson), Links{unknown});
    EXPECT_EQ(first().remedy, Remedy::NamePerson);
}

TEST_F(Findings, nameAGrantInsideAnotherOfTheSamePersonAndMode) {
    add(viewRoot, ben, area("a"));
    add(editRoot, ben, area("a/b"));
    add(viewRoot, ben, area("ab"));
    add(viewRoot, ben, area("a/c", -100, 101));
    add(viewRoot, cleo, area("a/b"));
    Area section = area("a");
    section.subspace = cleo;
    const Links needless{add(viewRoot, ben, area("a/b")), add(viewRoot, ben, area("a")), add(viewRoot, ben, section)};
    EXPECT_EQ(with(Needless), needless);
    EXPECT_EQ(findingsOf(*view()).at(0).detail, 1);
}

TEST_F(Findings, callARowNeedlessOnlyIfAllOfItIs) {
    add(viewRoot, ben, area("a/b"));
    alongside(editRoot, ben, area("a/b"));
    add(viewRoot, ben, area("a"));
    EXPECT_EQ(with(Needless), Links{});
    add(editRoot, ben, area("a"));
    EXPECT_EQ(with(Needless), Links{2});
    EXPECT_TRUE(first().reason.contains("other chains"));
}

TEST_F(Findings, ofNeedlessGrantsMatchAComparisonOfAllPairs) {
    Dice dice(1);
    for (int i = 0; i < 150; ++i) {
        const std::array folders{"a", "a/b", "a/b/c", "ab", "b"};
        Area some = area(folders.at(dice.upTo(4)), static_cast<std::int64_t>(dice.upTo(9)), 0);
        some.times.end = dice.oneIn(20) ? std::nullopt : std::optional(day(10 + static_cast<int>(dice.upTo(9))));
        some.subspace = dice.oneIn(2) ? std::optional(key(dice.upTo(1))) : std::nullopt;
        add(dice.upTo(1), dice.oneIn(2) ? ben : cleo, some);
    }
    Links wanted;
    for (const Step& step : forest.steps) {
        if (std::ranges::any_of(forest.steps, [&](const Step& other) {
                return other.receiver == step.receiver && other.grant.includes(step.grant) &&
                       (other.grant != step.grant || other.id < step.id);
            })) {
            wanted.push_back(step.id - 1);
        }
    }
    EXPECT_EQ(with(Needless), wanted);
}

TEST_F(Findings, comeMostSeriousFirstEachWithAReasonAndAnAction) {
    add(viewRoot, ben, area("a"));
    add(viewRoot, ben, area("a/b"));
    add(viewRoot, ticket, area("t"));
    add(viewRoot, stranger, area("s", -90, 1));
    const StepIndex shared = add(viewRoot, ticket, area("u"));
    add(shared, ben, area("u"));
    add(shared, cleo, area("u"));
    forest.usage[add(editRoot, cleo)] = {1, day(9), day(9)};
    overview.names.add({.key = key(9), .name = "Dan"});
    add(noStep, key(9));
    const SharedView known = view();
    QStringList keywords;
    std::vector<Severity> severities;
    for (const Finding& finding : findingsOf(*known)) {
        const FindingText text = explain(*known, finding);
        keywords << text.keyword;
        severities.push_back(text.severity);
        EXPECT_FALSE(text.title.isEmpty() || text.reason.isEmpty() || text.action.isEmpty());
        EXPECT_FALSE((text.title + text.reason + text.action).contains('%'));
    }
    EXPECT_EQ(keywords.join(' ').toStdString(), "foreign-first-key dated-far-ahead editing-with-no-end "
                                                "holds-everything ticket-shared ending-soon unknown-person "
                                                "ticket-in-date needless");
    EXPECT_TRUE(std::ranges::is_sorted(severities));
}
