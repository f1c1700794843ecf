#pragma once

// The Willow'25 encodings of paths, areas and entries. Writing is canonical; reading takes wider forms too.

#include "willow/entry.h"
#include "willow/wire.h"

namespace stile::willow {

/// Writes the components of `path` after the first `skip`.
void writePath(Bytes& out, const Path& path, std::size_t skip = 0);
/// Reads components and appends them to `prefix`.
[[nodiscard]] Path readPath(Reader& in, const Path& prefix = {});

/// `inner` must lie inside `outer`.
void writeAreaIn(Bytes& out, const Area& inner, const Area& outer);
/// Fails the reader unless the result lies inside `outer`.
[[nodiscard]] Area readAreaIn(Reader& in, const Area& outer);

/// Reads the two offsets of a relative time range. `header` has, from bit 5 down: start measured from the outer
/// start, end measured from the outer start, and two tags of two bits. The result may reach outside `outer`.
[[nodiscard]] TimeRange readTimesAgainst(Reader& in, unsigned header, bool open, const TimeRange& outer);

[[nodiscard]] Bytes encode(const Entry& entry);
[[nodiscard]] Result<Entry> decodeEntry(ByteView bytes);

} // namespace stile::willow
