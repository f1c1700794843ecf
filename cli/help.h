#pragma once

#include "cli/command.h"

namespace stile::cli {

[[nodiscard]] QString helpFor(const Command& command);

/// A line for each command whose name starts with `group`.
[[nodiscard]] QString overviewOf(const Commands& commands, const QString& group);

} // namespace stile::cli
