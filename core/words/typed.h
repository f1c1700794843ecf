#pragma once

// Keys as people type, paste and save them: with stray space, invisible characters, quotes, a label or a spreadsheet's
// heading. A key is 64 hex digits, or 52 characters as sneakerweb prints it.

#include "words/problem.h"

namespace stile {

/// The one public key in a short text. Of all that `sneakerweb domain` prints, that is the domain.
[[nodiscard]] std::optional<UserKey> typedKey(const QString& text);

/// Whether the text is a public key with at most a few words around it.
[[nodiscard]] bool isOnlyAKey(const QString& text);

/// The one secret key in a short text. Of all that `sneakerweb domain` prints, that is the secret.
[[nodiscard]] Outcome<SecretKey> typedSecretKey(const QString& text);

/// The lines that show, less a spreadsheet's heading above them.
[[nodiscard]] QStringList valueLines(const QString& text);
/// A line that a spreadsheet saved, without the quotes and the empty cells around its value.
[[nodiscard]] QString cellText(QString line);

/// A longer text is not searched for a key.
inline constexpr qsizetype longestKeyText = 2048;

} // namespace stile
