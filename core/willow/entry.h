#pragma once

#include "willow/area.h"
#include "willow/william3.h"

namespace stile::willow {

/// Where a payload sits, and which one it is.
struct Entry {
    NamespaceId namespaceId;
    UserKey subspace;
    Path path;
    Timestamp timestamp;
    std::uint64_t payloadLength = 0;
    Digest payloadDigest;

    bool operator==(const Entry&) const = default;
};

} // namespace stile::willow
