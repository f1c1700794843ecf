#pragma once

// The spellings of bytes that Ceramic's formats use. Every reader here is strict: one text for one value.

#include "words/base32.h"

#include <QByteArray>
#include <QString>
#include <optional>

namespace stile::cacao {

enum class Radix : std::uint8_t { Base36, Base58 };

/// Bytes as one large number, with a first digit for each leading zero byte.
[[nodiscard]] QString toRadix(const QByteArray& bytes, Radix radix);
/// Refuses more than 256 digits, since the time grows with the square.
[[nodiscard]] std::optional<QByteArray> fromRadix(QStringView text, Radix radix);

[[nodiscard]] QByteArray toBase64Url(const QByteArray& bytes);
/// Either alphabet, with or without padding.
[[nodiscard]] std::optional<QByteArray> fromBase64(const QByteArray& text);

/// With or without `0x`.
[[nodiscard]] std::optional<QByteArray> fromHexDigits(QByteArrayView text);

void appendVarint(QByteArray& bytes, quint64 value);
/// Takes an unsigned LEB128 number in its shortest form off the front.
[[nodiscard]] std::optional<quint64> takeVarint(QByteArrayView& bytes);

} // namespace stile::cacao
