#pragma once

// The ways to read a text that may have been encoded, marked up, rewritten and wrapped, in any combination. A check
// proves each invitation and link, so it does no harm to undo what was never done.

#include <cstdint>
#include <functional>
#include <string_view>

namespace stile {

enum class TextView : std::uint8_t {
    /// Words still end where they ended, so what is broken here says how it was broken.
    Spaced,
    /// All run together, which mends wrapped lines but also joins a cut text to whatever follows it.
    Joined,
};

/// Shows `look` a bounded number of views. The first is the text itself, and the last `Spaced` one is the most decoded.
void forEachView(std::string_view text, const std::function<void(std::string_view, TextView)>& look);

} // namespace stile
