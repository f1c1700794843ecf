#include "support/drops.h"

#include "meadowcap/codec.h"
#include "support/disk.h"
#include "willow/codec.h"
#include "words/basics.h"

namespace stile::test {
namespace {

using namespace willow;
using namespace meadowcap;

/// Both offsets count from the outer start: legal, though not always shortest.
void writePrivateArea(Bytes& out, const Area& area, const Area& outer, const Entry& entry) {
    const std::uint64_t start = area.times.start.micros - outer.times.start.micros;
    const std::uint64_t end = area.times.end ? area.times.end->micros - outer.times.start.micros : 0;
    const bool differs = area.subspace != outer.subspace;
    out.push_back(static_cast<std::uint8_t>((differs ? 0x80 : 0) | (area.subspace ? 0 : 0x40) | 0x20 |
                                            (area.times.end ? 0x10 : 0) | compactTag(start, 2) << 2 |
                                            compactTag(end, 2)));
    if (differs && area.subspace) {
        append(out, area.subspace->bytes);
    }
    writeCompact(out, start, 2);
    if (area.times.end) {
        writeCompact(out, end, 2);
    }
    if (entry.path.size() > outer.path.size()) {
        writeStandalone(out, area.path.size());
    }
    if (area.path.size() == entry.path.size()) {
        writePath(out, area.path, area.path.size());
    }
}

} // namespace

void DropWriter::writeChain(const SignedEntry& claim) {
    const UncheckedCapability& chain = claim.capability;
    const bool related = previous_ && previous_->capability.firstUser == chain.firstUser &&
                         previous_->capability.initialAuthorisation == chain.initialAuthorisation;
    const std::size_t shared = related
                                   ? std::ranges::mismatch(chain.delegations, previous_->capability.delegations).in1 -
                                         chain.delegations.begin()
                                   : 0;
    const std::size_t sharing = related ? shared + 1 : 0;
    out_.push_back(static_cast<std::uint8_t>((chain.initialAuthorisation ? 0x80 : 0) | compactTag(sharing, 3) << 4 |
                                             compactTag(chain.delegations.size(), 4)));
    writeCompact(out_, sharing, 3);
    writeCompact(out_, chain.delegations.size(), 4);
    if (chain.initialAuthorisation && !related) {
        append(out_, chain.firstUser.bytes);
        append(out_, chain.initialAuthorisation->bytes);
    }
    Area outer{.subspace = claim.entry.subspace};
    for (const Delegation& delegation : std::span(chain.delegations).subspan(shared)) {
        writePrivateArea(out_, delegation.area, outer, claim.entry);
        append(out_, delegation.receiver.bytes);
        append(out_, delegation.signature.bytes);
        outer = delegation.area;
    }
}

void DropWriter::add(const SignedEntry& claim) {
    const Entry& entry = claim.entry;
    out_.push_back(static_cast<std::uint8_t>(0x70 | compactTag(entry.timestamp.micros, 2) << 2));
    append(out_, entry.namespaceId.bytes);
    append(out_, entry.subspace.bytes);
    writeStandalone(out_, 0);
    writePath(out_, entry.path);
    writeCompact(out_, entry.timestamp.micros, 2);
    writeStandalone(out_, entry.payloadLength);
    append(out_, entry.payloadDigest.bytes);
    writeChain(claim);
    append(out_, claim.signature.bytes);
    previous_ = claim;
}

void DropWriter::add(const SignedEntry& claim, ByteView payload) {
    const std::size_t header = out_.size();
    add(claim);
    out_[header] |= 1;
    append(out_, payload);
}

QByteArray DropWriter::finished() const {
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
