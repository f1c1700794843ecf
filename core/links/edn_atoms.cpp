#include "links/edn_atoms.h"

#include "links/utf8.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace stile::links::edn {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool takeOneOf(std::string_view& text, std::string_view letters) {
    const bool found = !text.empty() && letters.find(text.front()) != std::string_view::npos;
    text.remove_prefix(found ? 1 : 0);
    return found;
}

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

bool isNamePart(std::string_view part) {
    const auto allowed = [](char letter) {
        return isDigit(letter) || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
               (letter & 0x80) != 0 || std::string_view(".*+!-_?$%&=<>:#'").find(letter) != std::string_view::npos;
    };
    // A name that began with a byte-order mark would lose it when it is the first thing in a text.
    return !part.empty() && !startsAsNumber(part) && !part.starts_with("\xef\xbb\xbf") &&
           part.find_first_of(":#'") != 0 && std::ranges::all_of(part, allowed);
}

bool isName(std::string_view word) {
    const std::size_t slash = word.find('/');
    return isNamePart(word.substr(0, slash)) && (slash == std::string_view::npos || isNamePart(word.substr(slash + 1)));
}

} // namespace

bool startsAsNumber(std::string_view word) {
    takeOneOf(word, "+-.");
    return !word.empty() && isDigit(word.front());
}

std::optional<Value> numberOf(std::string_view word) {
    std::string_view rest = word;
    takeOneOf(rest, "+-");
    const std::string_view whole = takeDigits(rest);
    bool sound = whole == "0" || (!whole.empty() && whole.front() != '0');
    const bool fraction = takeOneOf(rest, ".");
    sound = sound && (!fraction || !takeDigits(rest).empty());
    const bool exponent = takeOneOf(rest, "eE");
    if (exponent) {
        takeOneOf(rest, "+-");
        sound = sound && !takeDigits(rest).empty();
    }
    if (!sound) {
        return std::nullopt;
    }
    std::string_view digits = word.substr(0, word.size() - rest.size());
    takeOneOf(digits, "+");
    const bool integral = !fraction && !exponent;
    if (rest == "M" || (rest == "N" && integral)) {
        return Value{.kind = rest == "M" ? Kind::Decimal : Kind::BigInteger,
                     .text = std::string(digits == "-0" ? whole : digits)};
    }
    Value value{.kind = integral ? Kind::Integer : Kind::Float};
    const char* first = digits.data();
    const char* last = first + digits.size();
    const auto read = integral ? std::from_chars(first, last, value.integer) : std::from_chars(first, last, value.real);
    return rest.empty() && read.ec == std::errc() ? std::optional(value) : std::nullopt;
}

std::optional<Value> nameIn(std::string_view word) {
    if (word == "nil") {
        return Value{};
    }
    if (word == "true" || word == "false") {
        return boolean(word == "true");
    }
    if (takeOneOf(word, ":")) {
        return isName(word) ? std::optional(keyword(word)) : std::nullopt;
    }
    if (word == "/" || isName(word)) {
        return Value{.kind = Kind::Symbol, .text = std::string(word)};
    }
    return std::nullopt;
}

std::optional<char32_t> codeUnitOf(std::string_view digits) {
    std::uint32_t unit = 0;
    const char* first = digits.data();
    if (digits.size() != 4 || std::from_chars(first, first + digits.size(), unit, 16).ptr != first + digits.size()) {
        return std::nullopt;
    }
    return unit;
}

std::optional<Value> characterOf(std::string_view word) {
    constexpr auto named = std::to_array<std::pair<std::string_view, char32_t>>(
        {{"newline", U'\n'}, {"return", U'\r'}, {"space", U' '}, {"tab", U'\t'}});
    std::string_view rest = word;
    std::optional<char32_t> point = takeCodePoint(rest);
    if (!rest.empty()) {
        point = word.starts_with('u') ? codeUnitOf(rest) : std::nullopt;
    }
    for (const auto& [name, meaning] : named) {
        point = word == name ? meaning : point;
    }
    if (!point || isSurrogate(*point)) {
        return std::nullopt;
    }
    return Value{.kind = Kind::Character, .integer = *point};
}

} // namespace stile::links::edn
