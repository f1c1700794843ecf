#pragma once

// What Stile last saw of each file in the folder, and which versions it stood for.

#include "platform/disk.h"
#include "store/file_store.h"
#include <deque>

namespace stile {

struct Tracked {
    /// The numbers are stored.
    enum class State : std::uint8_t {
        /// It has the content of `shows`.
        Shown = 0,
        /// It has a change that I may not share.
        Altered = 1,
        /// Such a change, under another name since a newer version came. It is never shared.
        Aside = 2,
        /// Stile was about to move it. Where a crash leaves this, its absence is no deletion.
        Moving = 3,
        Forgotten = 4,
    };
    /// What the present scan found.
    enum class Found : std::uint8_t { Same, Changed, Gone };

    /// Within the folder, as the disk spells it. That of an empty folder ends in `/`.
    std::string name;
    std::vector<VersionIndex> shows;
    FileStamp stamp;
    State state = State::Shown;
    /// It was read so soon after a write that another might have left the same stamp.
    bool doubtful = false;
    /// Whether Stile made it so.
    bool readOnly = false;
    Found found = Found::Same;
    /// 0 until it is saved.
    std::int64_t row = 0;

    [[nodiscard]] bool isFolder() const { return name.ends_with('/'); }
    [[nodiscard]] bool hasContent() const { return state == State::Shown && found == Found::Same && !isFolder(); }
};

/// A deque, so that adding one leaves the others where they are.
using TrackedFiles = std::deque<Tracked>;

[[nodiscard]] TrackedFiles loadTracked(FileStore& store);
/// Deletes the row of a forgotten one.
void saveTracked(FileStore& store, Tracked& file);

/// Whether a file whose stamp has this time could be written again, now, without the time changing.
[[nodiscard]] bool isTooRecent(std::int64_t stampTime, std::int64_t now);
/// In Unix nanoseconds, by the clock that stamps files.
[[nodiscard]] std::int64_t diskTime();

} // namespace stile
