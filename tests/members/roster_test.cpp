// Where decisions leave everyone, when they were made on computers that did not all know of each other.

#include "made_up.h"
#include "members/roster.h"

#include <gtest/gtest.h>
#include <tuple>

namespace stile::test {
namespace {

auto partsOf(const Membership& each) {
    return std::tie(each.id, each.key, each.sponsor, each.terms, each.standing, each.disputed, each.space);
}

/// The decisions that gave the membership, less those that a later one of them knew of.
LogEntries lastGifts(const MadeUp& made, const Membership& membership) {
    LogEntries gifts = made.all;
    std::erase_if(gifts, [&](const DecisionLog::Entry& entry) {
        return !entry.gives() || entry.membership.value_or(entry.id) != membership.id;
    });
    LogEntries last = gifts;
    std::erase_if(last, [&](const DecisionLog::Entry& gift) {
        return std::ranges::any_of(
            gifts, [&](const DecisionLog::Entry& other) { return made.knew.at(other.id).contains(gift.id); });
    });
    return last;
}

template <class Check>
void forEachMembership(const Check& check) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const MadeUp made(dice);
        const Roster roster(DecisionLog(made.all), {}, {});
        for (const UserKey& person : roster.people()) {
            for (const Membership& membership : roster.membershipsOf(person)) {
                check(made, roster, membership);
            }
        }
    }
}

TEST(Rosters, areTheSameInAnyOrder) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const MadeUp made(dice);
        const Roster one(DecisionLog(made.all), {}, {});
        const Roster other(DecisionLog(shuffled(dice, made.all)), {}, {});
        ASSERT_TRUE(one.people() == other.people());
        for (const UserKey& person : one.people()) {
            EXPECT_TRUE(one.persons().keysOf(person) == other.persons().keysOf(person));
            EXPECT_EQ(one.standingOf(person), other.standingOf(person));
            EXPECT_TRUE(
                std::ranges::equal(one.membershipsOf(person), other.membershipsOf(person), {}, partsOf, partsOf));
        }
    }
}

TEST(Rosters, giveNoMoreThanEachDecisionThatStands) {
    forEachMembership([](const MadeUp& made, const Roster& roster, const Membership& membership) {
        for (const Decision& gift : lastGifts(made, membership)) {
            EXPECT_TRUE(roster.includes(gift.terms.rights, membership.terms.rights));
            EXPECT_TRUE(outlasts(gift.terms.until, membership.terms.until));
            EXPECT_TRUE(!gift.terms.until || membership.terms.days <= gift.terms.days);
        }
    });
}

TEST(Rosters, keepAStopUntilAGiftKnewOfIt) {
    forEachMembership([](const MadeUp& made, const Roster& roster, const Membership& membership) {
        const LogEntries gifts = lastGifts(made, membership);
        const auto stopsIt = [&](const DecisionLog::Entry& stop) {
            const auto knewOfIt = [&](const DecisionLog::Entry& gift) {
                return made.knew.at(gift.id).contains(stop.id);
            };
            return stop.stops() && roster.persons().same(stop.key, membership.key) &&
                   stop.membership.value_or(membership.id) == membership.id && std::ranges::none_of(gifts, knewOfIt);
        };
        EXPECT_EQ(membership.standing != Standing::Kept, std::ranges::any_of(made.all, stopsIt));
    });
}

} // namespace
} // namespace stile::test
