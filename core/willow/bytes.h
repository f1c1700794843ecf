#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace stile::willow {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

[[nodiscard]] inline ByteView bytesOf(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

[[nodiscard]] inline std::string_view textOf(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline void append(Bytes& to, ByteView more) {
    to.insert(to.end(), more.begin(), more.end());
}

[[nodiscard]] std::string toHex(ByteView bytes);

/// Reads pairs of hex digits in either case, and nothing else. Not for secrets: its time depends on the digits.
[[nodiscard]] std::optional<Bytes> fromHex(std::string_view text);

/// `N` bytes with a meaning. The tag keeps a key from being passed where a digest is expected.
template <class Tag, std::size_t N>
struct Fixed {
    static constexpr std::size_t size = N;
    std::array<std::uint8_t, N> bytes{};

    [[nodiscard]] static std::optional<Fixed> from(ByteView view) {
        if (view.size() != N) {
            return std::nullopt;
        }
        Fixed value;
        std::ranges::copy(view, value.bytes.begin());
        return value;
    }

    [[nodiscard]] static std::optional<Fixed> parse(std::string_view hex) {
        const auto decoded = fromHex(hex);
        return decoded ? from(*decoded) : std::nullopt;
    }

    [[nodiscard]] std::string hex() const { return toHex(bytes); }

    auto operator<=>(const Fixed&) const = default;
};

} // namespace stile::willow

template <class Tag, std::size_t N>
struct std::hash<stile::willow::Fixed<Tag, N>> {
    std::size_t operator()(const stile::willow::Fixed<Tag, N>& value) const noexcept {
        return std::hash<std::string_view>{}(stile::willow::textOf(value.bytes));
    }
};
