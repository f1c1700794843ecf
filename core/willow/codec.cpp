#include "willow/codec.h"

#include <limits>

namespace stile::willow {
namespace {

constexpr unsigned subspaceDiffers = 0x80;
constexpr unsigned endIsOpen = 0x40;
constexpr unsigned startFromStart = 0x20;
constexpr unsigned endFromStart = 0x10;

struct Offset {
    std::uint64_t value;
    bool fromStart;
};

Offset offsetOf(Timestamp time, const TimeRange& outer) {
    const std::uint64_t up = time.micros - outer.start.micros;
    if (!outer.end || up < outer.end->micros - time.micros) {
        return {up, true};
    }
    return {outer.end->micros - time.micros, false};
}

Timestamp resolve(Reader& in, Offset offset, const TimeRange& outer) {
    if (offset.fromStart && offset.value <= std::numeric_limits<std::uint64_t>::max() - outer.start.micros) {
        return {outer.start.micros + offset.value};
    }
    if (!offset.fromStart && outer.end && offset.value <= outer.end->micros) {
        return {outer.end->micros - offset.value};
    }
    in.fail(Fault::MalformedArea);
    return {};
}

} // namespace

void writePath(Bytes& out, const Path& path, std::size_t skip) {
    // Most steps of a chain leave the path as it is.
    if (skip == path.size()) {
        out.push_back(0);
        return;
    }
    const auto all = path.components();
    const auto components = std::span(all).subspan(skip);
    std::size_t total = 0;
    for (const std::string_view component : components) {
        total += component.size();
    }
    out.push_back(static_cast<std::uint8_t>(compactTag(total, 4) << 4 | compactTag(components.size(), 4)));
    writeCompact(out, total, 4);
    writeCompact(out, components.size(), 4);
    for (const std::string_view& component : components) {
        if (&component != &components.back()) {
            writeStandalone(out, component.size());
        }
        append(out, bytesOf(component));
    }
}

Path readPath(Reader& in, const Path& prefix) {
    const unsigned header = in.byte();
    if (header == 0) {
        return prefix;
    }
    std::uint64_t left = in.compact(header >> 4, 4);
    const std::uint64_t count = in.compact(header, 4);
    if (left > Path::maxBytes || count > Path::maxComponents) {
        in.fail(Fault::PathTooLong);
    } else if (count == 0 && left > 0) {
        in.fail(Fault::MalformedPath);
    }
    // The last component takes what is left. It is often the only one, which then needs no list.
    std::vector<std::string_view> components;
    while (in.ok() && components.size() + 1 < count) {
        const std::uint64_t length = in.standalone();
        if (length > left) {
            in.fail(Fault::MalformedPath);
        }
        components.push_back(textOf(in.take(length)));
        left -= length;
    }
    const std::string_view last = textOf(in.take(left));
    if (count > 1) {
        components.push_back(last);
    }
    auto path = count == 1 ? prefix.appended(last) : prefix.appended(components);
    if (!path) {
        in.fail(path.error().fault);
        return {};
    }
    return std::move(*path);
}

void writeAreaIn(Bytes& out, const Area& inner, const Area& outer) {
    const bool narrowsSubspace = inner.subspace && !outer.subspace;
    const Offset start = offsetOf(inner.times.start, outer.times);
    const Offset end = inner.times.end ? offsetOf(*inner.times.end, outer.times) : Offset{0, false};
    out.push_back(static_cast<std::uint8_t>((narrowsSubspace ? subspaceDiffers : 0) |
                                            (inner.times.end ? 0 : endIsOpen) | (start.fromStart ? startFromStart : 0) |
                                            (end.fromStart ? endFromStart : 0) |
                                            unsigned{compactTag(start.value, 2)} << 2 | compactTag(end.value, 2)));
    if (narrowsSubspace) {
        append(out, inner.subspace->bytes);
    }
    writeCompact(out, start.value, 2);
    if (inner.times.end) {
        writeCompact(out, end.value, 2);
    }
    writePath(out, inner.path, outer.path.size());
}

TimeRange readTimesAgainst(Reader& in, unsigned header, bool open, const TimeRange& outer) {
    TimeRange times;
    times.start = resolve(in, {in.compact(header >> 2, 2), (header & startFromStart) != 0}, outer);
    if (!open) {
        times.end = resolve(in, {in.compact(header, 2), (header & endFromStart) != 0}, outer);
    }
    return times;
}

Area readAreaIn(Reader& in, const Area& outer) {
    const unsigned header = in.byte();
    const bool open = (header & endIsOpen) != 0;
    if (open && (header & endFromStart) != 0) {
        in.fail(Fault::MalformedArea);
    }
    Area inner;
    inner.subspace = (header & subspaceDiffers) != 0 ? in.fixed<UserKey>() : outer.subspace;
    inner.times = readTimesAgainst(in, header, open, outer.times);
    inner.path = readPath(in, outer.path);
    if (const auto inside = checkInside(inner, outer); !inside) {
        in.fail(inside.error().fault);
    }
    return inner;
}

Bytes encode(const Entry& entry) {
    Bytes out;
    append(out, entry.namespaceId.bytes);
    append(out, entry.subspace.bytes);
    writePath(out, entry.path);
    writeStandalone(out, entry.timestamp.micros);
    writeStandalone(out, entry.payloadLength);
    append(out, entry.payloadDigest.bytes);
    return out;
}

Result<Entry> decodeEntry(ByteView bytes) {
    Reader in(bytes);
    // A braced list is evaluated from left to right.
    return in.finish(Entry{in.fixed<NamespaceId>(),
                           in.fixed<UserKey>(),
                           readPath(in),
                           {in.standalone()},
                           in.standalone(),
                           in.fixed<Digest>()});
}

} // namespace stile::willow
