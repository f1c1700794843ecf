#pragma once

// Office programs wrap pictures and text in many binary records. What lies whole inside one is found by its own first
// bytes, which spares a reader for each kind of record.

#include "exchange/containers/pieces.h"

namespace stile {

/// Moves PNG, JPEG and bitmap pictures, and the rich text that Outlook has compressed, to `pieces`. Zeros take their
/// place.
[[nodiscard]] QByteArray withoutEmbedded(QByteArray bytes, Pieces& pieces);

} // namespace stile
