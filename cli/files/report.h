#pragma once

#include "actions/files/round.h"
#include "cli/call.h"

namespace stile::cli {

/// Says what was not shared or was refused, and sets the counts for scripts, summed over the reports.
void tellOfSyncs(Call& call, const std::vector<SyncReport>& reports);

} // namespace stile::cli
