#pragma once

// Reading and moving whole files, such that a crash or another program's write loses nothing.

#include "folder/meter.h"
#include "platform/disk.h"
#include "willow/william3.h"

namespace stile {

/// A file that holds some content for as long as it has this stamp.
struct Content {
    std::string path;
    FileStamp stamp;
};

/// Fails with `ChangedMeanwhile` unless the file has its stamp to the end.
[[nodiscard]] Outcome<> readContent(Disk& disk, const Content& content, const std::function<Outcome<>(ByteView)>& take);
[[nodiscard]] Outcome<willow::Digest> digestOf(Disk& disk, const Content& content, Meter& meter);

struct Transfer {
    Content from;
    /// Nothing may be there. Empty to delete the file.
    std::string to;
    /// Whether the file also stays where it is.
    bool copy = false;
    /// Called with the path of the file that is about to appear at `to`.
    std::function<void(const std::string&)> prepare;
    Outcome<> outcome;
};

/// Each file appears whole or not at all, and goes only if it still has its stamp. Copies are drafted in `scratch`,
/// which is on the drive that they go to.
void transferAll(Disk& disk, std::span<Transfer> transfers, const std::string& scratch);

/// Removes the files in a folder that holds only drafts.
void clearDrafts(Disk& disk, const std::string& scratch);

} // namespace stile
