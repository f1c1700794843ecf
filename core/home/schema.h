#pragma once

#include "home/database.h"

namespace stile {

/// The version that the file has: 0 for an empty one. Throws for a newer or foreign file, and changes nothing.
[[nodiscard]] std::int64_t checkedVersion(Database& database);

/// Brings an empty or older file up to today's version, in one transaction.
void migrate(Database& database);

} // namespace stile
