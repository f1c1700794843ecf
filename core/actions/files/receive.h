#pragma once

// Taking in a bundle or a drop, and saying beforehand what that would do.

#include "actions/files/round.h"
#include "box/post.h"
#include "exchange/source.h"

namespace stile {

struct OpenedBundle {
    std::shared_ptr<BoxStorage> storage;
    /// The envelope of a ticket, if it has one.
    Bytes ticket;
    /// Empty until `unseal` has succeeded.
    std::optional<BoxMessage> message;

    /// Reads what is not sealed.
    [[nodiscard]] static Outcome<OpenedBundle> open(const Source& source, const Task& task);
    [[nodiscard]] Outcome<> unseal(const std::vector<SecretKey>& keys, const Task& task);
    /// The ticket, or the invitations in the message.
    [[nodiscard]] std::vector<Bytes> envelopes() const;
};

/// What some versions would do to a folder.
struct FileChanges {
    struct Some {
        std::int64_t count = 0;
        /// The first few.
        QStringList names;
    };
    Some added;
    Some changed;
    Some deleted;
    std::uint64_t bytes = 0;
    Refusals refused;

    [[nodiscard]] QStringList sentences() const;
};

/// Stores nothing. The space need not be known here, nor have a folder.
[[nodiscard]] Outcome<FileChanges> previewBundle(Session& session, const OpenedBundle& bundle, const Task& task);
/// The same for entries that have been checked.
[[nodiscard]] Outcome<FileChanges> previewVersions(Session& session, const NamespaceId& space, const Versions& arriving,
                                                   const std::vector<meadowcap::StopNotice>& notices, const Task& task);

/// After its invitation and its news were taken.
[[nodiscard]] Outcome<SyncReport> takeBundledFiles(Session& session, const OpenedBundle& bundle, const Task& task);
/// The drop's entries of this space. The source must be able to seek.
[[nodiscard]] Outcome<SyncReport> takeDroppedFiles(Session& session, const NamespaceId& space, const Source& drop,
                                                   const Task& task);

} // namespace stile
