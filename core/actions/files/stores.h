#pragma once

// Finding and opening the store of a line's files. Each lies in a folder of its own in the home, named after a space of
// the line.

#include "actions/session.h"
#include "folder/space_folder.h"

namespace stile {

/// Empty if the line has no store.
[[nodiscard]] QString storeFolderOf(const Home& home, const Overview& known, const NamespaceId& space);
/// Makes it if need be.
[[nodiscard]] Outcome<QString> makeStoreFolder(const Home& home, const Overview& known, const NamespaceId& space);
/// For a space that is being forgotten. Its folder stays; its history goes, unless the line goes on.
void removeStore(const Home& home, const Overview& known, const NamespaceId& space);

/// Runs `work`, and turns a store's failure into a value.
template <class Work>
auto guardingTheStore(const Work& work) -> decltype(work()) {
    try {
        return work();
    } catch (const StorageFailure& failure) {
        return failure.problem.cause == Cause::HomeDamaged ? Cause::StoreDamaged : failure.problem;
    }
}

/// The folder of the space's line, or nothing. It need not be there at present.
[[nodiscard]] QString folderOf(Session& session, const NamespaceId& space);
/// Of every line that has one.
[[nodiscard]] std::map<NamespaceId, QString> allFolders(Session& session);
/// The newest space of every line that has a folder or a post box.
[[nodiscard]] std::vector<NamespaceId> spacesToSync(Session& session);

/// `task` must outlive it.
[[nodiscard]] Outcome<FolderContext> folderContext(Session& session, const SharedView& view, const Task& task);

/// For reading alone: it waits for no sync, and needs neither a key nor the folder itself.
template <class Work>
auto readingFolder(Session& session, const NamespaceId& space, const Task& task, const Work& work)
    -> std::invoke_result_t<Work, SpaceFolder&, const SpaceView&> {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const SharedView view, session.view(known->newestOf(space)));
    const QString store = storeFolderOf(session.home(), *known, space);
    if (store.isEmpty()) {
        return Problem(Cause::NoSpaceFolder, {view->title()});
    }
    STILE_TRY(FolderContext context, folderContext(session, view, task));
    return guardingTheStore([&] {
        SpaceFolder folder(session.disk(), store, std::move(context));
        // One state throughout, whatever a sync writes meanwhile.
        folder.store.database().script("BEGIN");
        return work(folder, *view);
    });
}

} // namespace stile
