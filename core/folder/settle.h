#pragma once

// Making the folder show what is current. What it takes out goes into history.

#include "folder/remark.h"
#include "folder/space_folder.h"

namespace stile {

inline constexpr int historyDays = 30;

/// After `scan` and `shareChanges`, whose remarks it reads and adds to. Returns how many files it put in, replaced or
/// took out. It costs next to nothing when nothing has changed since it last ran.
[[nodiscard]] Outcome<std::int64_t> settle(SpaceFolder& folder, FileRemarks& remarks, const Task& task);

} // namespace stile
