// A decision is known by the hash of its bytes, so it must have exactly one encoding.

#include "made_up.h"
#include "support/expect.h"

#include <gtest/gtest.h>

namespace stile::test {
namespace {

TEST(Decisions, comeBackAsTheyWereWritten) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        Dice dice(seed);
        for (const Decision& decision : MadeUp(dice).all) {
            const auto read = decodeDecision(encode(decision));
            ASSERT_TRUE(read && *read == decision) << "seed " << seed;
        }
    }
}

TEST(Decisions, areRefusedOrAreOthersOnceDamaged) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        Dice dice(seed);
        for (const Decision& decision : MadeUp(dice).all) {
            const Bytes damaged = dice.broken(encode(decision));
            const auto read = decodeDecision(damaged);
            ASSERT_TRUE(!read || (encode(*read) == damaged && *read != decision)) << "seed " << seed;
        }
    }
}

TEST(Decisions, areRefusedWhenCutShortOrPadded) {
    Dice dice(0);
    for (const Decision& decision : MadeUp(dice).all) {
        Bytes bytes = encode(decision);
        for (std::size_t size = 0; size < bytes.size(); ++size) {
            ASSERT_TRUE(fails(decodeDecision(ByteView(bytes).first(size)), Cause::Damaged)) << size;
        }
        bytes.push_back(0);
        ASSERT_TRUE(fails(decodeDecision(bytes), Cause::Damaged));
    }
}

} // namespace
} // namespace stile::test
