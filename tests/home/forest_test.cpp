#include "support/expect.h"
#include "support/grove.h"
#include "support/sketch.h"
#include "support/user.h"

using namespace stile;
using namespace stile::test;

TEST(StoredForest, ofTenThousandLinksComesBackFromTheHomeAsItWentIn) {
    // The home checks no signature, so one will do for all.
    const Grove large(1, NamespaceKind::Owned, 2);
    const Grove small(2, NamespaceKind::Communal, 4);
    Dice dice(3);
    std::vector chains{large.held[0].capability.chain()};
    BareHome home;
    must(home.session.commit({}, [&](Database& /*database*/, LinkWriter& links) {
        for (std::size_t i = 0; i < 10'000; ++i) {
            UncheckedCapability chain = chains[dice.upTo(i)];
            chain.delegations.push_back({dice.areaInside(chain.grantedArea()), Sketch::key(i)});
            links.add(chain, fingerprints(chain), Origin::Imported);
            links.add(small.held[i / 2500].capability, Origin::Imported);
            chains.push_back(chain);
        }
    }));
    const SharedView view = must(home.session.view(large.space));
    ASSERT_EQ(view->links().size(), chains.size());
    for (std::size_t i = 0; i < chains.size(); ++i) {
        ASSERT_EQ(view->links()[i].grant, grantOf(chains[i])) << i;
        ASSERT_EQ(view->links()[i].depth, chains[i].delegations.size()) << i;
    }
    EXPECT_EQ(view->rows()[0].descendants, 10'000);
    EXPECT_EQ(must(home.session.view(small.space))->links().size(), 4);
}

TEST(StoredForest, isDamagedByAnAreaThatCannotBeReadOrAParentThatComesLater) {
    const Grove grove(1, NamespaceKind::Owned, 120);
    for (const char* damage :
         {"UPDATE links SET area = x'ff' WHERE id = 9", "UPDATE links SET parent = 99 WHERE id = 9"}) {
        BareHome home;
        home.import(grove.held);
        ASSERT_TRUE(home.session.view(grove.space));
        must(home.session.commit({}, [&](Database& database, LinkWriter& /*links*/) { database.script(damage); }));
        EXPECT_TRUE(fails(home.session.view(grove.space), Cause::HomeDamaged)) << damage;
    }
}
