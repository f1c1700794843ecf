#pragma once

#include "home/database.h"

namespace stile {

/// For a home from before decisions were recorded: works them out from its activity, its chains and `not_renewed`.
/// The same history gives the same decisions, so an old backup of the home merges without a dispute.
void recordFirstDecisions(Database& database);

} // namespace stile
