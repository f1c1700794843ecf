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
