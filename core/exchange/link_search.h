#pragma once

#include "links/address.h"
#include "words/problem.h"

namespace stile {

/// Each distinct invitation link in the text, however mail or the web have wrapped it. Where none is whole, or where
/// the text has a gate's line, a problem says so.
[[nodiscard]] std::vector<Outcome<links::LinkAddress>> findInvitationLinks(const QByteArray& text);

/// Whether a link is there, whole or not. For choosing which of several texts to read.
[[nodiscard]] bool mentionsLink(const QString& text);

} // namespace stile
