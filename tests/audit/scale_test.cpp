// Nothing here is timed, but work that compared all pairs would turn this test from a second into minutes.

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

TEST_F(ManyGrants, ofOnePersonAreSearchedAndJudged) {
    add(viewRoot, ben, area("all/777/x"));
    const SharedView known = view();
    const Spot spot{{}, path("all/777"), day(0)};
    EXPECT_EQ(whoCan(*known, spot).size(), 2);
    EXPECT_EQ(known->links().at(reachOf(*known, ben, spot).view).grant.area.path, spot.path);
    EXPECT_EQ(Selection(known, {"all/24999"}).matchCount(), 1);
    EXPECT_EQ(findingsOf(*known).size(), 1);
    EXPECT_FALSE(known->narrowing(known->rowOf(2)).isEmpty());
}
