#pragma once

// Between the names in Willow paths, which can be any bytes, and names on a disk.

#include "words/sneakerweb.h"

#include <string>

namespace stile {

/// What a drive makes of names.
struct NameRules {
    bool ignoresCase = false;
    /// Whether it refuses `:*?"<>|`, and a dot or a space at the end.
    bool strict = false;
    Spelling spelling = Spelling::Plain;

    /// The path component for a file of this name: composed, and in the space's spelling.
    [[nodiscard]] std::string shared(std::string_view name) const;
    /// The name for a path component. It is never hidden, a device, or more than one name.
    [[nodiscard]] std::string local(std::string_view component) const;
    /// What `local` would call each part of a path that is on the disk. My own files keep their names.
    [[nodiscard]] std::string canonical(std::string_view path) const;
    /// Equal for canonical names that the drive cannot tell apart.
    [[nodiscard]] std::string folded(std::string_view name) const;
    /// "Solo (Ben).pdf".
    [[nodiscard]] std::string withRemark(std::string_view name, const QString& remark) const;
};

/// Lock files, unfinished downloads, and what file managers leave behind.
[[nodiscard]] bool isLitter(std::string_view name);

/// Everything before the last `/`, with it.
[[nodiscard]] inline std::string_view folderPart(std::string_view path) {
    return path.substr(0, path.rfind('/') + 1);
}

} // namespace stile
