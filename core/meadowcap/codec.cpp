#include "meadowcap/codec.h"

#include "meadowcap/shape.h"
#include "willow/codec.h"

#include <sodium.h>

namespace stile::meadowcap {
namespace {

using willow::append;

constexpr unsigned ownedBit = 0x80;
constexpr unsigned writeBit = 0x40;
constexpr unsigned countWidth = 6;

void writeBeginning(Bytes& out, const UncheckedCapability& chain, std::size_t count) {
    out.push_back(static_cast<std::uint8_t>((chain.initialAuthorisation ? ownedBit : 0) |
                                            (chain.mode == Mode::Write ? writeBit : 0) |
                                            willow::compactTag(count, countWidth)));
    append(out, chain.namespaceId.bytes);
    append(out, chain.firstUser.bytes);
    if (chain.initialAuthorisation) {
        append(out, chain.initialAuthorisation->bytes);
    }
    willow::writeCompact(out, count, countWidth);
}

/// Like `areaAt(step - 1)`, without the copy, whose count of references is costly among threads.
const Area* areaBefore(const UncheckedCapability& chain, std::size_t step, const Area& first) {
    return step == 1 ? &first : &chain.delegations[step - 2].area;
}

void writeDelegation(Bytes& out, const UncheckedCapability& chain, std::size_t step, const Area& first) {
    const Delegation& delegation = chain.delegations[step - 1];
    willow::writeAreaIn(out, delegation.area, *areaBefore(chain, step, first));
    append(out, delegation.receiver.bytes);
    append(out, delegation.signature.bytes);
}

} // namespace

Bytes encode(const UncheckedCapability& chain) {
    const Area first = chain.areaAt(0);
    Bytes out;
    writeBeginning(out, chain, chain.delegations.size());
    for (std::size_t step = 1; step <= chain.delegations.size(); ++step) {
        writeDelegation(out, chain, step, first);
    }
    return out;
}

UncheckedCapability readCapability(willow::Reader& in) {
    in.atStep(0);
    const unsigned header = in.byte();
    UncheckedCapability chain;
    chain.mode = (header & writeBit) != 0 ? Mode::Write : Mode::Read;
    chain.namespaceId = in.fixed<NamespaceId>();
    chain.firstUser = in.fixed<UserKey>();
    if ((header & ownedBit) != 0) {
        chain.initialAuthorisation = in.fixed<Signature>();
    }
    const std::uint64_t count = in.compact(header, countWidth);
    if (count > maxDelegations) {
        in.fail(Fault::TooManyDelegations);
        return chain;
    }
    const Area first = chain.areaAt(0);
    chain.delegations.reserve(std::min<std::size_t>(count, in.remaining() / Signature::size));
    for (std::size_t step = 1; step <= count && in.ok(); ++step) {
        in.atStep(step);
        chain.delegations.push_back(
            {willow::readAreaIn(in, *areaBefore(chain, step, first)), in.fixed<UserKey>(), in.fixed<Signature>()});
    }
    sharePaths(chain);
    return chain;
}

Result<UncheckedCapability> decodeCapability(ByteView bytes) {
    willow::Reader in(bytes);
    return in.finish(readCapability(in));
}

std::vector<Fingerprint> fingerprints(const UncheckedCapability& chain) {
    willow::needSodium();
    std::vector<Fingerprint> all(chain.delegations.size() + 1);
    const Area first = chain.areaAt(0);
    Bytes message;
    message.reserve(256);
    for (std::size_t step = 0; step < all.size(); ++step) {
        message.assign(1, step == 0 ? 0 : 1);
        if (step == 0) {
            writeBeginning(message, chain, 0);
        } else {
            append(message, all[step - 1].bytes);
            writeDelegation(message, chain, step, first);
        }
        crypto_generichash(all[step].bytes.data(), Fingerprint::size, message.data(), message.size(), nullptr, 0);
    }
    return all;
}

} // namespace stile::meadowcap
