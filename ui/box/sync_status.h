#pragma once

// How a space's syncing stands, in one line for the space's page and for the tray.

#include "actions/files/round.h"
#include "ui/kit/theme.h"

namespace stile::ui {

struct SyncState {
    /// Of the last round that got through.
    std::optional<SyncReport> report;
    /// Why the last round did not.
    std::optional<Problem> failure;
    bool paused = false;
    bool ended = false;
    /// Set during long work.
    QString doing;
    double fraction = -1;
};

struct SyncStatus {
    /// From the calmest to the most pressing.
    enum class Kind : std::uint8_t {
        Ended,
        UpToDate,
        NoBox,
        Checking,
        Working,
        Paused,
        Trouble,
        BoxNotShown,
        FolderGone,
        Locked,
        DeletionHeld,
    };
    Kind kind = Kind::Checking;
    Tone tone = Tone::Plain;
    QString words;

    [[nodiscard]] bool isCalm() const { return kind <= Kind::Checking; }
};

[[nodiscard]] SyncStatus syncStatus(const Overview& known, const NamespaceId& space, const SyncState& state);

} // namespace stile::ui
