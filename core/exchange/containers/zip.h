#pragma once

// Zip archives, which Word and OpenDocument files are too.

#include "exchange/containers/pieces.h"

namespace stile {

[[nodiscard]] bool isZip(const QByteArray& head);

/// Each file in it. The XML parts of an office document come as their words.
void splitZip(const QByteArray& file, Pieces& pieces);

} // namespace stile
