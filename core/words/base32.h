#pragma once

// RFC 4648's base32 in lower case and without padding, as sneakerweb and Ceramic write it.

#include <QByteArray>
#include <QString>
#include <optional>

namespace stile {

[[nodiscard]] QString toLowerBase32(const QByteArray& bytes);
/// Strict: one text for one value.
[[nodiscard]] std::optional<QByteArray> fromLowerBase32(const QString& text);

} // namespace stile
