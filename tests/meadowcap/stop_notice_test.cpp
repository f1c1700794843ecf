#include "meadowcap/codec.h"
#include "meadowcap/stop_notice.h"
#include "support/dice.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <set>

using namespace stile::willow;
using namespace stile::meadowcap;
using namespace stile::test;

namespace {

/// Anna and Olga are owners. Anna gave to Ben, he to Cleo, and she to Dora.
struct Stopping : testing::Test {
    Capability rootOf(const SecretKey& owner) const { return *Capability::owned(Mode::Write, space, owner.userKey()); }
    static Capability pass(const Capability& held, const SecretKey& from, const SecretKey& to) {
        return *held.delegate(from, held.grantedArea(), to.userKey());
    }
    static Fingerprint stepOf(const Capability& held) { return fingerprints(held.chain()).back(); }

    StopNotice by(const SecretKey& signer, StopTerms terms) const {
        terms.space = annas.grantedNamespace();
        if (signer.userKey() == anna.userKey() || signer.userKey() == olga.userKey()) {
            terms.ownership = rootOf(signer).chain().initialAuthorisation;
        }
        return *StopNotice::sign(std::move(terms), signer);
    }

    static StopNotices knowing(const std::vector<StopNotice>& notices) {
        StopNotices known;
        for (const StopNotice& notice : notices) {
            known.add(notice);
        }
        return known;
    }

    /// The first letters of those whose chain is stopped.
    std::string stopped(const std::vector<StopNotice>& notices) const {
        std::string letters;
        for (const auto& [letter, held] : {std::pair('A', &annas), {'B', &bens}, {'C', &cleos}, {'D', &doras}}) {
            letters.append(knowing(notices).stops(held->chain()) ? 1 : 0, letter);
        }
        return letters;
    }

    Entry entry(std::string_view at) const { return {annas.grantedNamespace(), dora.userKey(), path(at)}; }

