#pragma once

// Looking at the folder. It reads no file, and changes nothing but `Tracked::found`.

#include "folder/remark.h"
#include "folder/space_folder.h"

namespace stile {

struct Scan {
    struct Change {
        std::string name;
        FileStamp stamp;
        /// Null for a new file, or a new empty folder.
        Tracked* before = nullptr;
    };
    std::vector<Change> changes;
    std::vector<Tracked*> gone;
    FileRemarks remarks;
};

[[nodiscard]] Outcome<Scan> scan(SpaceFolder& folder, const Task& task);

} // namespace stile
