#include "meadowcap/authorisation.h"
#include "meadowcap/codec.h"
#include "support/dice.h"
#include "support/judge.h"
#include "support/peer.h"
#include "willow/clock.h"
#include "willow/codec.h"

#include <gtest/gtest.h>
#include <map>

using namespace stile::willow;
using namespace stile::meadowcap;
using namespace stile::test;

namespace {

using Verdicts = std::map<std::string, int>;

void compare(const std::string& question, const std::string& theirs, Verdicts& seen) {
    ASSERT_EQ(answer(question), theirs) << question;
    ++seen[theirs.substr(0, theirs.find(' '))];
}

void expectEveryVerdict(Verdicts seen) {
    for (const char* verdict : {"valid", "invalid", "unreadable", "authorised", "refused"}) {
        EXPECT_GT(seen[verdict], 200) << verdict;
    }
}

void askAboutAnEntry(Dice& dice, const Held& held, std::vector<std::string>& questions) {
    const Area spot = dice.areaInside(held.capability.grantedArea());
    Entry entry{held.capability.grantedNamespace(),
                spot.subspace.value_or(held.key.userKey()),
                spot.path,
                spot.times.start,
                dice.upTo(70000),
                william3(dice.bytes(9))};
    // Signed properly, but on the first instant outside the grant.
    if (const auto end = held.capability.grantedArea().times.end; end && dice.oneIn(5)) {
        entry.timestamp = *end;
    }
    const std::string rest = ' ' + toHex(encode(held.capability.chain())) + ' ' + held.key.sign(encode(entry)).hex();
    questions.push_back("entry " + toHex(encode(entry)) + rest);
    questions.push_back("entry " + toHex(dice.broken(encode(entry))) + rest);
}

} // namespace

TEST(Crate, makesWhatStileJudgesAlike) {
    Verdicts seen;
    for (const QByteArray& line : runPeer({"make", "1", "4000"}).trimmed().split('\n')) {
        const qsizetype arrow = line.indexOf(" => ");
        ASSERT_NO_FATAL_FAILURE(compare(line.left(arrow).toStdString(), line.mid(arrow + 4).toStdString(), seen));
    }
    expectEveryVerdict(seen);
}

TEST(Crate, judgesAlikeWhatStileMakes) {
    Dice dice(2);
    std::vector<std::string> questions;
    for (int round = 0; round < 4000; ++round) {
        const Mode mode = dice.oneIn(2) ? Mode::Read : Mode::Write;
        const Held held = dice.chain(mode, dice.oneIn(50) ? 58 + dice.upTo(8) : dice.upTo(5));
        const Bytes bytes = encode(held.capability.chain());
        questions.push_back("capability " + toHex(bytes));
        questions.push_back("capability " + toHex(dice.broken(bytes)));
        askAboutAnEntry(dice, held, questions);
    }
    questions.push_back("capability " + toHex(encode(dice.chain(Mode::Write, maxDelegations).capability.chain())));
    for (const int length : {65535, 65536, 65537, 131072, 131073, 196608, 5'000'000}) {
        questions.push_back("digest 3 " + std::to_string(length));
    }
    QByteArray input;
    for (const std::string& question : questions) {
        input += QByteArray::fromStdString(question) + '\n';
    }
    const auto answers = runPeer({"judge"}, input).trimmed().split('\n');
    ASSERT_EQ(answers.size(), questions.size());
    Verdicts seen;
    for (qsizetype i = 0; i < answers.size(); ++i) {
        ASSERT_NO_FATAL_FAILURE(compare(questions[i], answers[i].toStdString(), seen));
    }
    expectEveryVerdict(seen);
}

TEST(Crate, tellsTheTimeByTheDefaultClock) {
    const auto now = [] {
        return toTimestamp(std::chrono::floor<std::chrono::microseconds>(std::chrono::system_clock::now()),
                           defaultClock);
    };
    const Timestamp before = now();
    const Timestamp theirs{runPeer({"now"}).trimmed().toULongLong()};
    EXPECT_LE(before.micros, theirs.micros);
    EXPECT_LE(theirs.micros, now().micros);
}
