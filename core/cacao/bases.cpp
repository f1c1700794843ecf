#include "cacao/bases.h"

#include "words/basics.h"

namespace stile::cacao {
namespace {

std::string_view digitsOf(Radix radix) {
    return radix == Radix::Base36 ? "0123456789abcdefghijklmnopqrstuvwxyz"
                                  : "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
}

/// The same number in another base, with as many leading zeros.
Bytes rebased(ByteView digits, std::size_t from, std::size_t to) {
    Bytes result;
    for (std::size_t carry : digits) {
        for (std::uint8_t& digit : result) {
            carry += digit * from;
            digit = static_cast<std::uint8_t>(carry % to);
            carry /= to;
        }
        for (; carry > 0; carry /= to) {
            result.push_back(static_cast<std::uint8_t>(carry % to));
        }
    }
    for (std::size_t i = 0; i < digits.size() && digits[i] == 0; ++i) {
        result.push_back(0);
    }
    std::ranges::reverse(result);
    return result;
}

} // namespace

QString toRadix(const QByteArray& bytes, Radix radix) {
    QString text;
    for (const std::uint8_t digit : rebased(viewOf(bytes), 256, digitsOf(radix).size())) {
        text += QLatin1Char(digitsOf(radix)[digit]);
    }
    return text;
}

std::optional<QByteArray> fromRadix(QStringView text, Radix radix) {
    constexpr qsizetype mostDigits = 256;
    if (text.size() > mostDigits) {
        return std::nullopt;
    }
    Bytes digits;
    for (const QChar letter : text) {
        const std::size_t value = digitsOf(radix).find(letter.toLatin1());
        if (value == std::string_view::npos) {
            return std::nullopt;
        }
        digits.push_back(static_cast<std::uint8_t>(value));
    }
    return byteArray(rebased(digits, digitsOf(radix).size(), 256));
}

QByteArray toBase64Url(const QByteArray& bytes) {
    return bytes.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
}

std::optional<QByteArray> fromBase64(const QByteArray& text) {
    QByteArray plain = QByteArray(text).replace('+', '-').replace('/', '_');
    for (int padding = 0; padding < 2 && plain.endsWith('='); ++padding) {
        plain.chop(1);
    }
    const QByteArray bytes = QByteArray::fromBase64(plain, QByteArray::Base64UrlEncoding);
    return toBase64Url(bytes) == plain ? std::optional(bytes) : std::nullopt;
}

std::optional<QByteArray> fromHexDigits(QByteArrayView text) {
    const bool marked = text.startsWith("0x") || text.startsWith("0X");
    const auto bytes = willow::fromHex(willow::textOf(viewOf(text.sliced(marked ? 2 : 0))));
    return bytes ? std::optional(byteArray(*bytes)) : std::nullopt;
}

void appendVarint(QByteArray& bytes, quint64 value) {
    for (; value > 0x7f; value >>= 7) {
        bytes += static_cast<char>(value | 0x80);
    }
    bytes += static_cast<char>(value);
}

std::optional<quint64> takeVarint(QByteArrayView& bytes) {
    constexpr qsizetype longest = 9;
    quint64 value = 0;
    for (qsizetype i = 0; i < std::min(bytes.size(), longest); ++i) {
        const auto byte = static_cast<quint8>(bytes[i]);
        value |= quint64{byte & 0x7fU} << (7 * i);
        if (byte < 0x80) {
            bytes = bytes.sliced(i + 1);
            return byte == 0 && i > 0 ? std::nullopt : std::optional(value);
        }
    }
    return std::nullopt;
}

} // namespace stile::cacao
