#include "support/drops.h"

#include "meadowcap/codec.h"
#include "support/disk.h"
#include "willow/codec.h"
#include "words/basics.h"

namespace stile::test {

using namespace willow;
using namespace meadowcap;

void DropBuilder::add(const SignedEntry& claim) {
    append(out_, encodeInDrop(claim, std::exchange(previous_, claim), false));
}

void DropBuilder::add(const SignedEntry& claim, ByteView payload) {
    append(out_, encodeInDrop(claim, std::exchange(previous_, claim), true));
    append(out_, payload);
}

QByteArray DropBuilder::finished() const {
    return byteArray(out_) + '\0';
}

std::string listDrop(const QByteArray& drop, std::size_t piece) {
    ByteView rest = viewOf(drop);
    DropReader reader([&](std::span<std::uint8_t> room) {
        const std::size_t count = std::min({room.size(), rest.size(), piece});
        std::ranges::copy(rest.first(count), room.begin());
        rest = rest.subspan(count);
        return count;
    });
    constexpr std::array states{"absent", "partial", "whole", "wrong"};
    std::string listing;
    auto item = reader.next();
    for (; item && *item; item = reader.next()) {
        const SignedEntry& claim = (*item)->claim;
        listing += checkAuthorised(claim)
                       ? toHex(encode(claim.entry)) + ' ' + toHex(encode(claim.capability)) + ' ' +
                             claim.signature.hex() + ' ' + states.at(static_cast<std::size_t>((*item)->payload)) + '\n'
                       : "refused\n";
    }
    return item ? listing : listing + "unreadable\n";
}

QByteArray dropFixture(const char* name) {
    return contentOf(QString(STILE_SOURCE_DIR "/tests/fixtures/drops/") + name);
}

} // namespace stile::test
