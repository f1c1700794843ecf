// The indexes that make a large space quick must give the answers that trying every grant would.

#include "audit/cover_index.h"
#include "audit/findings.h"
#include "audit/queries.h"
#include "audit/selection.h"
#include "support/dice.h"
#include "support/sketch.h"

#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;

namespace {

/// Ben holds 50,000 grants from one import: half for a folder each, half for a moment each in one folder.
struct ManyGrants : testing::Test, Sketch {
    static constexpr std::uint64_t half = 25'000;

    ManyGrants() {
        for (std::uint64_t i = 0; i < half; ++i) {
            const Timestamp start{day(10).micros + (2 * i)};
            alongside(viewRoot, ben, area("all/" + std::to_string(i)));
            alongside(viewRoot, ben, {.path = path("all"), .times = {start, Timestamp{start.micros + 1}}});
        }
    }
};

} // namespace

TEST_F(ManyGrants, ofOnePersonAreSearched) {
    add(viewRoot, ben, area("all/777/x"));
    const SharedView known = view();
    const Spot spot{{}, path("all/777"), day(0)};
    EXPECT_EQ(whoCan(*known, spot).size(), 2);
    EXPECT_EQ(known->steps().at(reachOf(*known, ben, spot).view).grant.area.path, spot.path);
    EXPECT_EQ(Selection(known, {"all/24999"}).matchCount(), 1);
}

TEST_F(ManyGrants, eachCoverWhatLiesInsideThemAndNothingBeside) {
    const auto first = static_cast<StepIndex>(forest.steps.size() - (2 * half));
    std::vector<std::pair<StepIndex, StepIndex>> expected;
    for (std::uint64_t i = 0; i < half; i += 97) {
        const auto byFolder = static_cast<StepIndex>(first + (2 * i));
        const Timestamp start{day(10).micros + (2 * i)};
        const auto moment = [&](std::uint64_t offset) {
            return Area{.path = path("all/other"),
                        .times = {{start.micros + offset}, Timestamp{start.micros + offset + 1}}};
        };
        expected.emplace_back(add(viewRoot, ben, area("all/" + std::to_string(i) + "/x")), byFolder);
        expected.emplace_back(add(viewRoot, ben, moment(0)), byFolder + 1);
        expected.emplace_back(add(viewRoot, ben, moment(1)), noStep);
    }
    const SharedView known = view();
    const CoverIndex covers(known->steps());
    std::set<RowIndex> needless;
    for (const auto& [step, cover] : expected) {
        ASSERT_EQ(covers.coverOf(step, known->steps()[step].grant.area.times), cover) << step;
        if (cover != noStep) {
            needless.insert(known->rowOf(step));
        }
    }
    std::set<RowIndex> found;
    for (const Finding& finding : findingsOf(*known)) {
        if (finding.kind == FindingKind::Needless) {
            found.insert(finding.row);
        }
    }
    EXPECT_EQ(found, needless);
}
