#pragma once

#include "folder/space_folder.h"

namespace stile {

inline constexpr std::int64_t historyDays = 30;

/// Within the store's transaction. The shelf keeps what waits for its place or its date, and the rest for `historyDays`
/// from when it was first seen there.
void tidyShelf(SpaceFolder& folder, const std::unordered_set<willow::Digest>& justShelved);

} // namespace stile
