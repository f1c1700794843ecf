#pragma once

// Mail filters and search pages replace an address with one of their own, which mostly has the original inside it.

#include <string>
#include <string_view>

namespace stile {

/// With the original of each rewritten address spelt out, through several rewritings. They are told by their form and
/// not by their host, since firms run filters under their own names.
[[nodiscard]] std::string withoutRedirects(std::string_view text);

/// Whether `text` has an address of a filter or a tracker that keeps the original to itself.
[[nodiscard]] bool hasOpaqueRedirect(std::string_view text);

} // namespace stile
