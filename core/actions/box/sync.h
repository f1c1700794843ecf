#pragma once

// Bringing a space up to date: my changes in, the post box read and filled, and the folder as it should be.

#include "actions/files/round.h"

namespace stile {

struct SyncChoices {
    SharingChoices sharing;
    /// False to leave the post box alone unless I have something for it.
    bool readBox = true;
};

/// A post box that cannot be used is no failure: the report says why.
[[nodiscard]] Outcome<SyncReport> syncSpace(Session& session, const NamespaceId& space, const SyncChoices& choices,
                                            const Task& task);

/// How often to sync while nobody asks for it.
class SyncPace {
public:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] bool isDue(Clock::time_point now = Clock::now()) const { return now >= next_; }
    [[nodiscard]] SyncChoices choices(Clock::time_point now = Clock::now()) const;
    /// A large folder is looked at less often, and so is a box that fails.
    void ran(Clock::time_point began, const SyncChoices& choices, const Outcome<SyncReport>& outcome,
             Clock::time_point now = Clock::now());
    void hurry() { next_ = nextBox_ = {}; }

private:
    Clock::time_point next_;
    Clock::time_point nextBox_;
    /// How long a round without the post box takes.
    Clock::duration looking_{};
    int failures_ = 0;
};

} // namespace stile
