#include "fuzz/require.h"
#include "meadowcap/codec.h"

using namespace stile::meadowcap;
using stile::test::require;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const auto chain = decodeCapability({data, size});
    if (!chain) {
        require(chain.error().step <= maxDelegations, "a fault names a step that can exist");
        return 0;
    }
    const std::size_t steps = chain->delegations.size();
    require(steps <= maxDelegations, "a chain is within the limit");
    for (std::size_t step = 1; step <= steps; ++step) {
        require(chain->areaAt(step - 1).includes(chain->areaAt(step)), "no step widens the access");
        require(!chain->areaAt(step).times.empty(), "no step has empty dates");
    }

    const Bytes canonical = encode(*chain);
    const auto again = decodeCapability(canonical);
    require(again && *again == *chain, "the canonical bytes say the same");
    require(canonical.size() <= size, "the canonical bytes are the shortest");
    require(fingerprints(*again) == fingerprints(*chain), "fingerprints do not depend on the encoding");
    const auto cut = decodeCapability({data, size - 1});
    require(!cut && cut.error().fault == Fault::Incomplete, "a cut capability is incomplete");

    if (const auto valid = verify(*chain); !valid) {
        require(!checkStep(*chain, valid.error().step), "the step that is named fails by itself");
    } else if (steps > 0) {
        UncheckedCapability stolen = *chain;
        stolen.delegations.back().receiver.bytes[0] ^= 1;
        require(!checkStep(stolen, steps), "the receiver is signed");
    }
    return 0;
}
