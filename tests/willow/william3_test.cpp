#include "support/dice.h"
#include "willow/william3.h"
#include "willow/william3_lanes.h"
#include "willow/william3_parts.h"

#include <gtest/gtest.h>

using namespace stile::willow;

TEST(William3, everyKernelAgreesWithThePortableOne) {
    const Bytes bytes = stile::test::Dice(1).bytes((lanes::batchChunks * William3::chunkSize) + 1);
    ASSERT_EQ(lanes::kernels().back().name, "portable");
    for (const lanes::Kernel& kernel : lanes::kernels()) {
        // One byte in, so that no load is aligned.
        EXPECT_EQ(kernel.batchLabel(&bytes[1]), lanes::kernels().back().batchLabel(&bytes[1])) << kernel.name;
    }
}

TEST(William3, doesNotDependOnHowTheInputIsCut) {
    stile::test::Dice dice(2);
    for (const std::size_t length : {1024, 65536, 65537, 131072, 400'000}) {
        const Bytes payload = dice.bytes(length);
        William3 hasher;
        for (ByteView rest = payload; !rest.empty();) {
            const std::size_t count = std::min<std::size_t>(rest.size(), dice.upTo(90'000));
            hasher.update(rest.first(count));
            rest = rest.subspan(count);
        }
        EXPECT_EQ(hasher.finish(), william3(payload));
    }
}

TEST(William3, partsGiveTheDigestOfTheWhole) {
    const Bytes all = stile::test::Dice(7).bytes((5 * hashedPartSize) + 70'000);
    for (const std::size_t length : {hashedPartSize + 1, hashedPartSize + 65'536, 2 * hashedPartSize,
                                     (3 * hashedPartSize) - 1, 4 * hashedPartSize, all.size()}) {
        const ByteView payload = ByteView(all).first(length);
        std::vector<PartLabel> parts;
        for (std::size_t at = 0; at < length; at += hashedPartSize) {
            parts.push_back(labelOfPart(payload.subspan(at, std::min(hashedPartSize, length - at))));
        }
        EXPECT_EQ(digestOfParts(parts, length), william3(payload)) << length;
    }
}
