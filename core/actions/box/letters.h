#pragma once

// Letters: envelopes that travel through the post box to one key, until it says that it has them.

#include "actions/session.h"
#include "box/visit.h"
#include "exchange/reader.h"

namespace stile {

/// Stores the letters that members sent me, and notes those of mine that have arrived. An owner's move and a fellow
/// owner's records are taken at once, unless they name another post box. All else waits for Accept. Returns what to
/// tell the user.
[[nodiscard]] Outcome<QStringList> takeLetters(Session& session, const NamespaceId& space,
                                               const std::vector<const BoxMessage*>& messages, const Task& task);

/// Makes the letters that follow from how things stand: my new key, and my decisions for my fellow owners.
[[nodiscard]] Outcome<> writeDueLetters(Session& session, const SpaceView& view, const Task& task);
/// My letters that have not arrived, and my word for those that are in the box for me.
[[nodiscard]] Outcome<std::vector<BoxDuty>> letterDuties(Session& session, const SpaceView& view,
                                                         const std::vector<const BoxMessage*>& messages);

struct WaitingLetter {
    LetterId id;
    NamespaceId space;
    /// For `review`. Accepting it ends its wait.
    Found found;
};

/// Oldest first.
[[nodiscard]] Outcome<std::vector<WaitingLetter>> waitingLetters(Session& session);
[[nodiscard]] Outcome<> dismissLetter(Session& session, const LetterId& letter);

} // namespace stile
