#pragma once

// The seeded forest that the benchmark imports: one managed space, and grants up to eight deep.

#include "words/basics.h"

namespace stile::bench {

inline constexpr std::size_t deepest = 8;

/// One chain a line in hex, in no order. With the owner's two first links, it has up to `grants + 2` signatures.
void writeForest(const QString& file, std::size_t grants);

/// A home whose identity owns the forest's space and has saved some of its people, but knows no grant yet.
void makeHome(const QString& folder);

[[nodiscard]] NamespaceId forestSpace();

} // namespace stile::bench