    Dice dice{1};
    SecretKey space = dice.key(NamespaceKind::Owned);
    SecretKey anna = dice.key();
    SecretKey olga = dice.key();
    SecretKey ben = dice.key();
    SecretKey cleo = dice.key();
    SecretKey dora = dice.key();
    Capability annas = rootOf(anna);
    Capability bens = pass(annas, anna, ben);
    Capability cleos = pass(bens, ben, cleo);
    Capability doras = pass(cleos, cleo, dora);
};

TEST_F(Stopping, coversTheChainsInWhichItsSignerComesEarlier) {
    EXPECT_EQ(stopped({by(ben, {.keys = {cleo.userKey()}})}), "CD");
    EXPECT_EQ(stopped({by(ben, {.steps = {stepOf(doras)}})}), "D");
    EXPECT_EQ(stopped({by(cleo, {.keys = {anna.userKey(), ben.userKey(), cleo.userKey()}})}), "");
    EXPECT_EQ(stopped({by(dice.key(), {.keys = {dora.userKey()}})}), "");
    EXPECT_FALSE(knowing({by(ben, {.keys = {cleo.userKey()}})}).stops(pass(annas, anna, cleo).chain()));
}

TEST_F(Stopping, byAnOwnerCoversEveryChainOfTheSpaceButNoOwner) {
    EXPECT_EQ(stopped({by(olga, {.keys = {ben.userKey()}})}), "BCD");
    EXPECT_EQ(stopped({by(olga, {.keys = {anna.userKey()}, .steps = {stepOf(annas)}})}), "");
    const Capability elsewhere = *Capability::owned(Mode::Write, dice.key(NamespaceKind::Owned), anna.userKey());
    EXPECT_FALSE(knowing({by(anna, {.keys = {ben.userKey()}})}).stops(pass(elsewhere, anna, ben).chain()));
    EXPECT_FALSE(StopNotice::sign({annas.grantedNamespace(), annas.chain().initialAuthorisation}, ben));
}

TEST_F(Stopping, aTicketSparesOneKeyAndThenHasNoSayOverIt) {
    const StopNotice closing = by(anna, {.steps = {stepOf(bens)}, .spared = {cleo.userKey()}});
    EXPECT_EQ(stopped({closing}), "B");
    EXPECT_TRUE(knowing({closing}).stops(pass(bens, ben, dora).chain()));
    EXPECT_EQ(stopped({closing, by(ben, {.keys = {cleo.userKey()}})}), "B");
    EXPECT_EQ(stopped({closing, by(cleo, {.keys = {dora.userKey()}})}), "BD");
}

TEST_F(Stopping, keepsWhatTheHighestSignerListsAndBetweenOwnersWhatBothDo) {
    const auto keeping = [&](const SecretKey& signer, const char* first, const char* second) {
        return by(signer, {.keys = {dora.userKey()}, .kept = {markOf(entry(first)), markOf(entry(second))}});
    };
    const auto staying = [&](const std::vector<StopNotice>& notices) {
        std::string names;
        for (const char* name : {"a", "b", "c", "d"}) {
            names += knowing(notices).setsAside(entry(name), doras.chain()) ? "" : name;
        }
        return names;
    };
    EXPECT_EQ(staying({}), "abcd");
    EXPECT_EQ(staying({keeping(cleo, "a", "d"), keeping(ben, "c", "d")}), "cd");
    EXPECT_EQ(staying({keeping(ben, "c", "d"), keeping(anna, "a", "b")}), "ab");
    EXPECT_EQ(staying({keeping(olga, "b", "c"), keeping(anna, "a", "b")}), "b");
}

TEST_F(Stopping, isLiftedForNewStepsOnlyAndNotFromBelow) {
    const StopNotice stop = by(anna, {.keys = {ben.userKey()}});
    const Capability again = pass(pass(annas, anna, anna), anna, ben);
    const StopTerms lift{.steps = {stepOf(again)}, .lifts = {stop.id()}};
    EXPECT_FALSE(knowing({stop, by(olga, lift)}).stops(pass(again, ben, cleo).chain()));
    EXPECT_EQ(stopped({stop, by(anna, lift)}), "BCD");
    EXPECT_TRUE(knowing({stop, by(ben, lift)}).stops(again.chain()));
    EXPECT_TRUE(knowing({stop, by(anna, lift), by(olga, {.keys = {ben.userKey()}})}).stops(again.chain()));
    EXPECT_EQ(stopped({stop, by(anna, {.steps = {stepOf(cleos)}, .lifts = {stop.id()}})}), "BCD");
}

TEST_F(Stopping, doesNotDependOnOrderOrRepetition) {
    const std::vector<SecretKey> people{anna, olga, ben, cleo, dora};
    const std::vector<Capability> chains{bens, cleos, doras};
    std::set<std::string> outcomes;
    for (int round = 0; round < 30; ++round) {
        std::vector<StopNotice> notices;
        for (int i = 0; i < 4; ++i) {
            StopTerms terms{.keys = {people[dice.upTo(4)].userKey()},
                            .steps = {stepOf(chains[dice.upTo(2)])},
                            .spared = {people[dice.upTo(4)].userKey()}};
            if (i > 0 && dice.oneIn(2)) {
                terms.lifts = {notices[dice.upTo(notices.size() - 1)].id()};
            }
            notices.push_back(by(people[dice.upTo(4)], terms));
        }
        const std::string expected = stopped(notices);
        outcomes.insert(expected);
        notices.push_back(notices.front());
        for (int order = 0; order < 6; ++order) {
            std::swap(notices[dice.upTo(4)], notices[dice.upTo(4)]);
            EXPECT_EQ(stopped(notices), expected);
        }
    }
    EXPECT_GE(outcomes.size(), 4U);
}

TEST_F(Stopping, refusesEveryChangeAndEveryCut) {
    const Bytes bytes = by(anna, {.keys = {ben.userKey()}, .kept = {markOf(entry("a"))}}).bytes();
    ASSERT_TRUE(decodeStopNotice(bytes));
    for (std::size_t place = 0; place < bytes.size(); ++place) {
        Bytes changed = bytes;
        changed[place] ^= 1U;
        EXPECT_FALSE(decodeStopNotice(changed)) << place;
        EXPECT_FALSE(decodeStopNotice(ByteView(bytes).first(place))) << place;
    }
}

} // namespace
