#pragma once

// Undoes what mail, chat exports and the web do to a text. Each takes one pass, and leaves alone what it does not know.

#include <optional>
#include <string>
#include <string_view>

namespace stile {

[[nodiscard]] std::string withoutQuotedPrintable(std::string_view text);
[[nodiscard]] std::string withoutPercentEscapes(std::string_view text);
/// As in a JSON string.
[[nodiscard]] std::string withoutBackslashEscapes(std::string_view text);
/// Drops each tag unless `keep` says otherwise.
[[nodiscard]] std::string withoutTags(std::string_view text, bool (*keep)(std::string_view tag));
/// An entity that is no part of any address becomes a space.
[[nodiscard]] std::string withoutEntities(std::string_view text);
/// Word writes `"address#fragment"` as `"address" \l "fragment"`.
[[nodiscard]] std::string withFieldFragments(std::string_view text);
/// Undoes typesetting: ligatures, wide letters and the times sign become ASCII, and any dash one hyphen.
[[nodiscard]] std::string withPlainLetters(std::string_view text);
/// Without space, line breaks, the marks of quoted lines, backslashes and all that is not ASCII.
[[nodiscard]] std::string runTogether(std::string_view text);

[[nodiscard]] std::string utf8Of(char32_t code);
[[nodiscard]] std::string replacedAll(std::string_view text, std::string_view from, std::string_view to);

/// Calls `undo(after, plain)` at each `escape`. It returns how many characters of `after` it used, or nothing if the
/// escape stands for itself.
template <class Undo>
[[nodiscard]] std::string rewritten(std::string_view text, std::string_view escape, const Undo& undo) {
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t at = text.find(escape); at != std::string_view::npos; at = text.find(escape)) {
        plain += text.substr(0, at);
        text.remove_prefix(at + escape.size());
        if (const std::optional<std::size_t> used = undo(text, plain)) {
            text.remove_prefix(*used);
        } else {
            plain += escape;
        }
    }
    plain += text;
    return plain;
}

[[nodiscard]] constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

[[nodiscard]] constexpr bool isAlphanumeric(char c) {
    return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

} // namespace stile
