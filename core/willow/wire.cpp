#include "willow/wire.h"

namespace stile::willow {
namespace {

constexpr unsigned topTag(unsigned width) {
    return (1U << width) - 1;
}

/// The four highest tags stand for 1, 2, 4 and 8 bytes; a lower one is the value itself.
unsigned bytesAfter(unsigned tag, unsigned width) {
    const unsigned below = topTag(width) - tag;
    return below < 4 ? 8U >> below : 0;
}

} // namespace

std::uint8_t compactTag(std::uint64_t value, unsigned width) {
    const unsigned oneByte = topTag(width) - 3;
    if (value < oneByte) {
        return static_cast<std::uint8_t>(value);
    }
    unsigned tag = oneByte;
    while (tag < topTag(width) && value >> (8 * bytesAfter(tag, width)) != 0) {
        ++tag;
    }
    return static_cast<std::uint8_t>(tag);
}

void writeCompact(Bytes& out, std::uint64_t value, unsigned width) {
    for (unsigned left = bytesAfter(compactTag(value, width), width); left > 0; --left) {
        out.push_back(static_cast<std::uint8_t>(value >> (8 * (left - 1))));
    }
}

void writeStandalone(Bytes& out, std::uint64_t value) {
    out.push_back(compactTag(value, 8));
    writeCompact(out, value, 8);
}

void Reader::fail(Fault fault) {
    if (!error_) {
        error_ = Error{fault, step_};
    }
}

ByteView Reader::take(std::uint64_t count) {
    if (count > rest_.size()) {
        fail(Fault::Incomplete);
    }
    if (error_) {
        return {};
    }
    const ByteView taken = rest_.first(count);
    rest_ = rest_.subspan(count);
    return taken;
}

std::uint8_t Reader::byte() {
    const ByteView taken = take(1);
    return taken.empty() ? 0 : taken.front();
}

std::uint64_t Reader::compact(unsigned tag, unsigned width) {
    tag &= topTag(width);
    const unsigned count = bytesAfter(tag, width);
    if (count == 0) {
        return tag;
    }
    std::uint64_t value = 0;
    for (const std::uint8_t next : take(count)) {
        value = value << 8 | next;
    }
    return value;
}

} // namespace stile::willow
