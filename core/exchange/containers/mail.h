#pragma once

// Saved mail (MIME). It is read line by line and not as a tree, so that nested parts, forwarded messages, mailboxes and
// a pasted fragment of any of them are all the same case.

#include "exchange/containers/pieces.h"

namespace stile {

[[nodiscard]] bool isMail(const QByteArray& head);

/// Headers and decoded bodies, in their order.
void splitMail(const QByteArray& file, Pieces& pieces);

} // namespace stile
