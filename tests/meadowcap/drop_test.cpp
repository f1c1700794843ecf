#include "support/dice.h"
#include "support/drops.h"

#include <gtest/gtest.h>

using namespace stile::willow;
using namespace stile::meadowcap;
using namespace stile::test;

namespace {

/// A drop of one entry with a payload of four chunks, of which `framed` follows in the given mode.
class DropSlices : public testing::Test {
protected:
    std::string read(std::uint8_t mode, const std::vector<Bytes>& framed) {
        const Entry entry{
            held_.capability.grantedNamespace(), held_.key.userKey(), {}, {}, payload_.size(), william3(payload_)};
        DropBuilder writer;
        writer.add(*signEntry(entry, held_.capability, held_.key));
        QByteArray drop = writer.finished().chopped(1);
        drop[0] = static_cast<char>(drop[0] | mode);
        for (const Bytes& part : framed) {
            drop += QByteArray::fromStdString(std::string(textOf(part)));
        }
        const std::string listing = listDrop(drop + '\0');
        return listing.substr(listing.rfind(' ') + 1);
    }

    [[nodiscard]] Bytes chunks(std::ptrdiff_t from, std::ptrdiff_t to) const {
        return {payload_.begin() + (from * 1024), payload_.begin() + (to * 1024)};
    }

    const Bytes label = Bytes(32, 0xaa);

private:
    Dice dice_{1};
    Held held_ = dice_.chain(Mode::Write, 0);
    Bytes payload_ = dice_.bytes(4096);
};

} // namespace

TEST(Drop, holdsWhatTheCratePutIn) {
    EXPECT_EQ(listDrop(dropFixture("whole-and-absent.drop")), dropFixture("whole-and-absent.txt").toStdString());
    EXPECT_EQ(listDrop(dropFixture("slices.drop")), dropFixture("slices.txt").toStdString());
}

TEST(Drop, readsAlikeHoweverItsBytesArrive) {
    for (const char* name : {"whole-and-absent.drop", "slices.drop"}) {
        for (const std::size_t piece : {1, 7, 1024}) {
            EXPECT_EQ(listDrop(dropFixture(name), piece), listDrop(dropFixture(name))) << name << piece;
        }
    }
}

TEST(Drop, mayBeEmptyButNeedsItsEndMark) {
    EXPECT_EQ(listDrop(QByteArray(1, 0)), "");
    EXPECT_EQ(listDrop({}), "unreadable\n");
    EXPECT_EQ(listDrop(QByteArray(2, 0)), "unreadable\n");
}

TEST(Drop, neverAuthorisesAnEntryThatDamageMade) {
    const QByteArray drop = dropFixture("whole-and-absent.drop");
    const QByteArray sound = dropFixture("whole-and-absent.txt");
    Dice dice(2);
    for (int round = 0; round < 300; ++round) {
        const Bytes damaged = dice.broken({drop.begin(), drop.end()});
        const std::string listing = listDrop(QByteArray::fromStdString(std::string(textOf(damaged))));
        for (const QByteArray& line : QByteArray::fromStdString(listing).split('\n')) {
            EXPECT_TRUE(!line.contains(' ') || sound.contains(line.left(line.lastIndexOf(' ')))) << round;
        }
    }
}

TEST_F(DropSlices, thatAddUpToThePayloadAreChecked) {
    EXPECT_EQ(read(2, {{4}, chunks(0, 4)}), "whole\n");
    EXPECT_EQ(read(3, {{0x82}, label, chunks(0, 2), {0x82}, chunks(2, 4)}), "whole\n");
    EXPECT_EQ(read(3, {{0x82}, label, chunks(0, 2), {0x82}, chunks(0, 2)}), "wrong\n");
}

TEST_F(DropSlices, mayBeNoneAtAll) {
    EXPECT_EQ(read(2, {{0}}), "absent\n");
    EXPECT_EQ(read(3, {}), "absent\n");
}

TEST_F(DropSlices, countTheirOffsetFromAnEmptySliceToo) {
    EXPECT_EQ(read(3, {{0xa0}, {0x82}, label, chunks(2, 4)}), "partial\n");
}

TEST_F(DropSlices, mayNotReachPastThePayload) {
    EXPECT_EQ(read(2, {{5}}), "absent\nunreadable\n");
    EXPECT_EQ(read(3, {{0xb2}}), "absent\nunreadable\n");
    EXPECT_EQ(read(3, {{0xff}, Bytes(16, 0xff)}), "absent\nunreadable\n");
}
