#pragma once

// Storing what a review found genuine.

#include "actions/files/round.h"
#include "actions/opening/open.h"

namespace stile {

struct Acceptance {
    /// Saves the sender under this name. For a card or a request, empty means the name on it.
    QString senderName;
    QString ticketPassword;
    /// A notice of a new key is accepted only after this.
    bool checkCodeCompared = false;
    /// Becomes the space's folder, unless it has one. See `addFolder`.
    QString folder;
    std::optional<UserKey> section;
};

struct Accepted {
    QString message;
    std::optional<NamespaceId> space;
    /// The id of the last step that was stored, or 0.
    std::int64_t step = 0;
    /// The chains as stored: a ticket's now end at my own key.
    std::vector<UncheckedCapability> chains;
    /// The space's folder, if it has one.
    QString folder;
    /// Set if files were taken in.
    std::optional<SyncReport> files;
};

/// A ticket's access is passed on to my current identity, and its key is kept only to open files that were
/// sealed to it.
[[nodiscard]] Outcome<Accepted> accept(Session& session, const Review& review, const Acceptance& choices,
                                       const Task& task);

/// Like `accept` for a bundle, without the review's look at its files.
[[nodiscard]] Outcome<Accepted> acceptBundle(Session& session, const BundleFile& file, const Acceptance& choices,
                                             const Task& task);
/// For entries that the audit has imported: puts their files into the space's folder, if it has or now gets one.
[[nodiscard]] Outcome<std::vector<SyncReport>> acceptDroppedFiles(Session& session, const Bulk& bulk,
                                                                  const std::set<NamespaceId>& spaces,
                                                                  const Acceptance& choices, const Task& task);

} // namespace stile
