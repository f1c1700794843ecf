#pragma once

#include "folder/space_folder.h"

namespace stile {

/// Whether content with the version's digest is here, and has another size. No payload can then be its own.
[[nodiscard]] inline bool misstatesItsSize(SpaceFolder& folder, const Version& version) {
    if (const Tracked* file = folder.holderOf(version.digest)) {
        return file->stamp.size != version.size;
    }
    const auto content = folder.contentOf(version.digest);
    return content && content->stamp.size != version.size;
}

} // namespace stile
