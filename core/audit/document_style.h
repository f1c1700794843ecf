#pragma once

// How a `Document` looks, on the web and on paper alike.

#include "audit/document.h"
#include "words/basics.h"

#include <QColor>

namespace stile::print {

using Tone = Document::Tone;

inline constexpr std::size_t deepestIndent = 8;
inline constexpr QRgb ink = 0x1f2421;
inline constexpr QRgb faint = 0x5f6862;
inline constexpr QRgb band = 0xe7f0e9;
inline constexpr QRgb rule = 0xd0d6d1;

/// Only a row's name is coloured, unless the whole row is faint.
inline QColor colourOf(Tone tone, bool isName) {
    const auto colour = lookUp<QRgb>(
        tone, {{Tone::Plain, ink}, {Tone::Faint, faint}, {Tone::Caution, 0x8a5a00}, {Tone::Alarm, 0xb3261e}});
    return isName || tone == Tone::Faint ? colour : ink;
}

} // namespace stile::print
