#pragma once

// The winmail.dat in which Outlook wraps a message and its attachments [MS-OXTNEF].

#include "exchange/containers/pieces.h"

namespace stile {

[[nodiscard]] bool isTnef(const QByteArray& head);

/// The data of every attribute. An attached file is one of them.
void splitTnef(const QByteArray& file, Pieces& pieces);

} // namespace stile
