#include "willow/bytes.h"

namespace stile::willow {
namespace {

constexpr std::string_view digits = "0123456789abcdef";
constexpr std::uint8_t notADigit = 0xff;

constexpr auto digitValues = [] {
    std::array<std::uint8_t, 256> values{};
    values.fill(notADigit);
    for (std::uint8_t value = 0; value < 16; ++value) {
        values[static_cast<std::uint8_t>(digits[value])] = value;
        values[static_cast<std::uint8_t>("0123456789ABCDEF"[value])] = value;
    }
    return values;
}();

} // namespace

std::string toHex(ByteView bytes) {
    std::string text;
    text.reserve(bytes.size() * 2);
    for (const std::uint8_t byte : bytes) {
        text += digits[byte >> 4];
        text += digits[byte & 15];
    }
    return text;
}

std::optional<Bytes> fromHex(std::string_view text) {
    if (text.size() % 2 != 0) {
        return std::nullopt;
    }
    const ByteView input = bytesOf(text);
    Bytes bytes(text.size() / 2);
    std::uint8_t seen = 0;
    std::size_t at = 0;
    for (std::uint8_t& byte : bytes) {
        const std::uint8_t high = digitValues[input[at++]];
        const std::uint8_t low = digitValues[input[at++]];
        seen |= high | low;
        byte = static_cast<std::uint8_t>(high << 4 | low);
    }
    if (seen == notADigit) {
        return std::nullopt;
    }
    return bytes;
}

} // namespace stile::willow
