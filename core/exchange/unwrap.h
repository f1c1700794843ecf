#pragma once

// Undoes what mail, chat exports and the web do to a text. Each takes one pass, and leaves alone what it does not know.

#include <string>
#include <string_view>

namespace stile {

[[nodiscard]] std::string withoutQuotedPrintable(std::string_view text);
[[nodiscard]] std::string withoutPercentEscapes(std::string_view text);
/// As in a JSON string. What is not ASCII becomes a space.
[[nodiscard]] std::string withoutBackslashEscapes(std::string_view text);
/// Resolves entities, and drops each tag unless `keep` says otherwise. What is not ASCII becomes a space.
[[nodiscard]] std::string withoutMarkup(std::string_view text, bool (*keep)(std::string_view tag));

/// The decoded bodies and attachments of saved messages that are in base64.
[[nodiscard]] std::string base64Parts(std::string_view text);

[[nodiscard]] constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

[[nodiscard]] constexpr bool isAlphanumeric(char c) {
    return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

} // namespace stile
