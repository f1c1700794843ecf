#include "meadowcap/authorisation.h"
#include "meadowcap/codec.h"
#include "support/dice.h"
#include "support/judge.h"

#include <fstream>
#include <gtest/gtest.h>

using namespace stile::willow;
using namespace stile::meadowcap;
using namespace stile::test;

namespace {

struct Chain : testing::Test {
    Dice dice{1};
    SecretKey space = dice.key(NamespaceKind::Owned);
    SecretKey anna = dice.key();
    SecretKey ben = dice.key();
    Area recipes{ben.userKey(), path("recipes"), {{100}, Timestamp{200}}};
    Capability bens = *Capability::owned(Mode::Write, space, anna.userKey())->delegate(anna, recipes, ben.userKey());

    [[nodiscard]] Error refusal(const Area& area) const { return bens.delegate(ben, area, anna.userKey()).error(); }
};

} // namespace

TEST_F(Chain, refusesAWiderAreaAndSaysHow) {
    EXPECT_EQ(refusal({{}, recipes.path, recipes.times}), (Error{Fault::WiderSubspace, 2}));
    EXPECT_EQ(refusal({ben.userKey(), path("recipes2"), recipes.times}), (Error{Fault::WiderPath, 2}));
    EXPECT_EQ(refusal({ben.userKey(), recipes.path, {{100}, Timestamp{201}}}), (Error{Fault::WiderTimes, 2}));
    EXPECT_EQ(refusal({ben.userKey(), recipes.path, {{100}}}), (Error{Fault::WiderTimes, 2}));
    EXPECT_EQ(refusal({ben.userKey(), recipes.path, {{150}, Timestamp{150}}}), (Error{Fault::EmptyTimes, 2}));
}

TEST_F(Chain, refusesASignerWhoIsNotTheReceiver) {
    EXPECT_EQ(bens.delegate(anna, recipes, anna.userKey()).error().fault, Fault::NotTheReceiver);
}

TEST_F(Chain, refusesTheWrongKindOfNamespace) {
    EXPECT_EQ(Capability::communal(Mode::Read, space.namespaceId(), ben.userKey()).error().fault,
              Fault::WrongNamespaceKind);
    EXPECT_EQ(Capability::owned(Mode::Read, dice.key(NamespaceKind::Communal), ben.userKey()).error().fault,
              Fault::WrongNamespaceKind);
}

TEST_F(Chain, namesTheStepThatFails) {
    UncheckedCapability chain = bens.delegate(ben, recipes, anna.userKey())->chain();
    chain.delegations[1].receiver = ben.userKey();
    EXPECT_EQ(verify(chain).error(), (Error{Fault::BadSignature, 2}));
    chain.firstUser = ben.userKey();
    EXPECT_EQ(verify(chain).error(), (Error{Fault::BadSignature, 0}));
}

TEST_F(Chain, refusesAKeyOfSmallOrder) {
    // With the neutral point as key and as R, and S = 0, a lax verifier accepts any message.
    UncheckedCapability chain = bens.delegate(ben, recipes, UserKey{{1}})->chain();
    chain.delegations.push_back({recipes, anna.userKey(), Signature{{1}}});
    EXPECT_EQ(verify(chain).error(), (Error{Fault::BadSignature, 3}));
}

TEST_F(Chain, authorisesOnlyEntriesInsideItsArea) {
    Entry entry{space.namespaceId(), ben.userKey(), path("recipes/soup"), {199}, 0, william3({})};
    SignedEntry claim = *signEntry(entry, bens, ben);
    EXPECT_TRUE(checkAuthorised(claim));
    claim.entry.payloadLength = 1;
    EXPECT_EQ(checkAuthorised(claim).error().fault, Fault::BadEntrySignature);
    EXPECT_EQ(signEntry(entry, bens, anna).error().fault, Fault::NotTheReceiver);
    EXPECT_EQ(signEntry(entry, *Capability::owned(Mode::Read, space, ben.userKey()), ben).error().fault,
              Fault::WrongMode);
    entry.timestamp = {200};
    EXPECT_EQ(signEntry(entry, bens, ben).error().fault, Fault::OutsideArea);
}

TEST_F(Chain, stopsAtAThousandDelegations) {
    const Held full = dice.chain(Mode::Read, maxDelegations);
    Bytes bytes = encode(full.capability.chain());
    EXPECT_TRUE(verify(*decodeCapability(bytes)));
    EXPECT_EQ(full.capability.delegate(full.key, full.capability.grantedArea(), ben.userKey()).error().fault,
              Fault::TooManyDelegations);
    // The count alone is enough to refuse: no delegation follows it here.
    bytes.assign(65, 0);
    bytes[0] = 61;
    bytes.insert(bytes.end(), {0x03, 0xe9});
    EXPECT_EQ(decodeCapability(bytes).error().fault, Fault::TooManyDelegations);
}

TEST_F(Chain, neverWidensWhenDelegated) {
    int granted = 0;
    for (int round = 0; round < 600; ++round) {
        const Held held = dice.chain(Mode::Read, dice.upTo(2));
        const Area own = held.capability.grantedArea();
        const Area other = dice.areaInside({});
        const Area inside = dice.areaInside(own);
        const Area wanted{(dice.oneIn(4) ? other : inside).subspace, (dice.oneIn(4) ? other : inside).path,
                          (dice.oneIn(4) ? other : inside).times};
        const auto passed = held.capability.delegate(held.key, wanted, ben.userKey());
        ASSERT_EQ(static_cast<bool>(passed), intersection(own, wanted) == wanted);
        granted += passed ? 1 : 0;
    }
    EXPECT_GT(granted, 100);
    EXPECT_LT(granted, 500);
}

TEST_F(Chain, roundTripsAndIsSpoiltByAnyChangedByte) {
    for (int round = 0; round < 12; ++round) {
        const UncheckedCapability chain = dice.chain(Mode::Write, 1 + dice.upTo(2)).capability.chain();
        const Bytes bytes = encode(chain);
        ASSERT_EQ(*decodeCapability(bytes), chain);
        for (std::size_t at = 0; at < bytes.size(); ++at) {
            Bytes changed = bytes;
            changed[at] ^= static_cast<std::uint8_t>(1 + dice.upTo(254));
            const auto other = decodeCapability(changed);
            // A header bit that means nothing is not signed: the same capability comes out.
            ASSERT_TRUE(!other || *other == chain || !verify(*other)) << at;
            ASSERT_TRUE(!other || (*other == chain) == (fingerprints(*other) == fingerprints(chain)));
            ASSERT_EQ(decodeCapability(ByteView(bytes).first(at)).error().fault, Fault::Incomplete);
        }
    }
}

TEST(Fixtures, stileAgreesWithTheCratesRecordedAnswers) {
    std::ifstream file(STILE_SOURCE_DIR "/tests/fixtures/crate-answers.txt");
    int count = 0;
    for (std::string line; std::getline(file, line); ++count) {
        const std::size_t arrow = line.find(" => ");
        EXPECT_EQ(answer(line.substr(0, arrow)), line.substr(arrow + 4));
    }
    EXPECT_GT(count, 50);
}
