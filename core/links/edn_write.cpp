#include "links/edn.h"
#include "links/utf8.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace stile::links::edn {
namespace {

void writeCodeUnit(std::string& out, std::int64_t unit) {
    out += "\\u";
    for (int shift = 12; shift >= 0; shift -= 4) {
        out += "0123456789abcdef"[unit >> shift & 15];
    }
}

void writeString(std::string& out, std::string_view text) {
    const auto special = [](unsigned char letter) {
        return letter < 0x20 || letter == 0x7f || letter == '"' || letter == '\\';
    };
    out += '"';
    for (;;) {
        const auto plain = static_cast<std::size_t>(std::ranges::find_if(text, special) - text.begin());
        out += text.substr(0, plain);
        if (plain == text.size()) {
            break;
        }
        if (const std::size_t which = std::string_view("\"\\\n\r\t").find(text[plain]);
            which != std::string_view::npos) {
            out += {'\\', "\"\\nrt"[which]};
        } else {
            writeCodeUnit(out, text[plain]);
        }
        text.remove_prefix(plain + 1);
    }
    out += '"';
}

void writeCharacter(std::string& out, std::int64_t point) {
    if (point > 0xffff || (point >= 'A' && point <= 'Z') || (point >= 'a' && point <= 'z')) {
        out += '\\';
        appendCodePoint(out, static_cast<char32_t>(point));
    } else {
        writeCodeUnit(out, point);
    }
}

void writeFloat(std::string& out, double real) {
    std::array<char, 32> digits{};
    const std::string_view text(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), real).ptr);
    out += text;
    if (text.find_first_of(".e") == std::string_view::npos) {
        out += ".0";
    }
}

void writeValue(std::string& out, const Value& value);

void writeItems(std::string& out, std::string_view opening, const Value& value, std::string_view closing) {
    out += opening;
    for (const Value& item : value.items) {
        if (&item != value.items.data()) {
            out += ' ';
        }
        writeValue(out, item);
    }
    out += closing;
}

void writeValue(std::string& out, const Value& value) {
    switch (value.kind) {
    case Kind::Nil: out += "nil"; break;
    case Kind::Boolean: out += value.integer != 0 ? "true" : "false"; break;
    case Kind::Integer: out += std::to_string(value.integer); break;
    case Kind::Float: writeFloat(out, value.real); break;
    case Kind::BigInteger: out += value.text + 'N'; break;
    case Kind::Decimal: out += value.text + 'M'; break;
    case Kind::Character: writeCharacter(out, value.integer); break;
    case Kind::String: writeString(out, value.text); break;
    case Kind::Symbol: out += value.text; break;
    case Kind::Keyword: out += ':' + value.text; break;
    case Kind::Tagged: writeItems(out, '#' + value.text + ' ', value, ""); break;
    case Kind::List: writeItems(out, "(", value, ")"); break;
    case Kind::Vector: writeItems(out, "[", value, "]"); break;
    case Kind::Set: writeItems(out, "#{", value, "}"); break;
    case Kind::Map: writeItems(out, "{", value, "}"); break;
    }
}

} // namespace

std::string write(const Value& value) {
    std::string out;
    writeValue(out, value);
    return out;
}

} // namespace stile::links::edn
