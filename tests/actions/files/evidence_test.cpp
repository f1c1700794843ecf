#include "support/grove.h"
#include "support/user.h"

#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;
using willow::Fault;

namespace {

std::optional<willow::Error> plainVerdict(const UncheckedCapability& chain) {
    const auto checked = verify(chain);
    return checked ? std::nullopt : std::optional(checked.error());
}

/// Changes one step. The change depends on the step alone, so that broken beginnings are shared too.
UncheckedCapability broken(UncheckedCapability chain, Dice& dice) {
    const std::size_t step = dice.upTo(chain.delegations.size());
    if (step == 0) {
        chain.mode = chain.mode == Mode::Read ? Mode::Write : Mode::Read;
        chain.namespaceId.bytes.back() ^= dice.upTo(1);
    } else if (dice.oneIn(2)) {
        chain.delegations[step - 1].signature.bytes[0] ^= 1;
    } else {
        chain.delegations[step - 1].receiver.bytes[0] ^= 1;
    }
    return chain;
}

} // namespace

TEST(Batch, reportsBadLinesByNumberAndKeepsTheRest) {
    const Grove grove(1, NamespaceKind::Owned, 6);
    const auto line = [&](std::size_t i) { return hexLine(grove.held[i].capability.chain()); };
    UncheckedCapability forged = grove.held[3].capability.chain();
    forged.delegations.back().signature.bytes[9] ^= 1;
    const QByteArray batch = "# exported\n" + line(2) + "\nnot hex!\n" + hexLine(forged) + line(4).chopped(21) +
                             "\r\n" + line(4).chopped(1) + "00\n" + QByteArray(2 << 20, 'a') + '\n' +
                             line(5).chopped(1);
    BareHome home;
    const Tally tally = must(home.import(batch, Bulk::Format::Lines));
    ASSERT_EQ(tally.failures.size(), 5);
    for (std::size_t i = 0; i < 5; ++i) {
        EXPECT_EQ(tally.failures[i].number, i + 4);
    }
    EXPECT_EQ(tally.failures[0].problem.cause, Cause::NotHex);
    EXPECT_EQ(tally.failures[1].problem.fault.value().fault, Fault::BadSignature);
    EXPECT_EQ(tally.failures[2].problem.fault.value().fault, Fault::Incomplete);
    EXPECT_EQ(tally.failures[3].problem.fault.value().fault, Fault::TrailingBytes);
    EXPECT_EQ(tally.failures[4].problem.cause, Cause::LineTooLong);
    EXPECT_EQ(tally.capabilities, 2);
    EXPECT_EQ(tally.rejected, 1);
    EXPECT_EQ(tally.unreadable, 4);
    EXPECT_EQ(home.import({grove.held[2], grove.held[5]}).newSteps, 0);
}

TEST(Batch, withNothingSoundLeavesNoTrace) {
    BareHome home;
    EXPECT_EQ(must(home.import("zz\n", Bulk::Format::Lines)).unreadable, 1);
    EXPECT_EQ(must(home.session.home().revision()), 0);
}

TEST(Batch, judgesEachChainAsVerifyDoes) {
    for (const NamespaceKind kind : {NamespaceKind::Owned, NamespaceKind::Communal}) {
        Grove grove(2, kind, 60);
        std::vector<UncheckedCapability> chains;
        std::vector<std::optional<willow::Error>> verdicts;
        for (int i = 0; i < 400; ++i) {
            chains.push_back(grove.held[grove.dice.upTo(59)].capability.chain());
            while (grove.dice.oneIn(2)) {
                chains.back() = broken(chains.back(), grove.dice);
            }
            verdicts.push_back(plainVerdict(chains.back()));
        }
        EXPECT_NEAR(std::ranges::count(verdicts, std::optional<willow::Error>()), 220, 80);
        // Longer than the lot that is checked at once, with chains that first turn up in each lot.
        QByteArray batch;
        for (std::size_t line = 0; line < 12 * chains.size(); ++line) {
            batch += hexLine(chains[line / 12]);
        }
        std::int64_t seen = 0;
        must(checkEvidence({Source::memory("test", batch)}, {}, [&](const Evidence& item) {
            ASSERT_EQ(item.problem ? item.problem->fault : std::nullopt, verdicts.at(seen / 12)) << seen;
            ASSERT_EQ(item.number, ++seen);
        }));
        EXPECT_EQ(seen, 12 * chains.size());
    }
}

TEST(Batch, judgesChainsThatNoBytesCouldSpell) {
    Dice dice(3);
    const UncheckedCapability sound = dice.chain(Mode::Read, 3).capability.chain();
    std::vector chains(4, sound);
    chains[1].delegations[0].area.path = path("far/too/deep/for/the/next/step");
    chains[2].delegations[1].area.times.end = Timestamp{0};
    chains[3].delegations.resize(meadowcap::maxDelegations + 1, sound.delegations.back());
    const std::vector<Evidence> items = must(checkChains(chains, {}));
    for (std::size_t i = 0; i < chains.size(); ++i) {
        EXPECT_EQ(items.at(i).problem ? items[i].problem->fault : std::nullopt, plainVerdict(chains[i])) << i;
    }
}

TEST(Batch, storesEachStepOnceAndGivesEveryChainBack) {
    // Two spaces in turns, so that the ids of neither run without gaps.
    const std::array groves{Grove(4, NamespaceKind::Owned, 40), Grove(5, NamespaceKind::Communal, 40)};
    std::vector<Held> mixed;
    for (std::size_t i = 80; i-- > 0;) {
        mixed.push_back(groves.at(i % 2).held[i / 2]);
    }
    BareHome home;
    home.import(mixed);
    for (const Grove& grove : groves) {
        std::set<Bytes> given;
        for (const Held& held : grove.held) {
            given.insert(encode(held.capability.chain()));
        }
        const SharedView view = must(home.session.view(grove.space));
        for (const Step& step : view->steps()) {
            const UncheckedCapability chain = must(home.session.capability(step)).chain();
            EXPECT_EQ(given.erase(encode(chain)), 1);
            EXPECT_EQ(step.grant, grantOf(chain));
            EXPECT_EQ(step.receiver, chain.receiver());
            ASSERT_EQ(step.depth, chain.delegations.size());
            EXPECT_TRUE(step.depth == 0 || view->steps().at(step.parent).receiver == chain.receiverAt(step.depth - 1));
        }
        EXPECT_TRUE(given.empty());
    }
}

TEST(Batch, keepsNothingWhenCancelledAfterSomeWasStored) {
    const Grove grove(6, NamespaceKind::Owned, 3);
    const Bulk bulk{Source::memory("test", hexLine(grove.held[2].capability.chain()).repeated(10'000))};
    BareHome home;
    std::stop_source stop;
    int seen = 0;
    const auto outcome = importEvidence(home.session, bulk, {stop.get_token()}, [&](const Evidence&) {
        ++seen;
        stop.request_stop();
    });
    ASSERT_FALSE(outcome);
    EXPECT_EQ(outcome.error().cause, Cause::Cancelled);
    EXPECT_LT(seen, 10'000);
    EXPECT_TRUE(must(home.session.view(grove.space))->steps().empty());
}
