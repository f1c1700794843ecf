#pragma once

// Storing what a review found genuine.

#include "actions/opening/open.h"

namespace stile {

struct Acceptance {
    /// Saves the sender under this name. For a card or a request, empty means the name on it.
    QString senderName;
    QString ticketPassword;
    /// A notice of a new key is accepted only after this.
    bool checkCodeCompared = false;
};

struct Accepted {
    QString message;
    std::optional<NamespaceId> space;
    /// The id of the last step that was stored, or 0.
    std::int64_t step = 0;
    /// The chains as stored: a ticket's now end at my own key.
    std::vector<UncheckedCapability> chains;
};

/// A ticket's access is passed on to my current identity, and its key is let go.
[[nodiscard]] Outcome<Accepted> accept(Session& session, const Review& review, const Acceptance& choices,
                                       const Task& task);

} // namespace stile
