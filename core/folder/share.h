#pragma once

// Turning what changed in the folder into signed versions.

#include "folder/scan.h"

#include <chrono>

namespace stile {

/// What to do when most files are gone.
enum class MassDeletion : std::uint8_t { Hold, Share, BringBack };

struct SharingChoices {
    MassDeletion massDeletion = MassDeletion::Hold;
    /// A file that was written more recently than this waits. For when nobody asked for the sync.
    std::chrono::milliseconds quiet{0};
};

/// Returns how many files were added, changed or deleted. What is not shared is added to `found.remarks`.
[[nodiscard]] Outcome<std::int64_t> shareChanges(SpaceFolder& folder, Scan& found, const SharingChoices& choices,
                                                 const Task& task);

} // namespace stile
