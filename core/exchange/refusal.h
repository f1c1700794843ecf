#pragma once

// Says why a file holds nothing that Stile can open.

#include "words/problem.h"

namespace stile {

/// Files that people often open by mistake, by their first bytes.
[[nodiscard]] std::optional<Problem> wellKnownKind(const QByteArray& head);

/// Whether it has control characters that no text has.
[[nodiscard]] bool isBinary(const QByteArray& bytes);

/// For words in which no reader found anything.
[[nodiscard]] Problem whyNothingInWords(const QByteArray& text);

/// For a file in which no reader found anything. `text` is the file as `narrowed` gives it.
[[nodiscard]] Problem whyNothing(const QByteArray& file, const QByteArray& text);

} // namespace stile
