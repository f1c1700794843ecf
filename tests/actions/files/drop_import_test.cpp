#include "exchange/bare.h"
#include "support/disk.h"
#include "support/drops.h"
#include "support/grove.h"
#include "support/user.h"

#include <gtest/gtest.h>
#include <malloc.h>

using namespace stile;
using namespace stile::test;
using meadowcap::SignedEntry;
using willow::Fault;

namespace {

constexpr auto asDrop = Bulk::Format::Drop;
using Failures = std::vector<std::pair<std::int64_t, Fault>>;

Failures failuresOf(const Tally& tally) {
    Failures all;
    for (const Tally::Failure& failure : tally.failures) {
        all.emplace_back(failure.number, failure.problem.fault.value().fault);
    }
    return all;
}

/// A beginning, a run of zeros and an end mark, never in memory at once. Notes how far the heap grows meanwhile.
class LongDrop : public QIODevice {
public:
    LongDrop(QByteArray beginning, qint64 zeros) : beginning_(std::move(beginning)), left_(zeros + 1) {
        QIODevice::open(ReadOnly);
    }

    [[nodiscard]] bool isSequential() const override { return true; }
    [[nodiscard]] qint64 growth() const { return most_ - atFirst_; }

private:
    static qint64 heap() { return static_cast<qint64>(mallinfo2().uordblks + mallinfo2().hblkhd); }

    qint64 readData(char* room, qint64 size) override {
        most_ = std::max(most_, heap());
        const qint64 copied = std::min(size, beginning_.size());
        std::copy_n(beginning_.cbegin(), copied, room);
        beginning_.remove(0, copied);
        const qint64 zeros = std::min(size - copied, left_);
        std::memset(room + copied, 0, zeros);
        left_ -= zeros;
        return copied + zeros;
    }
    qint64 writeData(const char* /*bytes*/, qint64 /*size*/) override { return -1; }

    QByteArray beginning_;
    qint64 left_;
    qint64 atFirst_ = heap();
    qint64 most_ = 0;
};

/// Anna owns the space and let Ben edit, who let Cleo.
struct DropImport : testing::Test {
    Held pass(const Held& from, std::string_view folder) {
        const SecretKey to = dice.key();
        return {*from.capability.delegate(from.key, {.path = path(folder)}, to.userKey()), to};
    }

    SignedEntry write(const Held& writer, std::uint64_t time) const {
        return *signEntry({space,
                           writer.key.userKey(),
                           path("recipes/cakes/lemon"),
                           {time},
                           payload.size(),
                           willow::william3(payload)},
                          writer.capability, writer.key);
    }

    QByteArray dropOf(const std::vector<SignedEntry>& claims) const {
        DropBuilder writer;
        for (const SignedEntry& claim : claims) {
            writer.add(claim, payload);
        }
        return writer.finished();
    }

    SharedView view() { return must(home.session.view(space)); }
    Usage usageOf(const Held& holder) {
        const SharedView known = view();
        return known->usage(known->rowOf(known->stepsOf(holder.key.userKey()).at(0)));
    }

    Dice dice{1};
    SecretKey spaceKey = dice.key(NamespaceKind::Owned);
    NamespaceId space = spaceKey.namespaceId();
    SecretKey annaKey = dice.key();
    Held anna{*Capability::owned(Mode::Write, spaceKey, annaKey.userKey()), annaKey};
    Held ben = pass(anna, "recipes");
    Held cleo = pass(ben, "recipes/cakes");
    Bytes payload = dice.bytes(40);
    BareHome home;
};

} // namespace

TEST_F(DropImport, takesInWhatTheCrateWrote) {
    const QByteArray drop = dropFixture("whole-and-absent.drop");
    EXPECT_TRUE(startsWithDrop(viewOf(drop)));
    const Tally tally = must(home.import(drop, asDrop));
    EXPECT_EQ(failuresOf(tally), Failures());
    EXPECT_EQ(tally.entries, 8);
    EXPECT_EQ(tally.payloads, 5);
    EXPECT_EQ(tally.spaces.size(), 4);
    EXPECT_EQ(must(home.session.overview())->spaces.size(), 4);
}

