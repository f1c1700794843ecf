#include "meadowcap/drop.h"

#include "willow/codec.h"

#include <bit>

namespace stile::meadowcap {
namespace {

using willow::Entry;
using willow::Path;
using willow::Reader;
using willow::William3;

constexpr std::size_t blockSize = 1 << 18;
constexpr std::uint64_t labelSize = 32;

/// Willow'25's default namespace and subspace, against which the first entry is encoded.
constexpr std::string_view defaultId = "934e6021339e1f013ba94900edc25d8d74c0b4e573768910ae0f507d8c817318";

/// A path that is known to be related to `entryPath`, and to start with `outer`.
Path readPrivatePath(Reader& in, const Path& entryPath, const Path& outer) {
    if (entryPath.size() <= outer.size()) {
        return readPath(in, outer);
    }
    const std::uint64_t shared = in.standalone();
    if (shared < outer.size()) {
        in.fail(Fault::MalformedDrop);
    }
    return shared < entryPath.size() ? entryPath.prefix(shared) : readPath(in, entryPath);
}

Area readPrivateArea(Reader& in, const Entry& entry, const Area& outer) {
    const unsigned header = in.byte();
    Area area;
    if ((header & 0x40) == 0) {
        area.subspace = (header & 0x80) != 0 ? in.fixed<UserKey>() : outer.subspace;
    }
    area.times = readTimesAgainst(in, header, !outer.times.end && (header & 0x10) == 0, outer.times);
    area.path = readPrivatePath(in, entry.path, outer.path);
    return area;
}

UncheckedCapability readRelativeCapability(Reader& in, const Entry& entry, const UncheckedCapability& prior) {
    const unsigned header = in.byte();
    // 0 if nothing is shared with the prior capability; else one more than the number of shared delegations.
    const std::uint64_t sharing = in.compact(header >> 4, 3);
    const std::uint64_t count = in.compact(header, 4);
    const std::uint64_t shared = sharing == 0 ? 0 : sharing - 1;
    const bool owned = (header & 0x80) != 0;
    UncheckedCapability chain{Mode::Write, entry.namespaceId, entry.subspace};
    if (count > maxDelegations) {
        in.fail(Fault::TooManyDelegations);
    } else if (shared > std::min<std::uint64_t>(count, prior.delegations.size()) ||
               (owned && sharing > 0 && !prior.initialAuthorisation)) {
        in.fail(Fault::MalformedDrop);
    }
    if (!in.ok()) {
        return chain;
    }
    if (owned) {
        chain.firstUser = sharing > 0 ? prior.firstUser : in.fixed<UserKey>();
        chain.initialAuthorisation = sharing > 0 ? prior.initialAuthorisation : in.fixed<Signature>();
    }
    chain.delegations.assign(prior.delegations.begin(),
                             prior.delegations.begin() + static_cast<std::ptrdiff_t>(shared));
    // The text measures the first new area against the last shared one. The crate starts afresh, and is followed here.
    Area outer{.subspace = entry.subspace};
    while (chain.delegations.size() < count && in.ok()) {
        outer = readPrivateArea(in, entry, outer);
        chain.delegations.push_back({outer, in.fixed<UserKey>(), in.fixed<Signature>()});
    }
    return chain;
}

SignedEntry readRelativeEntry(Reader& in, unsigned header, const SignedEntry& previous) {
    Entry entry;
    entry.namespaceId = (header & 0x20) != 0 ? in.fixed<NamespaceId>() : previous.entry.namespaceId;
    entry.subspace = (header & 0x10) != 0 ? in.fixed<UserKey>() : previous.entry.subspace;
    const std::uint64_t shared = in.standalone();
    if (shared > previous.entry.path.size()) {
        in.fail(Fault::MalformedDrop);
    }
    entry.path = readPath(in, previous.entry.path.prefix(shared));
    entry.timestamp = {in.compact(header >> 2, 2)};
    entry.payloadLength = in.standalone();
    entry.payloadDigest = in.fixed<willow::Digest>();
    return {entry, readRelativeCapability(in, entry, previous.capability), in.fixed<Signature>()};
}

} // namespace

/// The payload of one entry, in chunks.
struct DropReader::Slices {
    std::uint64_t bytes = 0;
    std::uint64_t chunks = 0;
    std::uint64_t begin = 0;
    std::uint64_t end = 0;
    std::uint64_t previousEnd = 0;
    /// What the next offset counts from. Unlike `end`, an empty slice moves it.
    std::uint64_t position = 0;
    /// Hashes as long as no chunk has been left out.
    std::optional<William3> hasher = William3();
};

DropReader::DropReader(Fill fill, Watch watch) : fill_(std::move(fill)), watch_(std::move(watch)) {
    previous_.entry.namespaceId = *NamespaceId::parse(defaultId);
    previous_.entry.subspace = *UserKey::parse(defaultId);
}

bool DropReader::refill(std::size_t wanted) {
    buffer_.erase(buffer_.begin(), buffer_.begin() + static_cast<std::ptrdiff_t>(std::exchange(at_, 0)));
    const std::size_t had = buffer_.size();
    buffer_.resize(had + wanted);
    // A pipe gives little at a time, and every return means parsing an unfinished entry again.
    std::size_t filled = had;
    for (std::size_t got = 1; got > 0 && filled < buffer_.size(); filled += got) {
        got = fill_(std::span(buffer_).subspan(filled));
    }
    buffer_.resize(filled);
    return filled > had;
}

/// Tries again with more bytes until `parseSome` has enough. The limits on paths and chains bound how many that is.
template <class Parse>
bool DropReader::parse(const Parse& parseSome) {
    while (!error_) {
        Reader in(ByteView(buffer_).subspan(at_));
        parseSome(in);
        if (in.ok()) {
            at_ = buffer_.size() - in.remaining();
            return true;
        }
        if (in.error()->fault != Fault::Incomplete || !refill(std::max(blockSize, buffer_.size() - at_))) {
            error_ = in.error();
        }
    }
    return false;
}

void DropReader::pass(std::uint64_t count, William3* hasher) {
    while (count > 0 && !error_) {
        if (at_ == buffer_.size() && !refill(blockSize)) {
            error_ = Error{Fault::Incomplete};
        }
        const ByteView some = ByteView(buffer_).subspan(at_, std::min<std::uint64_t>(count, buffer_.size() - at_));
        if (hasher != nullptr) {
            hasher->update(some);
        }
        if (hasher != nullptr && watch_) {
            watch_(previous_, some);
        }
        at_ += some.size();
        count -= some.size();
    }
}

/// A slice stream visits the hash tree from the top. A node gives the label of any child that lies outside the slice,
/// unless the slice before has been through that node already.
void DropReader::walk(Slices& slices, std::uint64_t low, std::uint64_t high) {
    if (high <= slices.begin || low >= slices.end) {
        return;
    }
    if (low >= slices.begin && high <= slices.end) {
        const std::uint64_t last = high == slices.chunks ? slices.bytes : high * William3::chunkSize;
        pass(last - (low * William3::chunkSize), slices.hasher ? &*slices.hasher : nullptr);
        return;
    }
    const std::uint64_t split = low + std::bit_floor(high - low - 1);
    if (slices.previousEnd <= low && (slices.begin >= split || slices.end <= split)) {
        pass(labelSize, nullptr);
    }
    walk(slices, low, split);
    walk(slices, split, high);
}

void DropReader::readSlice(Slices& slices, std::uint64_t gap, std::uint64_t length) {
    if (gap > slices.chunks - slices.position || length > slices.chunks - slices.position - gap) {
        error_ = Error{Fault::MalformedDrop};
        return;
    }
    slices.position += gap + length;
    if (length > 0) {
        slices.previousEnd = slices.end;
        slices.begin = slices.position - length;
        slices.end = slices.position;
        if (slices.begin > slices.previousEnd) {
            slices.hasher.reset();
        }
        walk(slices, 0, slices.chunks);
    }
}

DropItem::Payload DropReader::readPayload(unsigned mode) {
    const std::uint64_t bytes = previous_.entry.payloadLength;
    Slices slices{bytes, bytes == 0 ? 1 : ((bytes - 1) / William3::chunkSize) + 1};
    std::uint64_t gap = 0;
    std::uint64_t length = slices.chunks;
    if (mode == 1 || (mode == 2 && parse([&](Reader& in) { length = in.standalone(); }))) {
        readSlice(slices, 0, length);
    }
    const auto sliceHeader = [&](Reader& in) {
        const unsigned header = in.byte();
        gap = in.compact(header >> 4, 3);
        length = in.compact(header, 4);
    };
    while (mode == 3 && (at_ < buffer_.size() || refill(blockSize)) && (buffer_[at_] & 0x80) != 0 &&
           parse(sliceHeader)) {
        readSlice(slices, gap, length);
    }
    if (error_ || slices.end < slices.chunks || !slices.hasher) {
        return slices.end == 0 ? DropItem::Payload::Absent : DropItem::Payload::Partial;
    }
    return slices.hasher->finish() == previous_.entry.payloadDigest ? DropItem::Payload::Whole
                                                                    : DropItem::Payload::WrongDigest;
}

Result<std::optional<DropItem>> DropReader::next() {
    unsigned header = 0;
    SignedEntry claim;
    const bool read = parse([&](Reader& in) {
        header = in.byte();
        if ((header & 0xc0) == 0x40) {
            claim = readRelativeEntry(in, header, previous_);
        } else if (header != 0) {
            in.fail(Fault::MalformedDrop);
        }
    });
    if (!read) {
        return *error_;
    }
    if (header == 0) {
        if (at_ < buffer_.size() || refill(1)) {
            return error_.emplace(Fault::TrailingBytes);
        }
        return std::optional<DropItem>();
    }
    previous_ = claim;
    return std::optional(DropItem{std::move(claim), readPayload(header & 3)});
}

} // namespace stile::meadowcap
