#pragma once

// Numbers the folders that a forest's links name, so that work on many links compares numbers and not paths.

#include "home/links.h"

namespace stile {

/// Whether they are the same folder, or one lies inside the other.
[[nodiscard]] inline bool related(const Path& a, const Path& b) {
    return a.isPrefixOf(b) || b.isPrefixOf(a);
}

using FolderIndex = std::uint32_t;

/// Valid as long as the links.
class Folders {
public:
    static constexpr FolderIndex top = 0;

    struct Folder {
        FolderIndex parent = top;
        std::string_view name;

        bool operator==(const Folder&) const = default;
    };

    explicit Folders(const std::vector<Link>& links);

    [[nodiscard]] FolderIndex of(LinkIndex link) const { return ofLink_[link]; }
    /// Each comes after the folder around it.
    [[nodiscard]] const std::vector<Folder>& all() const { return all_; }

private:
    std::vector<Folder> all_{1};
    std::vector<FolderIndex> ofLink_;
};

} // namespace stile
