#include "actions/files/undo.h"

#include "actions/files/files_text.h"
#include "actions/files/round.h"
#include "folder/history.h"

namespace stile {
namespace {

Outcome<Undone> undoing(Session& session, const NamespaceId& space, const Task& task,
                        const std::function<Outcome<Undone>(FolderRound&)>& work) {
    return inFolderRound(session, space, task, [&](FolderRound& round) -> Outcome<Undone> {
        STILE_CHECK(round.requireFolder());
        STILE_CHECK(round.finish());
        STILE_TRY(Undone undone, work(round));
        STILE_CHECK(round.finish());
        return undone;
    });
}

Outcome<Undone> bringOneBack(FolderRound& round, VersionIndex index) {
    STILE_TRY(Undone undone, index == noVersion || round.folder->version(index).isDeletion()
                                 ? Cause::NothingToUndo
                                 : bringBack(*round.folder, index, round.task));
    if (!undone.notAllowed.empty()) {
        return willow::Error{willow::Fault::OutsideArea};
    }
    return undone.lacking.empty() ? Outcome<Undone>(undone) : Cause::NothingToUndo;
}

std::set<UserKey> allKeysOf(const SpaceView& view, const UserKey& person) {
    const std::vector<UserKey> keys = view.persons().keysOf(person);
    return {keys.begin(), keys.end()};
}

} // namespace

Outcome<Undone> undoFile(Session& session, const NamespaceId& space, const Path& path, const Task& task) {
    return undoing(session, space, task, [&](FolderRound& round) -> Outcome<Undone> {
        const VersionIndex before = versionBefore(*round.folder, path);
        const auto isBelow = [&](const Version& each) { return path.isPrefixOf(each.path) && path != each.path; };
        if (before == noVersion && std::ranges::any_of(round.folder->store.versions().all, isBelow)) {
            return Problem(Cause::Usage,
                           {Tr::tr("That is a folder. Name one file in it, or undo what one person did.")});
        }
        return bringOneBack(round, before);
    });
}

Outcome<Undone> undoTo(Session& session, const NamespaceId& space, const VersionKey& key, const Task& task) {
    return undoing(session, space, task,
                   [&](FolderRound& round) { return bringOneBack(round, round.folder->store.find(key)); });
}

Outcome<Undone> undoPerson(Session& session, const NamespaceId& space, const UserKey& person, Timestamp since,
                           const Task& task) {
    return undoing(session, space, task, [&](FolderRound& round) {
        return undoChangesBy(*round.folder, allKeysOf(*round.view, person), since, false, task);
    });
}

Outcome<Undone> previewUndoPerson(Session& session, const NamespaceId& space, const UserKey& person, Timestamp since,
                                  const Task& task) {
    return readingFolder(session, space, task, [&](SpaceFolder& folder, const SpaceView& view) {
        return undoChangesBy(folder, allKeysOf(view, person), since, true, task);
    });
}

Timestamp historyStart(const Calendar& calendar) {
    return calendar.startOf(calendar.today().addDays(1 - historyDays));
}

QString undoneText(const Undone& undone, Spelling spelling) {
    QStringList sentences;
    if (undone.restored > 0) {
        sentences << Tr::tr("%Ln file(s) (is|are) back.", nullptr, undone.restored);
    }
    if (undone.removed > 0) {
        sentences << Tr::tr("%Ln file(s) that they added (is|are) in history now.", nullptr, undone.removed);
    }
    if (!undone.lacking.empty()) {
        sentences << Tr::tr("This computer does not have the earlier content of %1. Another member's may.")
                         .arg(filesText(undone.lacking, spelling));
    }
    if (!undone.notAllowed.empty()) {
        sentences << Tr::tr("You may not edit %1.").arg(filesText(undone.notAllowed, spelling));
    }
    return sentences.isEmpty() ? Tr::tr("There is nothing to undo.") : sentences.join(' ');
}

} // namespace stile
