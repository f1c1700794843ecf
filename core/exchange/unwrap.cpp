#include "exchange/unwrap.h"

#include "links/utf8.h"

#include <QString>
#include <algorithm>
#include <array>
#include <charconv>

namespace stile {
namespace {

constexpr auto nowhere = std::string_view::npos;

std::optional<unsigned> numberIn(std::string_view digits, int base) {
    unsigned value = 0;
    const char* end = std::to_address(digits.end());
    const auto read = std::from_chars(std::to_address(digits.begin()), end, value, base);
    return read.ec == std::errc() && read.ptr == end ? std::optional(value) : std::nullopt;
}

/// The `count` hex digits that `text` starts with.
std::optional<unsigned> hexAt(std::string_view text, std::size_t count) {
    return text.size() < count ? std::nullopt : numberIn(text.substr(0, count), 16);
}

using Used = std::optional<std::size_t>;

Used undoByte(std::string_view after, std::string& plain) {
    const auto byte = hexAt(after, 2);
    if (!byte) {
        return std::nullopt;
    }
    plain += static_cast<char>(*byte);
    return 2;
}

std::string_view namedEntity(std::string_view name) {
    static constexpr auto meanings = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"amp", "&"},    {"quot", "\""},  {"gt", ">"},     {"colon", ":"},   {"sol", "/"},    {"num", "#"},
         {"period", "."}, {"quest", "?"},  {"equals", "="}, {"percnt", "%"},  {"lowbar", "_"}, {"plus", "+"},
         {"hyphen", "-"}, {"dash", "-"},   {"ndash", "-"},  {"mdash", "-"},   {"minus", "-"},  {"times", "x"},
         {"fflig", "ff"}, {"filig", "fi"}, {"fllig", "fl"}, {"hellip", "..."}});
    const auto* found = std::ranges::find(meanings, name, [](const auto& meaning) { return meaning.first; });
    return found == meanings.end() ? " " : found->second;
}

Used undoEntity(std::string_view after, std::string& plain) {
    constexpr std::size_t longest = 32;
    const std::size_t end = after.substr(0, longest).find(';');
    const std::string_view name = after.substr(0, end);
    if (end == nowhere || name.empty() || !std::ranges::all_of(name.substr(1), isAlphanumeric)) {
        return std::nullopt;
    }
    if (name.starts_with("#x") || name.starts_with("#X")) {
        plain += utf8Of(numberIn(name.substr(2), 16).value_or(' '));
    } else if (name.starts_with('#')) {
        plain += utf8Of(numberIn(name.substr(1), 10).value_or(' '));
    } else {
        plain += namedEntity(name);
    }
    return end + 1;
}

bool isDash(char32_t code) {
    // Windows' code pages have their dashes at 96 and 97. A PDF's text has 2 or FFFE for a hyphen that ends a line.
    constexpr std::u32string_view others = U"\x02\x96\x97\u2212\xfffe";
    return (code >= U'\u2010' && code <= U'\u2015') || others.find(code) != nowhere;
}

/// As in "AB> ", which some mail programs put before each quoted line.
std::size_t lengthOfInitials(std::string_view line) {
    const std::string_view start = line.substr(0, 8);
    const std::size_t mark = start.find("> ");
    const auto fits = [](char c) { return c == ' ' || c == '>' || (isAlphanumeric(c) && !isDigit(c)); };
    return mark != nowhere && std::ranges::all_of(start.substr(0, mark), fits) ? mark : 0;
}

} // namespace

std::string utf8Of(char32_t code) {
    return code < 0x80 ? std::string(1, static_cast<char>(code)) : QString::fromUcs4(&code, 1).toStdString();
}

std::string replacedAll(std::string_view text, std::string_view from, std::string_view to) {
    return rewritten(text, from, [&](std::string_view, std::string& plain) {
        plain += to;
        return Used(0);
    });
}

std::string withoutQuotedPrintable(std::string_view text) {
    return rewritten(text, "=", [](std::string_view after, std::string& plain) {
        const bool softBreak = after.starts_with('\n') || after.starts_with("\r\n");
        return softBreak ? after.find('\n') + 1 : undoByte(after, plain);
    });
}

std::string withoutPercentEscapes(std::string_view text) {
    return rewritten(text, "%", undoByte);
}

std::string withoutBackslashEscapes(std::string_view text) {
    return rewritten(text, "\\", [](std::string_view after, std::string& plain) -> Used {
        if (const auto code = after.starts_with('u') ? hexAt(after.substr(1), 4) : std::nullopt) {
            plain += utf8Of(*code);
            return 5;
        }
        if (after.starts_with('n') || after.starts_with('r') || after.starts_with('t')) {
            plain += '\n';
            return 1;
        }
        return std::nullopt;
    });
}

std::string withoutTags(std::string_view text, bool (*keep)(std::string_view)) {
    return rewritten(text, "<", [&](std::string_view after, std::string&) {
        const std::size_t end = after.find_first_of("<>");
        const bool tag = end != nowhere && after[end] == '>';
        return tag && !keep(after.substr(0, end)) ? Used(end + 1) : std::nullopt;
    });
}

std::string withoutEntities(std::string_view text) {
    return rewritten(text, "&", undoEntity);
}

std::string withFieldFragments(std::string_view text) {
    return replacedAll(text, R"(" \l ")", "#");
}

std::string withPlainLetters(std::string_view text) {
    constexpr std::array ligatures{"ff", "fi", "fl", "ffi", "ffl", "st", "st"};
    constexpr char32_t firstLigature = 0xfb00;
    constexpr char32_t wideOffset = 0xfee0;
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        if (text.front() >= '\t' && text.front() <= '~') {
            plain += text.front();
            text.remove_prefix(1);
            continue;
        }
        // A byte that is not UTF-8 stands for itself.
        std::string_view rest = text;
        const char32_t code = links::takeCodePoint(rest).value_or(text.front() & 0xff);
        const std::size_t length = std::max<std::size_t>(text.size() - rest.size(), 1);
        if (isDash(code)) {
            plain += '-';
        } else if (code >= firstLigature && code < firstLigature + ligatures.size()) {
            plain += ligatures.at(code - firstLigature);
        } else if (code >= wideOffset + '!' && code <= wideOffset + '~') {
            plain += static_cast<char>(code - wideOffset);
        } else {
            plain += text.starts_with("×") ? "x" : text.substr(0, length);
        }
        text.remove_prefix(length);
    }
    return plain;
}

std::string runTogether(std::string_view text) {
    std::string joined;
    joined.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == '\n') {
            at += lengthOfInitials(text.substr(at + 1));
        } else if (c > ' ' && c <= '~' && c != '>' && c != '|' && c != '\\') {
            joined += c;
        }
    }
    return joined;
}

} // namespace stile
