#include "support/expect.h"
#include "support/grove.h"
#include "support/sketch.h"
#include "support/user.h"

using namespace stile;
using namespace stile::test;

TEST(StoredForest, ofTenThousandLinksComesBackFromTheHomeAsItWentIn) {
    const Grove large(1, NamespaceKind::Owned, 2);
    const Grove small(2, NamespaceKind::Communal, 4);
    Dice dice(3);
    std::vector chains{large.held[0].capability};
    // Each goes to a key of its own: the same step made twice is stored once.
    std::vector keys{large.held[0].key};
    BareHome home;
    must(home.session.commit({}, [&](Database& /*database*/, StepWriter& steps) {
        for (std::size_t i = 0; i < 10'000; ++i) {
            const std::size_t giver = dice.upTo(i);
            const Capability from = chains[giver];
            keys.push_back(dice.key());
            const Capability chain =
                *from.delegate(keys[giver], dice.areaInside(from.grantedArea()), keys.back().userKey());
            steps.add(chain, Origin::Imported);
            steps.add(small.held[i / 2500].capability, Origin::Imported);
            chains.push_back(chain);
        }
    }));
    const SharedView view = must(home.session.view(large.space));
    ASSERT_EQ(view->steps().size(), chains.size());
    for (std::size_t i = 0; i < chains.size(); ++i) {
        ASSERT_EQ(view->steps()[i].grant, grantOf(chains[i].chain())) << i;
        ASSERT_EQ(view->steps()[i].depth, chains[i].chain().delegations.size()) << i;
    }
    EXPECT_EQ(view->rows()[0].descendants, 10'000);
    EXPECT_EQ(must(home.session.view(small.space))->steps().size(), 4);
}

TEST(StoredForest, isDamagedByAnAreaThatCannotBeReadOrAParentThatComesLater) {
    const Grove grove(1, NamespaceKind::Owned, 120);
    for (const char* damage :
         {"UPDATE links SET area = x'ff' WHERE id = 9", "UPDATE links SET parent = 99 WHERE id = 9"}) {
        BareHome home;
        home.import(grove.held);
        ASSERT_TRUE(home.session.view(grove.space));
        must(home.session.commit({}, [&](Database& database, StepWriter& /*steps*/) { database.script(damage); }));
        EXPECT_TRUE(fails(home.session.view(grove.space), Cause::HomeDamaged)) << damage;
    }
}
