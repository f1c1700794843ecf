#include "actions/files/folder.h"

#include "actions/files/round.h"
#include "actions/spaces/spaces.h"
#include "platform/files.h"

#include <QDir>
#include <QStandardPaths>

namespace stile {
namespace {

QString wholePath(const QString& folder) {
    return QDir::cleanPath(resolvedPath(folder));
}

bool holdsFolder(const QString& outer, const QString& inner) {
    const QString above = wholePath(outer);
    return (wholePath(inner) + '/').startsWith(above.endsWith('/') ? above : above + '/');
}

Outcome<std::optional<UserKey>> sectionToShow(const SpaceView& view, const std::optional<UserKey>& wanted) {
    if (wanted || !isOpen(view.space().id)) {
        return isOpen(view.space().id) || !wanted ? Outcome<std::optional<UserKey>>(wanted) : Cause::NotAnOpenSpace;
    }
    std::set<UserKey> given;
    for (const StepIndex index : view.mySteps()) {
        if (const Step& step = view.steps()[index]; !view.names().isMe(*step.grant.area.subspace)) {
            given.insert(*step.grant.area.subspace);
        }
    }
    if (given.size() > 1 || !view.me()) {
        return Cause::NeedsSection;
    }
    return given.empty() ? view.me() : std::optional(*given.begin());
}

/// Its history is kept: content on the shelf is known by its name alone.
void setDamagedStoreAside(const QString& store) {
    for (const char* suffix : {"-wal", "-shm", ""}) {
        const QString file = store + '/' + storeFileName + suffix;
        std::ignore = QFileInfo::exists(file) && replaceFile(file, store + "/damaged.sqlite" + suffix);
    }
}

} // namespace

bool foldersOverlap(const QString& a, const QString& b) {
    return holdsFolder(a, b) || holdsFolder(b, a);
}

Outcome<> checkSpaceFolder(Session& session, const std::optional<NamespaceId>& space, const QString& folder) {
    const auto refusal = [&](const QString& why) { return Problem(Cause::BadSpaceFolder, {folder, why}); };
    if (folder.isEmpty() || (QFileInfo::exists(folder) && !QFileInfo(folder).isDir())) {
        return refusal(Tr::tr("it is not a folder"));
    }
    if (holdsFolder(folder, QDir::homePath())) {
        return refusal(Tr::tr("it holds all of your personal files. Choose a folder inside it"));
    }
    if (foldersOverlap(folder, session.home().folder())) {
        return refusal(Tr::tr("Stile keeps its own records and keys there"));
    }
    STILE_TRY(const SharedOverview known, session.overview());
    for (const auto& [other, taken] : allFolders(session)) {
        if (!(space && known->lines.spacesOf(*space).contains(other)) && foldersOverlap(folder, taken) &&
            QFileInfo::exists(taken)) {
            return refusal(Tr::tr("it overlaps with the folder of “%1”").arg(known->label(other)));
        }
    }
    for (const Space& each : known->spaces) {
        if (const PostBoxRecord* box = known->boxOf(each.id);
            box != nullptr && !box->folder.isEmpty() && foldersOverlap(folder, box->folder)) {
            return refusal(Tr::tr("it overlaps with the post box of “%1”").arg(known->label(each.id)));
        }
    }
    return {};
}

Outcome<QString> addFolder(Session& session, const NamespaceId& space, const QString& folder,
                           const std::optional<UserKey>& section, const Task& task) {
    STILE_TRY(const SharedView view, session.view(space));
    STILE_CHECK(checkSpaceFolder(session, space, folder));
    STILE_TRY(const QString storeFolder, makeStoreFolder(session.home(), view->overview(), space));
    STILE_TRY(const FileLock lock, lockStore(storeFolder, task));
    const QString root = wholePath(folder);
    const auto attach = [&]() -> Outcome<QString> {
        FileStore store(storeFolder + '/' + storeFileName);
        std::ignore = store.versions();
        std::ignore = loadTracked(store);
        const FolderSite before = FolderSite::load(store);
        const bool same = before.isAt(session.disk(), diskPath(root));
        // The present folder has the only copy of the files.
        if (before.isAt(session.disk(), before.root) &&
            (before.root != diskPath(root) || (section && section != before.section))) {
            return Problem(Cause::HasFolder, {pathText(before.root)});
        }
        STILE_TRY(const std::optional<UserKey> shown, same ? before.section : sectionToShow(*view, section));
        if (!QDir().mkpath(root)) {
            return Problem(Cause::CannotWrite, {folder, Tr::tr("the folder cannot be made")});
        }
        STILE_CHECK(FolderSite::found(session.disk(), store, diskPath(root), shown));
        return root;
    };
    auto added = guardingTheStore(attach);
    if (!added && added.error().cause == Cause::StoreDamaged) {
        setDamagedStoreAside(storeFolder);
        return guardingTheStore(attach);
    }
    return added;
}

Outcome<NamespaceId> shareFolder(Session& session, const QString& folder, const QString& name, const Task& task) {
    STILE_CHECK(checkSpaceFolder(session, {}, folder));
    if (!QFileInfo(folder).isWritable()) {
        return Problem(Cause::CannotWrite, {folder, Tr::tr("it is read-only")});
    }
    const QString wanted = name.isEmpty()
                               ? freeSpaceName(*knownOrNothing(session),
                                               safeLine(QFileInfo(wholePath(folder)).fileName(), maxNameLength - 4), {})
                               : name;
    STILE_TRY(const NamespaceId space, createSpace(session, {wanted}, task));
    STILE_CHECK(addFolder(session, space, folder, {}, task));
    return space;
}

QString usualFolder(const QString& spaceName) {
    const NameRules rules{.strict = true};
    const std::string name = rules.local(spaceName.isEmpty() ? "Stile" : safeLine(spaceName).toStdString());
    const QString parent = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Stile/";
    QString folder = parent + pathText(name);
    for (int number = 2; QFileInfo::exists(folder); ++number) {
        folder = parent + pathText(name) + ' ' + QString::number(number);
    }
    return folder;
}

} // namespace stile
