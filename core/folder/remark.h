#pragma once

// Why a file is not shared, or not up to date.

#include "store/file_store.h"

namespace stile {

struct FileRemark {
    /// The numbers are stored.
    enum class Why : std::uint8_t {
        Hidden = 0,
        Link = 1,
        Unreadable = 2,
        BeingWritten = 3,
        TooLarge = 4,
        NameTooLong = 5,
        NameTaken = 6,
        NotAllowed = 7,
        PastMyEnd = 8,
        Ended = 9,
        MayNotDelete = 10,
        DeletionHeld = 11,
        MyVersion = 12,
        /// Not about sharing: a newer version could not be put in its place.
        Blocked = 13,
    };
    std::string name;
    Why why = Why::Hidden;

    [[nodiscard]] QString reason() const;
    /// For scripts.
    [[nodiscard]] QString keyword() const;
    auto operator<=>(const FileRemark&) const = default;
};

using FileRemarks = std::vector<FileRemark>;

/// As of the last time that the folder was looked at.
[[nodiscard]] FileRemarks loadRemarks(FileStore& store);
/// Sorts them.
void saveRemarks(FileStore& store, FileRemarks& remarks);

} // namespace stile