TEST_F(DropImport, marksChainsAsDiscoveredWithTheirUse) {
    const std::uint64_t huge = ~std::uint64_t{0};
    const Tally tally =
        must(home.import(dropOf({write(cleo, 300), write(cleo, huge), write(ben, 9), write(cleo, 7)}), asDrop));
    EXPECT_EQ(tally.newSteps, 3);
    EXPECT_EQ(tally.newEntries, 4);
    const SharedView known = view();
    for (const Step& step : known->steps()) {
        EXPECT_EQ(step.origin, Origin::Discovered);
    }
    EXPECT_EQ(usageOf(cleo).count, 3);
    EXPECT_EQ(usageOf(cleo).first.micros, 7);
    EXPECT_EQ(usageOf(cleo).last.micros, huge);
    EXPECT_EQ(usageOf(ben).count, 1);
    EXPECT_EQ(usageOf(anna).count, 0);
    EXPECT_EQ(must(home.session.capability(known->steps().back())).chain(), cleo.capability.chain());
}

TEST_F(DropImport, leavesTheOriginOfAKnownChain) {
    home.import({ben});
    EXPECT_EQ(must(home.import(dropOf({write(ben, 1), write(cleo, 2)}), asDrop)).newSteps, 1);
    EXPECT_EQ(view()->steps().at(1).origin, Origin::Imported);
    EXPECT_EQ(view()->steps().at(2).origin, Origin::Discovered);
    EXPECT_EQ(usageOf(ben).count, 1);
}

TEST_F(DropImport, countsNothingTwice) {
    const QByteArray drop = dropOf({write(cleo, 1), write(cleo, 2), write(cleo, 1)});
    EXPECT_EQ(must(home.import(drop, asDrop)).newEntries, 2);
    const Tally again = must(home.import(drop, asDrop));
    EXPECT_EQ(again.entries, 3);
    EXPECT_EQ(again.newSteps + again.newEntries, 0);
    EXPECT_EQ(must(home.import(entryLine(write(cleo, 2)), Bulk::Format::Lines)).newEntries, 0);
    EXPECT_EQ(usageOf(cleo).count, 2);
    EXPECT_EQ(view()->steps().size(), 3);
}

TEST_F(DropImport, reportsTamperingByNumberAndKeepsTheRest) {
    std::vector claims{write(cleo, 1), write(cleo, 2), write(cleo, 3), write(cleo, 4),
                       write(cleo, 5), write(cleo, 6), write(cleo, 7)};
    claims[1].entry.timestamp.micros = 99;
    claims[3].capability.delegations[0].signature.bytes[5] ^= 1;
    claims[5].capability.delegations[1].area.subspace = anna.key.userKey();
    const Tally tally = must(home.import(dropOf(claims), asDrop));
    EXPECT_EQ(failuresOf(tally),
              (Failures{{2, Fault::BadEntrySignature}, {4, Fault::BadSignature}, {6, Fault::BadSignature}}));
    EXPECT_EQ(tally.rejected, 3);
    EXPECT_TRUE(Tally::describe(tally.failures.at(0), asDrop).startsWith("Entry 2: "));
    EXPECT_EQ(usageOf(cleo).count, 4);
    EXPECT_EQ(view()->steps().size(), 3);
}

TEST_F(DropImport, reportsAChainThatWidens) {
    SignedEntry wider = write(cleo, 2);
    wider.capability.delegations[1].area.path = {};
    const Tally tally = must(home.import(dropOf({write(ben, 1), wider, write(cleo, 3)}), asDrop));
    EXPECT_EQ(failuresOf(tally), (Failures{{2, Fault::WiderPath}}));
    EXPECT_EQ(tally.entries, 2);
}

TEST_F(DropImport, reportsAWrongPayloadAndKeepsTheRest) {
    DropBuilder writer;
    writer.add(write(cleo, 1), payload);
    writer.add(write(cleo, 2), dice.bytes(payload.size()));
    writer.add(write(cleo, 3));
    const Tally tally = must(home.import(writer.finished(), asDrop));
    EXPECT_EQ(failuresOf(tally), (Failures{{2, Fault::WrongPayload}}));
    EXPECT_EQ(tally.payloads, 1);
    EXPECT_EQ(usageOf(cleo).count, 2);
}

