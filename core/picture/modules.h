#pragma once

// Decides which modules of a located code are dark, and has the result decoded.

#include "picture/layout.h"

#include <QStringList>

namespace stile::picture {

/// The code's text, or nothing.
[[nodiscard]] QStringList readModules(const Level& level, const Layout& layout);

} // namespace stile::picture
