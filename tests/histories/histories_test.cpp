// Seeded random histories over several real homes, judged after each step by a model.
// STILE_HISTORIES says how many, and STILE_FIRST_SEED where to start.

#include "history.h"

#include <array>
#include <gtest/gtest.h>
#include <mutex>
#include <random>

namespace {

std::mt19937_64 entropy;
std::mutex entropyMutex;

} // namespace

// Keys decide the order of much, so they too must follow from the seed.
// NOLINTNEXTLINE(readability-identifier-naming): it stands in for libsodium's.
extern "C" void randombytes_buf(void* buffer, std::size_t size) {
    const std::scoped_lock lock(entropyMutex);
    std::generate_n(static_cast<std::uint8_t*>(buffer), size, [] { return static_cast<std::uint8_t>(entropy()); });
}

namespace stile::test {
namespace {

using Action = Outcome<> (History::*)(Computer&, const SpaceView&);

constexpr int stepsInAHistory = 20;
constexpr std::uint64_t oneGateIn = 10;

std::vector<Action> actionsFor(bool gate) {
    const int timed = gate ? 0 : 1;
    const int linked = 1 - timed;
    const std::vector<std::pair<Action, int>> weights{{&History::inviteSomeone, 6},
                                                      {&History::sendReceipt, 4},
                                                      {&History::renewAll, 2},
                                                      {&History::renewByName, 3},
                                                      {&History::changeRole, 2},
                                                      {&History::endPerson, 2},
                                                      {&History::endMembership, 1},
                                                      {&History::replaceOwnKey, 1},
                                                      {&History::takeNewCard, 1},
                                                      {&History::move, 4},
                                                      {&History::choose, 6},
                                                      {&History::makeOwner, 1},
                                                      {&History::sendRecords, 4},
                                                      {&History::allowAnApp, 1},
                                                      {&History::makeBackup, 1},
                                                      {&History::restoreBackup, 1},
                                                      {&History::mergeHomes, 3},
                                                      {&History::jumpClock, 4 * timed},
                                                      {&History::shareLink, 6 * linked},
                                                      {&History::joinLink, 16 * linked},
                                                      {&History::removeFromLink, 10 * linked},
                                                      {&History::extend, 4 * linked},
                                                      {&History::close, 2 * linked},
                                                      {&History::rewindGate, 8 * linked}};
    std::vector<Action> actions;
    for (const auto& [action, weight] : weights) {
        actions.insert(actions.end(), weight, action);
    }
    return actions;
}

void play(History& history) {
    const std::vector<Action> actions = actionsFor(history.gate.has_value());
    // Owners and the leader act most.
    const std::array actors{0, 0, 0, 0, 5, 5, 1, 1, 2, 2, 2, 3, 4};
    for (int done = 0; done < stepsInAHistory;) {
        // Anna invites Lena and Ben first, and then mostly Lena invites someone.
        const int anyone = done == 2 && !history.dice.oneIn(4) ? 2 : history.pick(actors);
        Computer& at = history.computers.at(done < 2 ? 0 : anyone);
        const SharedView view = history.viewAt(at);
        const std::size_t waiting = history.unread.size();
        const Action action = done == 2 ? &History::inviteSomeone : history.pick(actions);
        if (!view || !(done < 2 ? history.give(at, *view, done == 0 ? "Lena" : "Ben", history.dice.oneIn(3))
                                : (history.*action)(at, *view))) {
            continue;
        }
        ++done;
        at.knows.line = at.knows.line || at.knows.notes.empty() ? at.knows.line : view->space().id;
        history.settle(at);
        for (std::size_t index = history.unread.size(); index-- > 0;) {
            if (history.dice.upTo(9) < (index < waiting ? 1U : 7U)) {
                history.readMail(index);
            }
        }
    }
    judgeOrder(history);
}

std::uint64_t setting(const char* name, std::uint64_t usual) {
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariable(name).toULongLong() : usual;
}

TEST(Histories, keepTheFourRules) {
    const std::uint64_t first = setting("STILE_FIRST_SEED", 1);
    for (std::uint64_t seed = first; seed < first + setting("STILE_HISTORIES", 200); ++seed) {
        entropy.seed(~seed);
        History history(seed);
        try {
            if (seed % oneGateIn == 0) {
                history.gate.emplace(Words{"--self-signed"});
            }
            play(history);
        } catch (const std::exception& failure) {
            QString steps;
            for (qsizetype step = 0; step < history.story.size(); ++step) {
                steps += QString("\n%1. %2").arg(step + 1).arg(history.story[step]);
            }
            ADD_FAILURE() << "Seed " << seed << ": " << failure.what() << steps.toStdString();
        }
    }
}

} // namespace
} // namespace stile::test
