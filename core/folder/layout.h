#pragma once

// From the current versions to the names that a folder shows them under. It looks at no disk.

#include "folder/context.h"
#include "folder/names.h"
#include "store/current.h"

namespace stile {

struct LaidOut {
    /// Within the folder. That of an empty folder ends in `/`.
    std::string name;
    /// All have the same content.
    std::vector<VersionIndex> shows;
};

/// No two names are the same to the drive. With `section`, only that one is shown.
[[nodiscard]] std::vector<LaidOut> layOut(const Versions& versions, const Fates& fates, const FolderContext& context,
                                          const NameRules& rules, const std::optional<UserKey>& section);

} // namespace stile
