#include "exchange/unwrap.h"

#include "words/text_encoding.h"

#include <algorithm>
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

char asciiOrSpace(std::optional<unsigned> code) {
    return code && *code < 128 ? static_cast<char>(*code) : ' ';
}

/// Calls `undo(after, plain)` at each `escape`. It returns how many characters of `after` it used; with none, the
/// escape stands for itself.
template <class Undo>
std::string rewritten(std::string_view text, char escape, const Undo& undo) {
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t at = text.find(escape); at != nowhere; at = text.find(escape)) {
        plain += text.substr(0, at);
        text.remove_prefix(at + 1);
        const std::size_t used = undo(text, plain);
        if (used == 0) {
            plain += escape;
        }
        text.remove_prefix(used);
    }
    plain += text;
    return plain;
}

std::size_t undoByte(std::string_view after, std::string& plain) {
    const auto byte = hexAt(after, 2);
    if (byte) {
        plain += static_cast<char>(*byte);
    }
    return byte ? 2 : 0;
}

std::size_t undoEntity(std::string_view after, std::string& plain) {
    constexpr std::size_t longest = 32;
    const std::size_t end = after.substr(0, longest).find(';');
    const std::string_view name = after.substr(0, end);
    if (end == nowhere || name.empty() || !std::ranges::all_of(name.substr(1), isAlphanumeric)) {
        return 0;
    }
    if (name.starts_with("#x") || name.starts_with("#X")) {
        plain += asciiOrSpace(numberIn(name.substr(2), 16));
    } else if (name.starts_with('#')) {
        plain += asciiOrSpace(numberIn(name.substr(1), 10));
    } else if (name == "hellip") {
        plain += "...";
    } else {
        plain += name == "colon" ? ':' : ' ';
    }
    return end + 1;
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line.substr(0, line.find_last_not_of(" \t\r") + 1);
}

bool announcesBase64(std::string_view line) {
    constexpr std::string_view name = "content-transfer-encoding:";
    const auto is = [](std::string_view text, std::string_view word) {
        return QByteArrayView(text).compare(QByteArrayView(word), Qt::CaseInsensitive) == 0;
    };
    return is(line.substr(0, name.size()), name) && is(line.substr(line.size() - 6), "base64");
}

bool isBase64(std::string_view line) {
    return std::ranges::all_of(line, [](char c) { return isAlphanumeric(c) || c == '+' || c == '/' || c == '='; });
}

} // namespace

std::string withoutQuotedPrintable(std::string_view text) {
    return rewritten(text, '=', [](std::string_view after, std::string& plain) {
        const bool softBreak = after.starts_with('\n') || after.starts_with("\r\n");
        return softBreak ? after.find('\n') + 1 : undoByte(after, plain);
    });
}

std::string withoutPercentEscapes(std::string_view text) {
    return rewritten(text, '%', undoByte);
}

std::string withoutBackslashEscapes(std::string_view text) {
    return rewritten(text, '\\', [](std::string_view after, std::string& plain) -> std::size_t {
        if (const auto code = after.starts_with('u') ? hexAt(after.substr(1), 4) : std::nullopt) {
            plain += asciiOrSpace(code);
            return 5;
        }
        if (after.starts_with('n') || after.starts_with('r') || after.starts_with('t')) {
            plain += '\n';
            return 1;
        }
        return 0;
    });
}

std::string withoutMarkup(std::string_view text, bool (*keep)(std::string_view)) {
    const std::string untagged = rewritten(text, '<', [&](std::string_view after, std::string&) -> std::size_t {
        const std::size_t end = after.find_first_of("<>");
        const bool tag = end != nowhere && after[end] == '>';
        return tag && !keep(rewritten(after.substr(0, end), '&', undoEntity)) ? end + 1 : 0;
    });
    return rewritten(untagged, '&', undoEntity);
}

std::string base64Parts(std::string_view text) {
    std::string decoded;
    while (!text.empty()) {
        if (!announcesBase64(takeLine(text))) {
            continue;
        }
        while (!takeLine(text).empty()) { // The rest of the header.
        }
        QByteArray body;
        for (auto line = takeLine(text); isBase64(line); line = takeLine(text)) {
            body += QByteArrayView(line);
            if (text.empty()) {
                break;
            }
        }
        decoded += narrowed(QByteArray::fromBase64(body)).toStdString() + '\n';
    }
    return decoded;
}

} // namespace stile
