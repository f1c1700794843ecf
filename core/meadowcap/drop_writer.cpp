#include "meadowcap/drop_writer.h"

#include "meadowcap/shape.h"
#include "willow/codec.h"

namespace stile::meadowcap {
namespace {

using willow::compactTag;
using willow::writeCompact;
using willow::writeStandalone;

/// Both offsets count from the outer start: legal, though not always shortest. The path is a prefix of the entry's.
void writePrivateArea(Bytes& out, const Area& area, const Area& outer, const willow::Entry& entry) {
    const std::uint64_t start = area.times.start.micros - outer.times.start.micros;
    const std::uint64_t end = area.times.end ? area.times.end->micros - outer.times.start.micros : 0;
    const bool differs = area.subspace != outer.subspace;
    out.push_back(static_cast<std::uint8_t>((differs ? 0x80 : 0) | (area.subspace ? 0 : 0x40) | 0x20 |
                                            (area.times.end ? 0x10 : 0) | compactTag(start, 2) << 2 |
                                            compactTag(end, 2)));
    if (differs && area.subspace) {
        willow::append(out, area.subspace->bytes);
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

void writeRelativeCapability(Bytes& out, const SignedEntry& claim, const UncheckedCapability* prior) {
    const UncheckedCapability& chain = claim.capability;
    const bool related = prior != nullptr && prior->namespaceId == chain.namespaceId &&
                         prior->firstUser == chain.firstUser &&
                         prior->initialAuthorisation == chain.initialAuthorisation;
    const std::size_t shared =
        related ? std::ranges::mismatch(chain.delegations, prior->delegations).in1 - chain.delegations.begin() : 0;
    const std::size_t sharing = related ? shared + 1 : 0;
    out.push_back(static_cast<std::uint8_t>((chain.initialAuthorisation ? 0x80 : 0) | compactTag(sharing, 3) << 4 |
                                            compactTag(chain.delegations.size(), 4)));
    writeCompact(out, sharing, 3);
    writeCompact(out, chain.delegations.size(), 4);
    if (chain.initialAuthorisation && !related) {
        willow::append(out, chain.firstUser.bytes);
        willow::append(out, chain.initialAuthorisation->bytes);
    }
    Area outer{.subspace = claim.entry.subspace};
    for (const Delegation& delegation : std::span(chain.delegations).subspan(shared)) {
        writePrivateArea(out, delegation.area, outer, claim.entry);
        willow::append(out, delegation.receiver.bytes);
        willow::append(out, delegation.signature.bytes);
        outer = delegation.area;
    }
}

Result<> checkFitsADrop(const SignedEntry& claim) {
    const auto& [entry, chain, signature] = claim;
    STILE_CHECK(checkShape(chain));
    if (chain.mode != Mode::Write) {
        return Error{Fault::WrongMode};
    }
    if (chain.namespaceId != entry.namespaceId) {
        return Error{Fault::OtherNamespace};
    }
    return chain.grantedArea().includesPlaceOf({entry.subspace, entry.path}) ? Result<>() : Error{Fault::OutsideArea};
}

} // namespace

Bytes encodeInDrop(const SignedEntry& claim, const std::optional<SignedEntry>& previous, bool withPayload) {
    const willow::Entry& entry = claim.entry;
    const bool newNamespace = !previous || previous->entry.namespaceId != entry.namespaceId;
    const bool newSubspace = !previous || previous->entry.subspace != entry.subspace;
    const auto names = entry.path.components();
    const auto before = previous ? previous->entry.path.components() : decltype(names)();
    const std::size_t shared = std::ranges::mismatch(names, before).in1 - names.begin();

    Bytes out{static_cast<std::uint8_t>(0x40 | (newNamespace ? 0x20 : 0) | (newSubspace ? 0x10 : 0) |
                                        compactTag(entry.timestamp.micros, 2) << 2 | (withPayload ? 1 : 0))};
    willow::append(out, newNamespace ? ByteView(entry.namespaceId.bytes) : ByteView());
    willow::append(out, newSubspace ? ByteView(entry.subspace.bytes) : ByteView());
    writeStandalone(out, shared);
    writePath(out, entry.path, shared);
    writeCompact(out, entry.timestamp.micros, 2);
    writeStandalone(out, entry.payloadLength);
    willow::append(out, entry.payloadDigest.bytes);
    writeRelativeCapability(out, claim, previous ? &previous->capability : nullptr);
    willow::append(out, claim.signature.bytes);
    return out;
}

Result<> DropWriter::start(const SignedEntry& claim, bool withPayload) {
    STILE_CHECK(endPayload());
    STILE_CHECK(checkFitsADrop(claim));
    sink_(encodeInDrop(claim, previous_, withPayload));
    previous_ = claim;
    if (withPayload) {
        hasher_.emplace();
        missing_ = claim.entry.payloadLength;
    }
    return {};
}

Result<> DropWriter::payload(ByteView bytes) {
    if (!hasher_ || bytes.size() > missing_) {
        return Error{Fault::WrongPayload};
    }
    hasher_->update(bytes);
    missing_ -= bytes.size();
    sink_(bytes);
    return {};
}

Result<> DropWriter::endPayload() {
    if (hasher_ && (missing_ > 0 || hasher_->finish() != previous_->entry.payloadDigest)) {
        return Error{Fault::WrongPayload};
    }
    hasher_.reset();
    return {};
}

Result<> DropWriter::finish() {
    STILE_CHECK(endPayload());
    sink_(Bytes{0});
    return {};
}

} // namespace stile::meadowcap
