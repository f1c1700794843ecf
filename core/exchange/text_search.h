#pragma once

// Finds what Stile wrote inside whatever mail, chat and the web have made of it. The time is linear in the text.

#include "exchange/text_form.h"
#include "willow/uri.h"

namespace stile {

/// Each search gives up once it has more than this many results.
inline constexpr std::size_t maxFinds = 10'000;

/// Each distinct `stile:` text, whole ones first. A broken copy of one that is also there whole is left out.
[[nodiscard]] std::vector<Outcome<TextContent>> findTextContents(const QByteArray& text);

[[nodiscard]] std::vector<willow::Result<willow::Uri>> findAddresses(const QByteArray& text);

} // namespace stile
