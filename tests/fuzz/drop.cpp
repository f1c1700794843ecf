#include "meadowcap/drop.h"
#include "fuzz/require.h"
#include "meadowcap/codec.h"

using namespace stile::meadowcap;
using stile::test::require;

namespace {

struct Content {
    std::vector<std::pair<SignedEntry, DropItem::Payload>> items;
    std::optional<Error> error;

    bool operator==(const Content&) const = default;
};

Content readAll(ByteView bytes, std::size_t atOnce) {
    const std::size_t size = bytes.size();
    DropReader reader([&](std::span<std::uint8_t> room) {
        const std::size_t count = std::min({room.size(), bytes.size(), atOnce});
        std::ranges::copy(bytes.first(count), room.begin());
        bytes = bytes.subspan(count);
        return count;
    });
    Content content;
    auto item = reader.next();
    for (; item && *item; item = reader.next()) {
        content.items.emplace_back((*item)->claim, (*item)->payload);
        require(content.items.size() * Signature::size <= size, "every entry takes bytes of its own");
    }
    if (item) {
        require(bytes.empty(), "a sound drop is read to its end");
    } else {
        content.error = item.error();
        require(!reader.next(), "nothing is read after a failure");
    }
    return content;
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const Content content = readAll({data, size}, size);
    require(content == readAll({data, size}, (size / 3) + 1), "it does not matter in what pieces a drop arrives");
    for (const auto& [claim, payload] : content.items) {
        require(claim.capability.delegations.size() <= maxDelegations, "a chain is within the limit");
        if (checkAuthorised(claim)) {
            const auto again = decodeCapability(encode(claim.capability));
            require(again && *again == claim.capability, "an authorising capability can be stored");
            require(again->grantedArea().includes(claim.entry.subspace, claim.entry.path, claim.entry.timestamp),
                    "an authorised entry lies inside the access");
        }
    }
    return 0;
}
