#include "exchange/text_form.h"

#include "exchange/envelope.h"
#include "exchange/statement.h"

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

/// Five bits of form, 25 of length and ten of their hash.
std::string headerFor(std::uint64_t form, std::uint64_t length) {
    const auto bigEndian = [](std::uint64_t value) {
        Bytes bytes;
        for (int shift = 32; shift >= 0; shift -= 8) {
            bytes.push_back(static_cast<std::uint8_t>(value >> shift));
        }
        return bytes;
    };
    const std::uint64_t fields = (form << 25 | length) << 10;
    const auto hash = hashOf(bigEndian(fields));
    return toBase32(bigEndian(fields | std::uint64_t{hash[0]} << 2 | std::uint64_t{hash[1]} >> 6));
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

Outcome<Spelt> readBody(std::string_view text, std::uint64_t form, std::size_t length) {
    if (length > maxEnvelopeSize) {
        return Cause::EnvelopeTooLarge;
    }
    const std::size_t markAt = openingLength + (((length * 8) + 4) / 5);
    const Run run = collect(text, markAt + endMark.size());
    const std::string_view all = run.characters;
    if (all.size() == markAt + endMark.size()) {
        auto bytes = fromBase32(all.substr(openingLength, markAt - openingLength));
        if (bytes && all.substr(headerLength, openingLength - headerLength) == checksumOf(*bytes)) {
            if (!all.ends_with(endMark)) {
                return run.unbroken > endMark.size() ? Cause::Damaged : Cause::Incomplete;
            }
            if (form < 1 || form > static_cast<std::uint64_t>(Form::RecoveryKeys)) {
                return Cause::NewerFormat;
            }
            return Spelt{static_cast<Form>(form), std::move(*bytes)};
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

QString spell(const Spelt& spelt) {
    return "stile:" + QString::fromStdString(headerFor(static_cast<std::uint64_t>(spelt.form), spelt.bytes.size()) +
                                             checksumOf(spelt.bytes) + toBase32(spelt.bytes) + std::string(endMark));
}

std::optional<Reading> readSpelt(std::string_view text) {
    const std::string opening = collect(text, openingLength).characters;
    const std::string header = opening.substr(0, headerLength);
    std::uint64_t fields = 0;
    for (const std::uint8_t byte : fromBase32(header).value_or(Bytes())) {
        fields = fields << 8 | byte;
    }
    const std::uint64_t form = fields >> 35;
    const std::uint64_t length = fields >> 10 & ((1U << 25) - 1);
    // One run of prose in a thousand has a header's check by chance, but it does not start with a digit.
    const std::size_t first = text.find_first_not_of('/');
    const bool startsLikeOne = first != std::string_view::npos && text[first] >= '1' && text[first] <= '9';
    if (header == headerFor(form, length) && form < 10) {
        return Reading{opening, readBody(text, form, length)};
    }
    if (collect(text, text.size()).characters.find(endMark) != std::string::npos) {
        return Reading{opening, Cause::Damaged};
    }
    if (startsLikeOne || opening.empty()) {
        return Reading{
            opening.substr(0, collect(text.substr(0, text.find_first_of(" \r\n")), headerLength).characters.size()),
            Cause::Incomplete};
    }
    return std::nullopt;
}

} // namespace stile
