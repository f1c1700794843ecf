#pragma once

// Making the folder show what is current. What it takes out goes into history.

#include "folder/remark.h"
#include "folder/space_folder.h"

namespace stile {

struct Settled {
    /// How many files were put in, replaced or taken out.
    std::int64_t touched = 0;
    /// Files that were put in beside another version of themselves.
    std::set<Path> conflicts;
    /// Files that went, by who deleted them.
    std::map<UserKey, std::vector<Path>> deleted;
};

/// After `scan` and `shareChanges`, whose remarks it reads and adds to. It costs next to nothing when nothing has
/// changed since it last ran.
[[nodiscard]] Outcome<Settled> settle(SpaceFolder& folder, FileRemarks& remarks, const Task& task);

} // namespace stile
