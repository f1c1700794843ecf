#include "words/base32.h"

namespace stile {
namespace {

constexpr std::string_view base32Digits = "abcdefghijklmnopqrstuvwxyz234567";

} // namespace

QString toLowerBase32(const QByteArray& bytes) {
    QString text;
    unsigned bits = 0;
    int count = 0;
    for (const char byte : bytes) {
        bits = bits << 8 | static_cast<std::uint8_t>(byte);
        for (count += 8; count >= 5; count -= 5) {
            text += QLatin1Char(base32Digits[bits >> (count - 5) & 31]);
        }
    }
    return count == 0 ? text : text + QLatin1Char(base32Digits[bits << (5 - count) & 31]);
}

std::optional<QByteArray> fromLowerBase32(const QString& text) {
    QByteArray bytes;
    unsigned bits = 0;
    int count = 0;
    for (const QChar digit : text) {
        bits = bits << 5 | (base32Digits.find(digit.toLatin1()) & 31);
        if (count += 5; count >= 8) {
            count -= 8;
            bytes += static_cast<char>(bits >> count);
        }
    }
    // Writing it again shows a foreign character, a wrong length and spare bits alike.
    return toLowerBase32(bytes) == text ? std::optional(bytes) : std::nullopt;
}

} // namespace stile
