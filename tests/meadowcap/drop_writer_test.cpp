#include "meadowcap/codec.h"
#include "support/dice.h"
#include "support/drops.h"
#include "willow/codec.h"

#include <gtest/gtest.h>

using namespace stile::willow;
using namespace stile::meadowcap;
using namespace stile::test;

namespace {

struct DropWriting : testing::Test {
    SignedEntry claimFor(const Held& held, const Bytes& payload) {
        const Area spot = dice.areaInside(held.capability.grantedArea());
        return *signEntry({held.capability.grantedNamespace(), spot.subspace.value_or(held.key.userKey()), spot.path,
                           spot.times.start, payload.size(), william3(payload)},
                          held.capability, held.key);
    }

    Dice dice{8};
    Bytes drop;
    DropWriter writer{[this](ByteView bytes) { append(drop, bytes); }};
};

} // namespace

TEST_F(DropWriting, givesBackEveryEntryWithItsPayloadWrittenInPieces) {
    std::string expected;
    Held held = dice.chain(Mode::Write, 1);
    for (int round = 0; round < 300; ++round) {
        held = dice.oneIn(3) ? dice.chain(Mode::Write, dice.upTo(3)) : held;
        const Bytes payload = dice.bytes(dice.oneIn(5) ? 0 : dice.upTo(2500));
        const SignedEntry claim = claimFor(held, payload);
        const bool whole = !dice.oneIn(4);
        ASSERT_TRUE(whole ? writer.addWithPayload(claim) : writer.add(claim));
        for (ByteView rest = payload; whole && !rest.empty();) {
            const ByteView piece = rest.first(dice.upTo(rest.size()));
            ASSERT_TRUE(writer.payload(piece));
            rest = rest.subspan(piece.size());
        }
        expected += toHex(encode(claim.entry)) + ' ' + toHex(encode(claim.capability)) + ' ' + claim.signature.hex() +
                    (whole ? " whole\n" : " absent\n");
    }
    ASSERT_TRUE(writer.finish());
    EXPECT_EQ(listDrop({reinterpret_cast<const char*>(drop.data()), std::ssize(drop)}), expected);
}

TEST_F(DropWriting, refusesContentThatWasNotSigned) {
    const Bytes payload = dice.bytes(10);
    ASSERT_TRUE(writer.addWithPayload(claimFor(dice.chain(Mode::Write, 1), payload)));
    EXPECT_FALSE(writer.finish());
    EXPECT_FALSE(writer.payload(dice.bytes(11)));
    ASSERT_TRUE(writer.payload(dice.bytes(10)));
    EXPECT_EQ(writer.finish().error().fault, Fault::WrongPayload);
}

TEST_F(DropWriting, refusesAChainOfAnotherSpace) {
    SignedEntry claim = claimFor(dice.chain(Mode::Write, 1), {});
    claim.entry.namespaceId = dice.key().namespaceId();
    EXPECT_EQ(writer.add(claim).error().fault, Fault::OtherNamespace);
    EXPECT_TRUE(drop.empty());
}
