#pragma once

// One round of work on a space's folder, under its lock. Sending, importing, undoing and syncing are all such rounds,
// so each of them takes my changes in and leaves the folder up to date.

#include "actions/files/stores.h"
#include "folder/share.h"
#include "platform/file_lock.h"
#include "store/intake.h"

namespace stile {

struct SyncReport {
    NamespaceId space;
    /// Empty if it has none.
    QString folder;
    /// Files that I added, changed or deleted; and that others did.
    std::int64_t shared = 0;
    std::int64_t received = 0;
    FileRemarks remarks;
    /// What came, and was not genuine.
    Refusals refused;
    bool usedBox = false;
    /// Why the post box could not be used. My changes were taken all the same.
    std::optional<Problem> boxTrouble;
    /// What else happened, in sentences.
    QStringList news;

    [[nodiscard]] std::int64_t notShared() const;
    [[nodiscard]] std::int64_t heldDeletions() const;
    /// "3 changes shared, 1 received." or that all is up to date.
    [[nodiscard]] QString summary() const;
    /// A sentence for each of the first few files that were refused.
    [[nodiscard]] QStringList refusals() const;
};

class FolderRound {
public:
    /// Takes the lock, and looks at the folder. For a retired space, it is about the newest of the line.
    [[nodiscard]] static Outcome<std::unique_ptr<FolderRound>> begin(Session& session, const NamespaceId& space,
                                                                     const Task& task);

    /// Reads the home again, after it has learnt of chains, notices or a move.
    [[nodiscard]] Outcome<> refresh();
    /// Tells the audit of the chains that versions came with, shares my changes, and brings the folder up to date.
    /// It can be called again after more has been written.
    [[nodiscard]] Outcome<> finish(const SharingChoices& choices = {});
    [[nodiscard]] Outcome<> requireFolder() const;

    /// First, so that it is let go last.
    FileLock lock;
    Session& session;
    const Task& task;
    SharedView view;
    std::unique_ptr<SpaceFolder> folder;
    SyncReport report;

private:
    FolderRound(Session& in, const Task& doing) : session(in), task(doing) {}
    [[nodiscard]] Outcome<> tellTheAudit();

    Scan found_;
};

/// Runs `work(FolderRound&)`.
template <class Work>
auto inFolderRound(Session& session, const NamespaceId& space, const Task& task, const Work& work)
    -> std::invoke_result_t<Work, FolderRound&> {
    return guardingTheStore([&]() -> std::invoke_result_t<Work, FolderRound&> {
        STILE_TRY(const auto round, FolderRound::begin(session, space, task));
        return work(*round);
    });
}

/// Waits a minute for another Stile.
[[nodiscard]] Outcome<FileLock> lockStore(const QString& storeFolder, const Task& task);

} // namespace stile
