#pragma once

// WILLIAM3 of a large payload in parts, which several threads can hash at once. Not part of the installed interface.

#include "willow/william3.h"

namespace stile::willow {

/// All parts but the last have this size.
inline constexpr std::size_t hashedPartSize = 1 << 18;
using PartLabel = std::array<std::uint32_t, 8>;

[[nodiscard]] PartLabel labelOfPart(ByteView part);
/// For a payload of `length` bytes, which has at least two parts.
[[nodiscard]] Digest digestOfParts(std::span<const PartLabel> parts, std::uint64_t length);

} // namespace stile::willow
