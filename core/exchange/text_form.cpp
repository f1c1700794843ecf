#include "exchange/text_form.h"

#include "exchange/envelope.h"
#include "exchange/unwrap.h"
#include "keys/statement.h"

namespace stile {
namespace {

constexpr std::string_view alphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
/// U is not in the alphabet, so this cannot come up earlier.
constexpr std::string_view endMark = "UU9";
constexpr std::size_t headerLength = 8;
constexpr std::size_t checksumSize = 5;
constexpr std::size_t openingLength = 16;
/// An end mark within this many characters of its place means a slip of the hand; further off, a missing piece.
constexpr std::size_t slip = 8;
constexpr std::uint8_t foreign = 0xff;

constexpr auto values = [] {
    std::array<std::uint8_t, 256> table{};
    table.fill(foreign);
    const auto set = [&](char c, std::size_t value) {
        table.at(static_cast<std::uint8_t>(c)) = table.at(static_cast<std::uint8_t>(c | 0x20)) =
            static_cast<std::uint8_t>(value);
    };
    for (std::size_t value = 0; value < alphabet.size(); ++value) {
        set(alphabet[value], value);
    }
    set('O', 0);
    set('I', 1);
    set('L', 1);
    return table;
}();

/// Five bits of form, 25 of length, and their remainder by a prime, which any one wrong character and any swap of two
/// neighbours changes.
std::string headerFor(std::uint64_t form, std::uint64_t length) {
    const std::uint64_t fields = form << 25 | length;
    const std::uint64_t checked = fields << 10 | fields % 1021;
    std::string header;
    for (int shift = 35; shift >= 0; shift -= 5) {
        header += alphabet[checked >> shift & 31];
    }
    return header;
}

std::string checksumOf(ByteView bytes) {
    return toBase32(ByteView(hashOf(bytes)).first(checksumSize));
}

struct Run {
    std::string characters;
    /// How many of the last characters stood together.
    std::size_t unbroken = 0;
};

Run collect(std::string_view text, std::size_t most) {
    Run run;
    std::size_t together = 0;
    for (const char c : text) {
        if (run.characters.size() == most) {
            break;
        }
        const std::uint8_t value = values.at(static_cast<std::uint8_t>(c));
        if (value == foreign && (c | 0x20) != 'u') {
            together = 0;
            continue;
        }
        run.characters += value == foreign ? 'U' : alphabet[value];
        run.unbroken = ++together;
    }
    return run;
}

struct Header {
    std::uint64_t form;
    std::size_t length;
};

std::optional<Header> headerIn(std::string_view text) {
    const std::string characters = collect(text, headerLength).characters;
    std::uint64_t fields = 0;
    for (const std::uint8_t byte : fromBase32(characters).value_or(Bytes())) {
        fields = fields << 8 | byte;
    }
    const Header header{fields >> 35, static_cast<std::size_t>(fields >> 10 & ((1U << 25) - 1))};
    const bool sound = header.form >= 1 && header.form <= 9 && characters == headerFor(header.form, header.length);
    return sound ? std::optional(header) : std::nullopt;
}

/// What identifies a broken text: its first characters, up to where a chat program shortened it.
std::string openingOf(std::string_view text, bool soundHeader) {
    text = text.substr(0, soundHeader ? std::min(text.find("..."), text.find("…")) : text.find_first_of(" \r\n.<]"));
    return collect(text, soundHeader ? openingLength : headerLength).characters;
}

Outcome<TextContent> readBody(std::string_view text, std::uint64_t form, std::size_t length) {
    if (length > maxEnvelopeSize) {
        return Cause::EnvelopeTooLarge;
    }
    const std::size_t markAt = openingLength + (((length * 8) + 4) / 5);
    const Run run = collect(text, markAt + endMark.size());
    const std::string_view all = run.characters;
    if (all.size() >= markAt) {
        auto bytes = fromBase32(all.substr(openingLength, markAt - openingLength));
        if (bytes && all.substr(headerLength, openingLength - headerLength) == checksumOf(*bytes)) {
            if (const std::string_view mark = all.substr(markAt); mark != endMark) {
                // Prose after a cut stands apart from it.
                const bool mistyped = mark.starts_with(endMark.substr(1)) ||
                                      (mark.size() == endMark.size() && run.unbroken > endMark.size());
                return mistyped ? Cause::Damaged : Cause::Incomplete;
            }
            if (form > static_cast<std::uint64_t>(Form::RecoveryKeys) &&
                form != static_cast<std::uint64_t>(Form::AppRequest)) {
                return Cause::NewerFormat;
            }
            return TextContent{static_cast<Form>(form), std::move(*bytes)};
        }
    }
    const std::size_t found = collect(text, markAt + endMark.size() + slip).characters.find(endMark, markAt - slip);
    return found == std::string::npos ? Cause::Incomplete : Cause::Damaged;
}

} // namespace

std::string toBase32(ByteView bytes) {
    std::string text;
    unsigned buffer = 0;
    unsigned bits = 0;
    for (const std::uint8_t byte : bytes) {
        buffer = buffer << 8 | byte;
        for (bits += 8; bits >= 5; bits -= 5) {
            text += alphabet[buffer >> (bits - 5) & 31];
        }
    }
    if (bits > 0) {
        text += alphabet[buffer << (5 - bits) & 31];
    }
    return text;
}

std::optional<Bytes> fromBase32(std::string_view text) {
    Bytes bytes;
    unsigned buffer = 0;
    unsigned bits = 0;
    for (const char c : text) {
        const std::uint8_t value = values.at(static_cast<std::uint8_t>(c));
        if (value == foreign) {
            return std::nullopt;
        }
        buffer = buffer << 5 | value;
        bits += 5;
        if (bits >= 8) {
            bits -= 8;
            bytes.push_back(static_cast<std::uint8_t>(buffer >> bits));
        }
    }
    return bits < 5 && (buffer & ((1U << bits) - 1)) == 0 ? std::optional(bytes) : std::nullopt;
}

QString spell(const TextContent& inText) {
    return "stile:" + QString::fromStdString(headerFor(static_cast<std::uint64_t>(inText.form), inText.bytes.size()) +
                                             checksumOf(inText.bytes) + toBase32(inText.bytes) + std::string(endMark));
}

bool startsWithHeader(std::string_view text) {
    return headerIn(text).has_value();
}

std::optional<Reading> readSpelt(std::string_view text) {
    const auto first = std::ranges::find_if(text, isAlphanumeric);
    if (first == text.end()) {
        return std::nullopt;
    }
    const std::string_view gap(text.begin(), first);
    const bool attached = gap.size() <= 2 && gap.find_first_of(" \t\r\n") == std::string_view::npos;
    // One run of prose in a thousand has a header's check by chance, but it starts with a space and a letter.
    const bool couldBeOne = attached || isDigit(*first);
    if (const auto header = headerIn(text)) {
        auto result = readBody(text, header->form, header->length);
        if (result || couldBeOne) {
            return Reading{result ? collect(text, openingLength).characters : openingOf(text, true), std::move(result)};
        }
    }
    if (const std::string all = couldBeOne ? collect(text, text.size()).characters : "";
        all.find(endMark) != std::string::npos) {
        return Reading{all.substr(0, openingLength), Cause::Damaged};
    }
    return attached && isDigit(*first) ? std::optional(Reading{openingOf(text, false), Cause::Incomplete})
                                       : std::nullopt;
}

} // namespace stile
