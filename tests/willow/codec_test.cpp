#include "support/dice.h"
#include "willow/codec.h"

#include <gtest/gtest.h>

using namespace stile::willow;
using namespace stile::test;

TEST(Compact, roundTripsAtEveryWidthAndBoundary) {
    for (unsigned width = 2; width <= 8; ++width) {
        for (unsigned bit = 0; bit < 64; ++bit) {
            for (const std::uint64_t value : {(1ULL << bit) - 1, 1ULL << bit, ~0ULL >> bit, (1ULL << bit) - 4}) {
                Bytes bytes;
                writeCompact(bytes, value, width);
                Reader in(bytes);
                EXPECT_EQ(*in.finish(in.compact(compactTag(value, width), width)), value);
            }
        }
    }
}

TEST(Path, encodesAsTheSpecificationSays) {
    Bytes bytes;
    writePath(bytes, path("/blog/ideas/fun"));
    EXPECT_EQ(toHex(bytes), "c30c04626c6f6705696465617366756e");
}

TEST(Path, isAPrefixByWholeComponents) {
    EXPECT_TRUE(path("/a/b").isPrefixOf(path("/a/b/c")));
    EXPECT_FALSE(path("/a/b").isPrefixOf(path("/a/bc")));
    EXPECT_TRUE(Path().isPrefixOf(path("a")));
    EXPECT_EQ(path("a/b/c").prefix(2), path("a/b"));
}

TEST(Path, ignoresOuterSlashesAndKeepsEmptyComponents) {
    EXPECT_EQ(path("a/b"), path("/a/b/"));
    EXPECT_TRUE(path("/").empty());
    EXPECT_EQ(path("a//b").size(), 3);
    EXPECT_EQ(path("a%2Fb%ff").components().front(), "a/b\xff");
    EXPECT_EQ(parsePath("50%").error().fault, Fault::BadEscape);
    EXPECT_EQ(parsePath("%zz").error().fault, Fault::BadEscape);
}

TEST(Path, refusesOneByteOrComponentPastTheLimit) {
    EXPECT_TRUE(parsePath(std::string(4096, 'a')));
    EXPECT_EQ(parsePath(std::string(4097, 'a')).error().fault, Fault::PathTooLong);
    EXPECT_EQ(parsePath(std::string(4097, '/'))->size(), 4096);
    EXPECT_EQ(parsePath(std::string(4098, '/')).error().fault, Fault::PathTooLong);
}

TEST(Area, roundTripsInBytesAndText) {
    Dice dice(1);
    for (int round = 0; round < 3000; ++round) {
        const Area outer = dice.areaInside({});
        const Area inner = dice.areaInside(outer);
        Bytes bytes;
        writeAreaIn(bytes, inner, outer);
        Reader in(bytes);
        ASSERT_EQ(*in.finish(readAreaIn(in, outer)), inner);
        ASSERT_EQ(path(toText(inner.path)), inner.path);
        ASSERT_EQ(intersection(outer, inner), inner);
    }
}

TEST(Entry, roundTripsAndNoticesEveryCut) {
    const Entry entry{{{1}}, {{2}}, path("a//b"), {~0ULL}, 300, william3({})};
    const Bytes bytes = encode(entry);
    EXPECT_EQ(*decodeEntry(bytes), entry);
    for (std::size_t length = 0; length < bytes.size(); ++length) {
        EXPECT_EQ(decodeEntry(ByteView(bytes).first(length)).error().fault, Fault::Incomplete);
    }
}

TEST(NamespaceId, needsNoSignButRefusesTheWrongOne) {
    const std::string even(64, '2');
    EXPECT_EQ(toText(parseNamespaceId(even).value()), '+' + even);
    EXPECT_TRUE(parseNamespaceId('+' + even));
    EXPECT_FALSE(parseNamespaceId('-' + even));
}
