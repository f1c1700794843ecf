#pragma once

// Compound files [MS-CFB]: the messages that Outlook saves, and the older documents of Word.

#include "exchange/containers/pieces.h"

namespace stile {

[[nodiscard]] bool isCompoundFile(const QByteArray& head);

/// Every stream, whatever folder it is in.
void splitCompoundFile(const QByteArray& file, Pieces& pieces);

} // namespace stile
