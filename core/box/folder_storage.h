#pragma once

#include "box/storage.h"
#include "platform/disk.h"

namespace stile {

/// A folder that some other program copies between computers. If it is missing, it counts as out of reach, not empty.
[[nodiscard]] std::unique_ptr<BoxStorage> folderStorage(Disk& disk, const std::string& folder);

} // namespace stile
