// Which space of a line is the newest, in whatever order the news of its moves arrived.

#include "made_up.h"
#include "members/lines.h"

#include <gtest/gtest.h>
#include <utility>

namespace stile::test {
namespace {

using Hop = std::pair<NamespaceId, NamespaceId>;

constexpr std::uint64_t spacesInALine = 7;

/// Each space but the first took the place of an earlier one.
std::vector<Hop> anyMoves(Dice& dice) {
    std::vector<Hop> moves;
    for (std::uint64_t to = 1; to < spacesInALine; ++to) {
        moves.emplace_back(numbered<NamespaceId>(dice.upTo(to - 1)), numbered<NamespaceId>(to));
    }
    return moves;
}

Lines linesOf(const std::vector<Hop>& moves) {
    Lines lines;
    for (const auto& [from, to] : moves) {
        lines.addMove(from, to);
    }
    return lines;
}

/// Adds what a user who knows `after` decides by choosing one of the newest spaces.
void chooseAmong(const std::vector<NamespaceId>& newest, const NamespaceId& chosen, std::vector<DecisionId> after,
                 LogEntries& entries) {
    for (const NamespaceId& other : newest) {
        if (other != chosen) {
            entries.push_back(entryFor(
                {.kind = DecisionKind::ChoseSpace, .other = UserKey{other.bytes}, .space = chosen, .after = after}));
            after = {entries.back().id};
        }
    }
}

TEST(LinesOfSpaces, endInTheSpacesThatNeverMovedInAnyOrder) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const std::vector<Hop> moves = anyMoves(dice);
        const Lines one = linesOf(moves);
        const Lines other = linesOf(shuffled(dice, moves));
        const std::vector<NamespaceId> newest = one.newest(moves.front().first);
        for (std::uint64_t number = 0; number < spacesInALine; ++number) {
            const auto space = numbered<NamespaceId>(number);
            EXPECT_EQ(other.spacesOf(space).size(), spacesInALine);
            EXPECT_TRUE(other.newest(space) == newest && other.successorOf(space) == one.successorOf(space));
            EXPECT_EQ(std::ranges::count(newest, space) == 1, std::ranges::count(moves, space, &Hop::first) == 0);
        }
    }
}

TEST(LinesOfSpaces, goOnInTheSpaceThatWasChosen) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        Dice dice(seed);
        Lines lines = linesOf(anyMoves(dice));
        const std::vector<NamespaceId> newest = shuffled(dice, lines.newest(numbered<NamespaceId>(0)));
        LogEntries entries;
        chooseAmong(newest, newest.front(), {}, entries);
        lines.addChoices(DecisionLog(shuffled(dice, entries)));
        EXPECT_TRUE(lines.newest(newest.back()) == std::vector{newest.front()}) << "seed " << seed;
    }
}

TEST(LinesOfSpaces, stayForkedAfterChoicesThatDifferUntilOneKnowsOfThemAll) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Lines forked = linesOf(anyMoves(dice));
        const auto first = numbered<NamespaceId>(0);
        LogEntries entries;
        const auto newestNow = [&] {
            Lines lines = forked;
            lines.addChoices(DecisionLog(entries));
            return lines.newest(first);
        };
        std::set<NamespaceId> chosen;
        for (int computer = 0; computer < 3; ++computer) {
            const NamespaceId space = shuffled(dice, forked.newest(first)).front();
            chooseAmong(forked.newest(first), space, {}, entries);
            chosen.insert(space);
        }
        ASSERT_TRUE(std::ranges::equal(newestNow(), chosen));
        const NamespaceId last = shuffled(dice, newestNow()).front();
        chooseAmong(newestNow(), last, DecisionLog(entries).latest(), entries);
        ASSERT_TRUE(newestNow() == std::vector{last});
    }
}

} // namespace
} // namespace stile::test
