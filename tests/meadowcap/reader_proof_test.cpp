#include "meadowcap/reader_proof.h"
#include "support/dice.h"

#include <gtest/gtest.h>

using namespace stile::willow;
using namespace stile::meadowcap;
using namespace stile::test;

namespace {

struct ReaderProof : testing::Test {
    Dice dice{7};
    SecretKey owner = dice.key();
    SecretKey ben = dice.key();
    SecretKey space = dice.key(NamespaceKind::Owned);
    Area recipes{owner.userKey(), path("recipes"), {{10}, Timestamp{20}}};
    Challenge challenge = Challenge::fresh("files.example");

    [[nodiscard]] Capability bens(Mode mode) const {
        return *Capability::owned(mode, space, owner.userKey())->delegate(owner, recipes, ben.userKey());
    }
    [[nodiscard]] Answer answer() const { return *answerChallenge(challenge, bens(Mode::Read), ben); }
};

} // namespace

TEST_F(ReaderProof, coversExactlyTheGrantedEntriesAndAreas) {
    const auto reader = checkAnswer(*decodeChallenge(encode(challenge)), *decodeAnswer(encode(answer())));
    ASSERT_TRUE(reader);
    const NamespaceId id = space.namespaceId();
    EXPECT_TRUE(reader->mayRead(Entry{id, owner.userKey(), path("recipes/soup"), {19}}));
    EXPECT_TRUE(reader->mayRead(id, recipes));
    for (const Entry& entry :
         {Entry{id, owner.userKey(), path("recipes/soup"), {20}}, Entry{id, owner.userKey(), path("recipe"), {15}},
          Entry{id, ben.userKey(), path("recipes"), {15}}}) {
        EXPECT_EQ(reader->mayRead(entry).error(), ReaderFault::OutsideArea);
    }
    EXPECT_EQ(reader->mayRead(id, {{}, recipes.path, recipes.times}).error(), ReaderFault::OutsideArea);
    EXPECT_EQ(reader->mayRead(ben.namespaceId(), recipes).error(), ReaderFault::OtherNamespace);
}

TEST_F(ReaderProof, isNoGoodForAnotherChallengeOrService) {
    EXPECT_EQ(checkAnswer(Challenge::fresh(challenge.service), answer()).error(), ReaderFault::NotTheReceiver);
    EXPECT_EQ(checkAnswer({challenge.nonce, "other.example"}, answer()).error(), ReaderFault::NotTheReceiver);
}

TEST_F(ReaderProof, needsTheReceiversKeyAndAValidReadCapability) {
    EXPECT_EQ(answerChallenge(challenge, bens(Mode::Read), owner).error(), ReaderFault::NotTheReceiver);
    EXPECT_EQ(answerChallenge(challenge, bens(Mode::Write), ben).error(), ReaderFault::NotForReading);
    Answer changed = answer();
    changed.capability.delegations.back().area.path = {};
    EXPECT_EQ(checkAnswer(challenge, changed).error(), ReaderFault::InvalidCapability);
    changed.capability.delegations.clear();
    EXPECT_EQ(checkAnswer(challenge, changed).error(), ReaderFault::NotTheReceiver);
    changed.capability = bens(Mode::Write).chain();
    EXPECT_EQ(checkAnswer(challenge, changed).error(), ReaderFault::NotForReading);
}

TEST_F(ReaderProof, refusesCutPaddedAndNewerBytes) {
    Bytes bytes = encode(answer());
    for (std::size_t size = 0; size < bytes.size(); ++size) {
        EXPECT_FALSE(decodeAnswer(ByteView(bytes).first(size)));
    }
    bytes.push_back(0);
    EXPECT_EQ(decodeAnswer(bytes).error(), ReaderFault::Malformed);
    bytes = encode(challenge);
    bytes[0] = 2;
    EXPECT_EQ(decodeChallenge(bytes).error(), ReaderFault::NewerVersion);
}
