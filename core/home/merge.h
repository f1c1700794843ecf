#pragma once

#include "home/records.h"

namespace stile {

/// Adds all that `from` knows and `into` does not, except where keys are kept. Nothing in `into` is overwritten.
void mergeHome(Database& into, Database& from);

} // namespace stile
