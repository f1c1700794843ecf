#pragma once

#include "picture/scan.h"

namespace stile::picture {

/// What a file's framing tells without decoding. Decoders fill in a cut picture with grey or complain on stderr, and
/// some will not tell the size of a very large one.
struct Outline {
    const char* plugin;
    std::int64_t width = 0; ///< 0 where Qt has to be asked.
    std::int64_t height = 0;
    bool whole = false;
};

/// Fails only for a file in none of the raster formats.
willow::Result<Outline, ScanFault> outlineOf(QByteArrayView file);

} // namespace stile::picture
