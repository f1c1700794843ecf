// The log knows which decision knew of which, however they arrived.

#include "made_up.h"

#include <gtest/gtest.h>

namespace stile::test {
namespace {

TEST(DecisionLogs, areTheSameInAnyOrderAndWithRepeats) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        Dice dice(seed);
        const MadeUp made(dice);
        LogEntries arrived = made.all;
        arrived.insert(arrived.end(), made.all.begin(), made.all.begin() + 10);
        const DecisionLog one(made.all);
        const DecisionLog other(shuffled(dice, arrived));
        ASSERT_EQ(one.all().size(), made.all.size()) << "seed " << seed;
        ASSERT_TRUE(one.all() == other.all() && one.latest() == other.latest()) << "seed " << seed;
    }
}

TEST(DecisionLogs, knowWhatEachComputerHeldWhenItDecided) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        Dice dice(seed);
        const MadeUp made(dice);
        const DecisionLog log(shuffled(dice, made.all));
        for (const DecisionLog::Entry& later : log.all()) {
            for (const DecisionLog::Entry& earlier : log.all()) {
                const bool knew = made.knew.at(later.id).contains(earlier.id);
                ASSERT_EQ(log.knew(later, earlier), knew) << "seed " << seed;
                ASSERT_TRUE(!knew || &earlier < &later) << "seed " << seed;
            }
        }
    }
}

TEST(DecisionLogs, letStandWhatNoOtherKnewOf) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        Dice dice(seed);
        const MadeUp made(dice);
        const DecisionLog log(made.all);
        DecisionLog::Entries some;
        for (const DecisionLog::Entry& entry : log.all()) {
            some.insert(some.end(), dice.upTo(1), &entry);
        }
        DecisionLog::Entries expected = some;
        std::erase_if(expected, [&](const DecisionLog::Entry* entry) {
            return std::ranges::any_of(
                some, [&](const DecisionLog::Entry* other) { return made.knew.at(other->id).contains(entry->id); });
        });
        ASSERT_EQ(log.standing(shuffled(dice, some)), expected) << "seed " << seed;
    }
}

} // namespace
} // namespace stile::test
