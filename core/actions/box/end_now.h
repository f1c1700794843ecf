#pragma once

// "End it now": sync, stop, undo, close their seats, and sync again.

#include "actions/members/stop.h"

namespace stile {

struct EndChoices {
    std::optional<DecisionId> membership;
    /// Of `StopPlan::through`. They are invited directly.
    std::set<UserKey> keep;
    /// Undoes their changes to files from then on.
    std::optional<Timestamp> undoSince;
};

struct EndedNow {
    Stop stop;
    /// Whether the notice is in the post box. If not, it has to be handed to the members.
    bool posted = false;
    /// What was done, and what is left to do.
    QStringList sentences;
};

/// `planStop` after a sync, so that it names all who came through the person.
[[nodiscard]] Outcome<StopPlan> prepareEnd(Session& session, const NamespaceId& space, const UserKey& person,
                                           const std::optional<DecisionId>& membership, const Task& task);

/// Once the notice is stored nothing fails: what could not be done adds a sentence.
[[nodiscard]] Outcome<EndedNow> endAccessNow(Session& session, const NamespaceId& space, const UserKey& person,
                                             const EndChoices& choices, const Task& task);

[[nodiscard]] Outcome<> saveNoticeFile(const meadowcap::StopNotice& notice, const QString& path);

} // namespace stile
