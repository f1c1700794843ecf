#pragma once

// Numbers the folders that a forest's steps name, so that work on many steps compares numbers and not paths.

#include "home/steps.h"

namespace stile {

/// Whether they are the same folder, or one lies inside the other.
[[nodiscard]] inline bool related(const Path& a, const Path& b) {
    return a.isPrefixOf(b) || b.isPrefixOf(a);
}

using FolderIndex = std::uint32_t;

/// Valid as long as the steps.
class Folders {
public:
    static constexpr FolderIndex top = 0;

    struct Folder {
        FolderIndex parent = top;
        std::string_view name;

        bool operator==(const Folder&) const = default;
    };

    explicit Folders(const std::vector<Step>& steps);

    [[nodiscard]] FolderIndex of(StepIndex step) const { return ofLink_[step]; }
    /// Each comes after the folder around it.
    [[nodiscard]] const std::vector<Folder>& all() const { return all_; }

private:
    std::vector<Folder> all_{1};
    std::vector<FolderIndex> ofLink_;
};

} // namespace stile
