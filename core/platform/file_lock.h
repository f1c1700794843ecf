#pragma once

#include "words/problem.h"

#include <chrono>

namespace stile {

/// Held until the last copy goes, or the process does: a crash leaves nothing to wait for.
using FileLock = std::shared_ptr<void>;

/// Makes an empty file at `path` if need be. `HomeBusy` means that someone else still holds it after `patience`.
[[nodiscard]] Outcome<FileLock> lockFile(const QString& path, std::chrono::milliseconds patience = {});

} // namespace stile
