#pragma once

// Writing files for someone: a bundle for a member, or a plain drop for another Willow app.

#include "actions/files/round.h"
#include "exchange/parcel.h"

namespace stile {

struct Sent {
    SyncReport report;
    /// Files with their content, and how large they are together.
    std::int64_t files = 0;
    std::uint64_t bytes = 0;
    /// Current files whose content this computer lacks.
    std::int64_t withoutContent = 0;
    /// Whether it opens only with a ticket that is not in it.
    bool needsTicket = false;

    [[nodiscard]] QString summary() const;
};

[[nodiscard]] Outcome<> canSendFiles(const SpaceView& view, const UserKey& person);
/// Those for whom that holds, by name.
[[nodiscard]] std::vector<UserKey> bundleReaders(const SpaceView& view);
/// "Choir for Ben", as a file's name without an ending.
[[nodiscard]] QString bundleName(const SpaceView& view, const UserKey& person);

/// The person's invitation, if I gave it, and all that they may view, less what their last bundle said that they hold.
[[nodiscard]] Outcome<Sent> sendFiles(Session& session, const NamespaceId& space, const UserKey& person,
                                      const QString& path, const Task& task);
/// The same with an invitation or a ticket that was just made. With a ticket in it, the file is a secret.
[[nodiscard]] Outcome<Sent> sendFilesWith(Session& session, const Parcel& invitation, const QString& path,
                                          const Task& task);

/// The current entries with their payloads, not sealed.
[[nodiscard]] Outcome<Sent> exportDrop(Session& session, const NamespaceId& space, const QString& path,
                                       const Task& task);

} // namespace stile
