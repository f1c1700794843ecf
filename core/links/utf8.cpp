#include "links/utf8.h"

#include <array>
#include <bit>

namespace stile::links {

std::optional<char32_t> takeCodePoint(std::string_view& text) {
    if (text.empty()) {
        return std::nullopt;
    }
    const auto first = static_cast<unsigned char>(text.front());
    const auto ones = static_cast<std::size_t>(std::countl_one(first));
    const std::size_t length = ones == 0 ? 1 : ones;
    if (ones == 1 || ones > 4 || length > text.size()) {
        return std::nullopt;
    }
    char32_t point = first & (0x7fU >> ones);
    for (const char next : text.substr(1, length - 1)) {
        if ((next & 0xc0) != 0x80) {
            return std::nullopt;
        }
        point = point << 6 | (next & 0x3f);
    }
    constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    if (point < least.at(length) || point > 0x10ffff || isSurrogate(point)) {
        return std::nullopt;
    }
    text.remove_prefix(length);
    return point;
}

void appendCodePoint(std::string& text, char32_t point) {
    const int more = int{point >= 0x80} + int{point >= 0x800} + int{point >= 0x10000};
    text += static_cast<char>((more == 0 ? 0 : 0xff80U >> more) | point >> (6 * more));
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6) {
        text += static_cast<char>(0x80 | (point >> shift & 0x3f));
    }
}

} // namespace stile::links
