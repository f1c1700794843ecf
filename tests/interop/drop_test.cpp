#include "support/dice.h"
#include "support/drops.h"
#include "support/peer.h"

#include <gtest/gtest.h>

using namespace stile::willow;
using namespace stile::meadowcap;
using namespace stile::test;

namespace {

struct Made {
    QByteArray drop;
    std::string listing;
};

Made made(int seed, int count, const QString& parts) {
    const QByteArray text = runPeer({"drop", QString::number(seed), QString::number(count), parts});
    const qsizetype end = text.indexOf('\n');
    return {QByteArray::fromHex(text.left(end)), text.mid(end + 1).toStdString()};
}

std::string readByCrate(const QByteArray& drop) {
    return runPeer({"read-drop"}, drop.toHex()).toStdString();
}

/// Line by line, so that a failure shows one entry.
void expectRead(const Made& sample, const std::vector<const char*>& states) {
    const auto wanted = QByteArray::fromStdString(sample.listing).split('\n');
    const auto found = QByteArray::fromStdString(listDrop(sample.drop)).split('\n');
    for (qsizetype i = 0; i < wanted.size(); ++i) {
        ASSERT_EQ(found.value(i).toStdString(), wanted[i].toStdString()) << "entry " << i + 1;
    }
    EXPECT_EQ(found.size(), wanted.size());
    for (const char* state : states) {
        EXPECT_GT(QByteArray::fromStdString(sample.listing).count(state), 10) << state;
    }
}

} // namespace

TEST(CrateDrops, areReadWithWholeAndAbsentPayloads) {
    for (int seed = 1; seed <= 3; ++seed) {
        expectRead(made(seed, 200, "none"), {"whole", "absent"});
    }
}

TEST(CrateDrops, areReadWithPrefixesAsTheCrateReadsThem) {
    const Made sample = made(4, 150, "prefixes");
    expectRead(sample, {"whole", "partial"});
    EXPECT_EQ(readByCrate(sample.drop), sample.listing);
}

TEST(CrateDrops, areReadWithSlicesThatBabMade) {
    expectRead(made(5, 500, "slices"), {"whole", "partial", "absent"});
}

// When this fails the crate has changed: let it frame the partial payloads above, and revise docs/formats.md.
TEST(CrateDrops, withPrefixesAreUnreadableToTheCrateItself) {
    const Made sample = made(1, 12, "crate-prefixes");
    EXPECT_TRUE(readByCrate(sample.drop).ends_with("unreadable\n"));
    EXPECT_TRUE(listDrop(sample.drop).ends_with("unreadable\n"));
}

TEST(CrateDrops, areStillTheBytesOfTheFixtures) {
    EXPECT_EQ(made(2, 8, "none").drop, dropFixture("whole-and-absent.drop"));
    EXPECT_EQ(made(2, 3, "slices").drop, dropFixture("slices.drop"));
}

TEST(Crate, readsTheDropsThatStileWrites) {
    Dice dice(6);
    Bytes drop;
    DropWriter writer([&](ByteView bytes) { append(drop, bytes); });
    Held held = dice.chain(Mode::Write, 0);
    for (int round = 0; round < 100; ++round) {
        const SecretKey next = dice.key();
        const Area area = dice.areaInside(held.capability.grantedArea());
        held = dice.oneIn(3) ? dice.chain(Mode::Write, dice.upTo(4))
                             : Held{*held.capability.delegate(held.key, area, next.userKey()), next};
        const Area spot = dice.areaInside(held.capability.grantedArea());
        const Bytes payload = dice.bytes(dice.upTo(3000));
        const SignedEntry claim =
            *signEntry({held.capability.grantedNamespace(), spot.subspace.value_or(next.userKey()), spot.path,
                        spot.times.start, payload.size(), william3(payload)},
                       held.capability, held.key);
        if (dice.oneIn(4)) {
            ASSERT_TRUE(writer.add(claim));
        } else {
            ASSERT_TRUE(writer.addWithPayload(claim) && writer.payload(payload));
        }
    }
    ASSERT_TRUE(writer.finish());
    const QByteArray bytes(reinterpret_cast<const char*>(drop.data()), std::ssize(drop));
    expectRead({bytes, readByCrate(bytes)}, {"whole", "absent"});
}
