#pragma once

// WILLIAM3's compression function, for one input or for many side by side. Not part of the installed interface.

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace stile::willow::lanes {

using Label = std::array<std::uint32_t, 8>;

/// Whole chunks are hashed this many at a time.
inline constexpr std::size_t batchChunks = 64;

/// The label of a chunk of up to 1024 bytes.
[[nodiscard]] Label chunkLabel(const std::uint8_t* bytes, std::size_t length, bool root);

/// The label of an inner node with `length` payload bytes below it.
[[nodiscard]] Label parentLabel(const Label& left, const Label& right, std::uint64_t length, bool root);

/// One way to find the label of `batchChunks` whole chunks that are not the whole payload.
struct Kernel {
    std::string_view name;
    Label (*batchLabel)(const std::uint8_t* batch);
};

/// The kernels that this processor can run, fastest first. The last one is plain C++.
[[nodiscard]] const std::vector<Kernel>& kernels();

} // namespace stile::willow::lanes
