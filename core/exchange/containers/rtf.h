#pragma once

// Rich Text Format.

#include "exchange/containers/pieces.h"

namespace stile {

[[nodiscard]] bool isRtf(const QByteArray& head);

/// Its pictures and objects, the words that a reader sees, and then those behind them, such as the targets of links.
void splitRtf(const QByteArray& file, Pieces& pieces);

} // namespace stile
