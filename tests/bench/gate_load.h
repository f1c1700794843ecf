#pragma once

#include "gate_kit/gate_process.h"
#include "gate_kit/sharer.h"

namespace stile::bench {

inline constexpr int clients = 16;

/// Requests a second, when `clients` connections share the requests. Throws unless each is answered with 200.
[[nodiscard]] double requestRate(const test::GateProcess& gate, const test::Words& requests);

/// Seconds for what a lease cannot do without: checking one signature and making two.
[[nodiscard]] double timeSignatures();
/// Seconds to append one small record to a file in `folder`, and have it on the disk.
[[nodiscard]] double timeDurableWrite(const std::string& folder);

/// Writes `count` grant links into the store of a gate that is not running, as it would have sealed them.
void fillStore(const test::GateProcess& gate, const links::Terms& terms, std::int64_t count);

} // namespace stile::bench
