#pragma once

// People's files come in any encoding.

#include <QByteArray>
#include <QStringConverter>
#include <optional>

namespace stile {

/// UTF-16 or UTF-32, by a byte-order mark or by where the zero bytes are. Empty for encodings that extend ASCII.
[[nodiscard]] std::optional<QStringConverter::Encoding> wideEncodingOf(QByteArrayView head);

/// Wide text as UTF-8, and any other as it is, in both cases without a byte-order mark.
[[nodiscard]] QByteArray narrowed(const QByteArray& file);

/// The text of a file that a person saved. What is neither wide nor UTF-8 is taken for Windows-1252.
[[nodiscard]] QString decodedText(const QByteArray& file);

/// What a Windows-1252 file with this text gives when it is read as Latin-1.
[[nodiscard]] QString misreadAsLatin1(QString text);

} // namespace stile
