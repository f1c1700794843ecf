#pragma once

// Bytes spelt as `stile:` and then letters and digits: a form digit, the length, a check of those two, a checksum, the
// bytes in Crockford's base32, and an end mark. The length and the end mark tell a cut text from a mistyped one.

#include "words/problem.h"

namespace stile {

/// What the bytes are. The numbers are sent.
enum class Form : std::uint8_t { Envelope = 1, Part = 2, RecoveryKeys = 3, AppRequest = 8 };

struct TextContent {
    Form form = Form::Envelope;
    Bytes bytes;

    bool operator==(const TextContent&) const = default;
};

/// With `stile:` in lower case and the rest in upper case.
[[nodiscard]] QString spell(const TextContent& inText);

/// What stands after one `stile:`.
struct Reading {
    /// Its first characters, which are the same for any copy of the same bytes.
    std::string opening;
    Outcome<TextContent> result;
};

/// Passes over whatever is not a letter or a digit. Empty if `text` is no attempt at the form, but prose.
[[nodiscard]] std::optional<Reading> readSpelt(std::string_view text);

/// Whether `text` starts with a form, a length and their check.
[[nodiscard]] bool startsWithHeader(std::string_view text);

/// Crockford's base32, in upper case.
[[nodiscard]] std::string toBase32(ByteView bytes);
/// Takes either case, and O, I and L for 0, 1 and 1.
[[nodiscard]] std::optional<Bytes> fromBase32(std::string_view text);

} // namespace stile