TEST_F(DropImport, keepsWhatCameBeforeACutAtAnyByte) {
    DropBuilder writer;
    std::vector<std::size_t> signatureEnds;
    for (const SignedEntry& claim : {write(ben, 1), write(cleo, 2), write(cleo, 3)}) {
        writer.add(claim, payload);
        signatureEnds.push_back(writer.bytes().size() - payload.size());
    }
    const QByteArray drop = writer.finished();
    for (std::size_t cut = 0; std::cmp_less(cut, drop.size()); ++cut) {
        const auto before = std::ranges::count_if(signatureEnds, [&](std::size_t end) { return end <= cut; });
        const Bulk bulk{Source::memory("cut", drop.left(static_cast<qsizetype>(cut))), asDrop};
        // Every cut is checked; those around an entry's end are stored too.
        const bool edge = std::ranges::count(signatureEnds, cut) + std::ranges::count(signatureEnds, cut + 1) > 0;
        const Tally tally = must(edge ? importEvidence(home.session, bulk, {}) : checkEvidence(bulk, {}));
        ASSERT_EQ(tally.entries, before) << cut;
        ASSERT_EQ(failuresOf(tally), (Failures{{before + 1, Fault::Incomplete}})) << cut;
        if (edge) {
            ASSERT_EQ(before == 0 ? std::ssize(view()->steps())
                                  : usageOf(ben).count + (before > 1 ? usageOf(cleo).count : 0),
                      before);
        }
    }
}

TEST_F(DropImport, letsNoPayloadReachTheHome) {
    payload = dice.bytes(5000);
    EXPECT_EQ(must(home.import(dropOf({write(cleo, 1)}), asDrop)).payloads, 1);
    const QByteArray stored = contentOfAll(home.session.home().folder());
    EXPECT_TRUE(stored.contains(byteArray(cleo.key.userKey().bytes)));
    EXPECT_FALSE(stored.contains("lemon"));
    for (std::size_t at = 0; at < payload.size(); at += 100) {
        EXPECT_FALSE(stored.contains(byteArray(ByteView(payload).subspan(at, 12))));
    }
}

TEST_F(DropImport, keepsNothingWhenCancelledAtAnyReport) {
    const QByteArray drop = dropOf({write(ben, 1), write(cleo, 2)});
    int reports = 0;
    must(checkEvidence({Source::memory("test", drop), asDrop}, {.onProgress = [&](auto&&...) { ++reports; }}));
    ASSERT_GT(reports, 1);
    for (int last = 1; last <= reports; ++last) {
        std::stop_source stop;
        int seen = 0;
        const auto outcome = home.import(drop, asDrop, {stop.get_token(), [&](auto&&...) {
                                                            if (++seen == last) {
                                                                stop.request_stop();
                                                            }
                                                        }});
        ASSERT_FALSE(outcome) << last;
        EXPECT_EQ(outcome.error().cause, Cause::Cancelled);
        EXPECT_TRUE(must(home.session.overview())->spaces.empty());
        EXPECT_TRUE(view()->steps().empty());
    }
}

TEST_F(DropImport, streamsADropFarLargerThanItsMemory) {
    constexpr qint64 length = 512 << 20;
    willow::William3 hasher;
    const Bytes zeros(1 << 20);
    for (qint64 done = 0; done < length; done += std::ssize(zeros)) {
        hasher.update(zeros);
    }
    DropBuilder writer;
    writer.add(*signEntry({space, {}, path("recipes/film"), {1}, length, hasher.finish()}, ben.capability, ben.key),
               {});
    const auto device = std::make_shared<LongDrop>(byteArray(writer.bytes()), length);
    const Tally tally = must(importEvidence(home.session, {{"long", device}, asDrop}, {}));
    EXPECT_EQ(tally.payloads, 1);
    EXPECT_EQ(tally.total(), 1);
    EXPECT_LT(device->growth(), 8 << 20);
}
