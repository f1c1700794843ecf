#pragma once

// Decides which modules of a located code are dark, and has the result decoded.

#include "picture/layout.h"

#include <QString>

#include <optional>

namespace stile::picture {

[[nodiscard]] std::optional<QString> readModules(const Level& level, const Layout& layout);

} // namespace stile::picture
