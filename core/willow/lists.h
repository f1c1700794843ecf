#pragma once

// Counted lists and counted bytes, for Stile's own formats. Not part of the installed interface.

#include "willow/wire.h"

namespace stile::willow {

inline void writeCounted(Bytes& out, ByteView bytes) {
    writeStandalone(out, bytes.size());
    append(out, bytes);
}

inline ByteView readCounted(Reader& in) {
    return in.take(in.standalone());
}

template <class FixedType>
void writeList(Bytes& out, const std::vector<FixedType>& list) {
    writeStandalone(out, list.size());
    for (const FixedType& value : list) {
        append(out, value.bytes);
    }
}

/// `readOne` must take at least one byte, so that a false count ends with the bytes.
template <class ReadOne>
auto readEach(Reader& in, const ReadOne& readOne) {
    std::vector<decltype(readOne())> list;
    for (std::uint64_t count = in.standalone(); count > 0 && in.ok(); --count) {
        list.push_back(readOne());
    }
    return list;
}

template <class FixedType>
std::vector<FixedType> readList(Reader& in) {
    return readEach(in, [&] { return in.fixed<FixedType>(); });
}

} // namespace stile::willow
