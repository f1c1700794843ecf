#include "actions/files/receive.h"

namespace stile {
namespace {

constexpr qsizetype mostNamesInAPreview = 5;

using NamedContents = std::map<std::string, std::pair<willow::Digest, std::uint64_t>>;

NamedContents contentsOf(const Versions& versions, const FolderContext& context, const FolderSite& site) {
    NamedContents contents;
    const Fates fates(versions, context.notices, context.latest);
    for (auto& [name, shows] : layOut(versions, fates, context, site.rules, site.section)) {
        if (const Version& version = versions.all[shows.front()]; !name.ends_with('/')) {
            contents.emplace(std::move(name), std::pair(version.digest, version.size));
        }
    }
    return contents;
}

FileChanges changesBy(Versions known, FolderContext context, const FolderSite& site, const Versions& arriving,
                      const std::vector<meadowcap::StopNotice>& notices) {
    NamedContents before = contentsOf(known, context, site);
    for (Version version : arriving.all) {
        version.chain += static_cast<std::uint32_t>(known.chains.size());
        known.all.push_back(std::move(version));
    }
    known.chains.insert(known.chains.end(), arriving.chains.begin(), arriving.chains.end());
    std::ranges::for_each(notices, std::bind_front(&meadowcap::StopNotices::add, &context.notices));
    FileChanges changes;
    const auto note = [](FileChanges::Some& some, const std::string& name) {
        if (++some.count <= mostNamesInAPreview) {
            some.names << isolated(safeLine(pathText(name)));
        }
    };
    for (const auto& [name, content] : contentsOf(known, context, site)) {
        const auto old = before.extract(name);
        if (!old || old.mapped() != content) {
            note(old ? changes.changed : changes.added, name);
            changes.bytes += content.second;
        }
    }
    for (const auto& [name, content] : before) {
        note(changes.deleted, name);
    }
    return changes;
}

} // namespace

QStringList FileChanges::sentences() const {
    const auto listed = [](const Some& some) {
        return listText(some.count > some.names.size()
                            ? some.names + QStringList{Tr::tr("%n more", nullptr, some.count - some.names.size())}
                            : some.names);
    };
    QStringList all;
    if (added.count > 0) {
        all << Tr::tr("It adds %Ln file(s): %1.", nullptr, added.count).arg(listed(added));
    }
    if (changed.count > 0) {
        all << Tr::tr("It changes %Ln file(s): %1.", nullptr, changed.count).arg(listed(changed));
    }
    if (deleted.count > 0) {
        all << Tr::tr("It deletes %Ln file(s): %1.", nullptr, deleted.count).arg(listed(deleted));
    }
    if (changed.count + deleted.count > 0) {
        all << Tr::tr("What it replaces or deletes stays in history for 30 days.");
    }
    return all.isEmpty() ? QStringList{Tr::tr("It changes no file.")} : all;
}

Outcome<FileChanges> previewVersions(Session& session, const NamespaceId& space, const Versions& arriving,
                                     const std::vector<meadowcap::StopNotice>& notices, const Task& task) {
    if (!folderOf(session, space).isEmpty()) {
        return readingFolder(session, space, task, [&](SpaceFolder& folder, const SpaceView&) -> Outcome<FileChanges> {
            return changesBy(folder.store.versions(), folder.context, folder.site, arriving, notices);
        });
    }
    STILE_TRY(const SharedView view, session.view(space));
    STILE_TRY(FolderContext context, folderContext(session, view, task));
    return changesBy({}, std::move(context), {.rules = {.spelling = spellingOf(space)}}, arriving, notices);
}

} // namespace stile
