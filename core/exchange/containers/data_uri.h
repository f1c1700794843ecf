#pragma once

// Files that HTML and Markdown carry in `data:` addresses.

#include "exchange/containers/pieces.h"

namespace stile {

[[nodiscard]] bool hasDataUri(const QByteArray& text);

/// The text without those addresses, and the file in each.
void splitDataUris(const QByteArray& text, Pieces& pieces);

} // namespace stile
