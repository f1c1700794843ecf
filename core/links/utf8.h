#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace stile::links {

/// Takes one code point off the front. Overlong forms, surrogates and cut sequences give nothing.
[[nodiscard]] std::optional<char32_t> takeCodePoint(std::string_view& text);
void appendCodePoint(std::string& text, char32_t point);

[[nodiscard]] constexpr bool isSurrogate(char32_t point) {
    return point >= 0xd800 && point <= 0xdfff;
}

} // namespace stile::links
