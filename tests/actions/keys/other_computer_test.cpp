#include "actions/keys/other_computer.h"
#include "audit/findings.h"
#include "moving.h"

using namespace stile;
using namespace stile::test;

namespace {

struct OtherComputer : Moving {
    std::vector<Parcel> add(User& owner) { return must(addMyComputer(owner.session, {laptop.key, "Laptop"}, {})); }

    User laptop{"Anna"};
};

} // namespace

TEST_F(OtherComputer, getsAllThatIHoldAndNoSecret) {
    const NamespaceId garden = ben.create("Garden");
    anna.take(ben.give(garden, anna.key, viewing("beds", 6)));
    anna.take(ben.give(garden, anna.key, viewing("beds/roses", 3)));
    const std::vector<Parcel> parcels = add(anna);
    ASSERT_EQ(parcels.size(), 2U);
    EXPECT_EQ(parcels[1].envelope.capabilities.size(), 1U);
    for (const Parcel& parcel : parcels) {
        EXPECT_FALSE(parcel.isSecret());
        const NamespaceId space = *laptop.take(parcel).space;
        EXPECT_EQ(accessOf(*laptop.view(space), laptop.key), accessOf(*anna.view(space), anna.key));
    }
    EXPECT_EQ(known(laptop)->keys.size(), 1U);
    EXPECT_EQ(known(anna)->names.label(laptop.key), "Laptop (your other computer)");
}

TEST_F(OtherComputer, getsOnlyWhatItLacksAndNothingThatHasEnded) {
    add(anna);
    EXPECT_TRUE(add(anna).empty());
    anna.take(ben.give(ben.create("Garden"), anna.key, viewing("beds", 1)));
    const NamespaceId work = anna.create("Work");
    goTo({2027, 2, 1});
    const std::vector<Parcel> parcels = add(anna);
    ASSERT_EQ(parcels.size(), 1U);
    EXPECT_EQ(parcels[0].envelope.capabilities.at(0).namespaceId, work);
}

TEST_F(OtherComputer, raisesNoFindingsAndComesAlongInAMove) {
    add(anna);
    EXPECT_TRUE(findingsOf(*anna.view(family)).empty());
    const Moved moved = moveWithout({ben.key});
    laptop.take(moved.parcels.at(0));
    EXPECT_EQ(holdings(laptop, moved.space, laptop.key), "You can view and edit everything, with no end date.");
    EXPECT_TRUE(findingsOf(*anna.view(moved.space)).empty());
}

TEST_F(OtherComputer, staysBehindWhenItIsTheOneRemoved) {
    add(anna);
    EXPECT_TRUE(moveWithout({laptop.key}).parcels.empty());
}

TEST_F(OtherComputer, needsAKeyAndANameOfItsOwn) {
    EXPECT_TRUE(fails(addMyComputer(anna.session, {anna.key, "Laptop"}, {}), Cause::NotAComputer));
    EXPECT_TRUE(fails(addMyComputer(anna.session, {.key = laptop.key, .claimed = "Anna"}, {}), Cause::NameTaken));
    EXPECT_FALSE(known(anna)->names.isMine(laptop.key));
}
