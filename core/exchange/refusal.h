#pragma once

// Says why a file holds nothing that Stile can open.

#include "words/problem.h"

namespace stile {

/// Files that people often open by mistake, by their first bytes.
[[nodiscard]] std::optional<Problem> wellKnownKind(const QByteArray& head);

/// For a file in which no reader found anything. `text` is the file as `narrowed` gives it.
[[nodiscard]] Problem whyNothing(const QByteArray& file, const QByteArray& text);

} // namespace stile
