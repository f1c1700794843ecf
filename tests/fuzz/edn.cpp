// All that a gate reads from strangers: EDN, then a grant step, a signed request and an address.

#include "fuzz/require.h"
#include "links/address.h"
#include "links/call.h"

using namespace stile::links;
using stile::test::require;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text = stile::willow::textOf({data, size});
    for (const auto& address : findLinks(text)) {
        require(!address || *findLinks(address->text()).at(0) == *address, "an address reads back as itself");
    }
    const auto value = edn::read(text);
    if (!value) {
        require(value.error().detail.starts_with("line "), "a refusal names a place");
        return 0;
    }
    const std::string written = edn::write(*value);
    const auto again = edn::read(written);
    require(again && *again == *value, "what is written reads back as the same value");
    require(edn::write(*again) == written, "writing is stable");

    if (const auto terms = readTerms(*value)) {
        const auto same = readTerms(ednOf(*terms));
        require(same && ednOf(*same) == ednOf(*terms), "a grant step is stored as it was understood");
    }
    const std::string forged = "Stile " + toBase64({data, size}) + '.' + toBase64(stile::willow::Signature().bytes);
    require(!readCall(forged, {}, ""), "no request passes without its signature");
    return 0;
}
