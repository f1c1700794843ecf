#pragma once

// Seeded random decisions, and the logs that they make.

#include "members/decision_log.h"
#include "support/dice.h"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

namespace stile::test {

using LogEntries = std::vector<DecisionLog::Entry>;

inline constexpr std::uint64_t seeds = 100;

/// A key or an id that is the same whenever `number` is. It is never all zeros, which stands for none.
template <class FixedType>
FixedType numbered(std::uint64_t number) {
    FixedType value;
    value.bytes.fill(static_cast<std::uint8_t>(number + 1));
    return value;
}

/// `std::shuffle` differs between libraries, and a seed must mean the same everywhere.
template <class T>
std::vector<T> shuffled(Dice& dice, std::vector<T> all) {
    for (std::size_t i = 1; i < all.size(); ++i) {
        std::swap(all[i], all[dice.upTo(i)]);
    }
    return all;
}

inline DecisionLog::Entry entryFor(const Decision& decision) {
    return {decision, idOf(encode(decision))};
}

/// From few folders and ends, so that terms often overlap.
inline Terms anyTerms(Dice& dice, const UserKey& person) {
    const std::vector<Path> folders{Path(), path("a"), path("a/b"), path("c")};
    std::set<Right> rights;
    for (std::uint64_t count = 1 + dice.upTo(2); count > 0; --count) {
        rights.insert({dice.oneIn(2) ? Mode::Read : Mode::Write, dice.oneIn(3) ? std::optional(person) : std::nullopt,
                       folders[dice.upTo(folders.size() - 1)], Timestamp{dice.upTo(2)}});
    }
    Terms terms{{rights.begin(), rights.end()}};
    if (!dice.oneIn(5)) {
        terms.until = Timestamp{(1 + dice.upTo(3)) << 40U};
        terms.days = static_cast<std::uint32_t>(1 + dice.upTo(longestTerm - 1));
    }
    return terms;
}

/// Of any kind. It may be about one of the invitations among `known`.
inline Decision anyDecision(Dice& dice, const LogEntries& known) {
    using enum DecisionKind;
    Decision decision{static_cast<DecisionKind>(dice.upTo(static_cast<std::uint64_t>(ChoseSpace))),
                      numbered<UserKey>(dice.upTo(5))};
    const bool carriesOn = decision.kind == Changed || decision.kind == Renewed;
    if (carriesOn || (decision.stops() && dice.oneIn(2))) {
        const LogEntries some = shuffled(dice, known);
        if (const auto invitation = std::ranges::find(some, Invited, &Decision::kind); invitation != some.end()) {
            decision.key = invitation->key;
            decision.membership = invitation->id;
        } else {
            decision.kind = Invited;
        }
    }
    if (decision.gives() ? dice.oneIn(5) : !decision.stops() && decision.kind != MadeOwner) {
        decision.other = numbered<UserKey>(4 + dice.upTo(20));
    }
    decision.terms = decision.gives() ? anyTerms(dice, decision.key) : Terms();
    decision.space = numbered<NamespaceId>(dice.upTo(2));
    decision.at = static_cast<std::int64_t>(dice.upTo(1ULL << 33U));
    return decision;
}

/// Decisions that three computers made, who heard from each other now and then.
struct MadeUp {
    explicit MadeUp(Dice& dice) {
        std::vector<LogEntries> computers(3);
        while (all.size() < 30) {
            LogEntries& here = computers[dice.upTo(2)];
            if (dice.oneIn(4)) {
                for (const DecisionLog::Entry& entry : LogEntries(computers[dice.upTo(2)])) {
                    here.insert(here.end(), std::ranges::count(here, entry.id, &DecisionLog::Entry::id) == 0, entry);
                }
            }
            Decision decision = anyDecision(dice, here);
            decision.after = DecisionLog(here).latest();
            all.push_back(entryFor(decision));
            std::set<DecisionId>& before = knew[all.back().id];
            for (const DecisionLog::Entry& entry : here) {
                before.insert(entry.id);
            }
            here.push_back(all.back());
        }
    }

    LogEntries all;
    /// All that its computer held when each was made.
    std::map<DecisionId, std::set<DecisionId>> knew;
};

} // namespace stile::test
