#include "actions/files/round.h"

#include "actions/files/files_text.h"
#include "actions/giving/offer.h"
#include "folder/rewrite.h"
#include "folder/settle.h"
#include "words/folder_text.h"

namespace stile {

std::int64_t SyncReport::notShared() const {
    return std::ssize(remarks) - std::ranges::count(remarks, FileRemark::Why::Blocked, &FileRemark::why);
}

std::int64_t SyncReport::heldDeletions() const {
    return std::ranges::count(remarks, FileRemark::Why::DeletionHeld, &FileRemark::why);
}

QString SyncReport::summary() const {
    QStringList sentences;
    if (shared > 0) {
        sentences << (usedBox ? Tr::tr("Shared %Ln change(s) of yours.", nullptr, shared)
                              : Tr::tr("%Ln change(s) of yours (is|are) ready to send.", nullptr, shared));
    }
    if (received > 0) {
        sentences << Tr::tr("%Ln file(s) (was|were) added, changed or deleted here.", nullptr, received);
    }
    if (notShared() > 0) {
        sentences << Tr::tr("%Ln file(s) (is|are) not shared.", nullptr, notShared());
    }
    if (boxTrouble) {
        sentences << describe(*boxTrouble);
    }
    if (sentences.isEmpty()) {
        return usedBox && remarks.empty() ? Tr::tr("All is up to date.") : Tr::tr("Nothing has changed.");
    }
    return sentences.join(' ');
}

QStringList SyncReport::refusals() const {
    QStringList sentences;
    for (const auto& [path, problem] : refused.first) {
        sentences << Tr::tr("“%1” was refused. %2")
                         .arg(Sentence(folderName(path, spellingOf(space))).plain(), describe(problem));
    }
    if (const std::int64_t more = refused.count - std::ssize(refused.first); more > 0) {
        sentences << Tr::tr("And %n more.", nullptr, more);
    }
    return sentences;
}

Outcome<FileLock> lockStore(const QString& storeFolder, const Task& task) {
    constexpr std::chrono::milliseconds aMoment(250);
    for (std::chrono::milliseconds waited{}; waited < std::chrono::minutes(1) && !task.cancelled(); waited += aMoment) {
        if (auto lock = lockFile(storeFolder + "/lock", aMoment); lock || lock.error().cause != Cause::HomeBusy) {
            return lock;
        }
        task.report(Tr::tr("Waiting for the previous sync to finish…"));
    }
    return task.cancelled() ? Cause::Cancelled : Cause::FolderBusy;
}

Outcome<std::unique_ptr<FolderRound>> FolderRound::begin(Session& session, const NamespaceId& space, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    if (known->boxOf(space) == nullptr && storeFolderOf(session.home(), *known, space).isEmpty()) {
        return Problem(Cause::NoSpaceFolder, {known->label(space)});
    }
    std::unique_ptr<FolderRound> round(new FolderRound(session, task));
    STILE_TRY(const QString store, makeStoreFolder(session.home(), *known, space));
    STILE_TRY(round->lock, lockStore(store, task));
    round->folder = std::make_unique<SpaceFolder>(session.disk(), store, FolderContext{.space = space});
    round->report = {space, pathText(round->folder->site.root)};
    STILE_CHECK(round->folder->begin());
    STILE_CHECK(round->refresh());
    if (round->requireFolder()) {
        STILE_TRY(round->found_, scan(*round->folder, task));
    }
    return round;
}

Outcome<> FolderRound::requireFolder() const {
    return folder->site.root.empty() ? Problem(Cause::NoSpaceFolder, {view->title()}) : Outcome<>();
}

Outcome<> FolderRound::refresh() {
    STILE_TRY(const SharedOverview known, session.overview());
    if (view && &view->overview() == known.get()) {
        return {};
    }
    report.space = known->newestOf(report.space);
    STILE_TRY(view, session.view(report.space));
    STILE_CHECK(checkCurrent(*view));
    const std::size_t notices = folder->context.notices.all().size();
    STILE_TRY(folder->context, folderContext(session, view, task));
    folder->context.notices.all().size() == notices ? folder->forgetLayout() : folder->forgetFates();
    return carryOver(*folder);
}

Outcome<> FolderRound::tellTheAudit() {
    const Bytes told = folder->store.setting("told the audit");
    const auto count = static_cast<std::uint64_t>(folder->store.count());
    const std::uint64_t first = told.empty() ? 0 : willow::Reader(told).standalone();
    if (first >= count) {
        return {};
    }
    const Versions& versions = folder->store.versions();
    std::map<std::uint32_t, std::vector<const Version*>> byChain;
    for (const Version& version : std::span(versions.all).subspan(first)) {
        if (!folder->context.myKeys.contains(versions.writerOf(version)) &&
            versions.chainOf(version).namespaceId == report.space) {
            byChain[version.chain].push_back(&version);
        }
    }
    const auto record = [&](Database&, StepWriter& steps) {
        for (const auto& [chain, written] : byChain) {
            const auto checked = verify(versions.chains[chain].chain);
            const std::int64_t step =
                checked ? steps.add(*checked, Origin::Discovered) : throw StorageFailure(Cause::StoreDamaged);
            for (const Version* version : written) {
                steps.addUse(step, version->entryIn(report.space));
            }
        }
    };
    STILE_CHECK(byChain.empty() ? Outcome<>() : session.commit({EventKind::FilesReceived, report.space}, record));
    Bytes now;
    willow::writeStandalone(now, count);
    folder->store.set("told the audit", now);
    return {};
}

Outcome<> FolderRound::finish(const SharingChoices& choices) {
    STILE_CHECK(tellTheAudit());
    STILE_CHECK(refresh());
    if (!requireFolder()) {
        return {};
    }
    STILE_TRY(const std::int64_t shared, shareChanges(*folder, found_, choices, task));
    report.shared += shared;
    report.remarks.insert(report.remarks.end(), found_.remarks.begin(), found_.remarks.end());
    found_ = {};
    STILE_CHECK(tellTheAudit());
    std::erase_if(report.remarks, [](const FileRemark& remark) { return remark.why == FileRemark::Why::Blocked; });
    STILE_TRY(const Settled settled, settle(*folder, report.remarks, task));
    report.received += settled.touched;
    const Spelling spelling = spellingOf(report.space);
    if (!settled.conflicts.empty()) {
        report.news
            << Tr::tr("Two people changed %1 at the same time. Both versions are kept, one with a name in brackets.")
                   .arg(filesText({settled.conflicts.begin(), settled.conflicts.end()}, spelling));
    }
    for (const auto& [writer, paths] : settled.deleted) {
        if (!view->names().isMe(writer)) {
            report.news << Tr::tr("%1 deleted %2. You can undo that for 30 days.")
                               .arg(view->names().subject(view->persons().present(writer)), filesText(paths, spelling));
        }
    }
    saveRemarks(folder->store, report.remarks);
    return {};
}

} // namespace stile
