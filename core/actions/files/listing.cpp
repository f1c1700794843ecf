#include "actions/files/listing.h"

#include "actions/files/stores.h"

namespace stile {
namespace {

/// A move signs a version again. Its writer is who signed it first.
VersionIndex firstSigned(SpaceFolder& folder, VersionIndex index) {
    const Version& version = folder.version(index);
    for (const VersionIndex other : folder.fates().at(version.section, version.path)) {
        index = folder.version(other).id == version.id ? std::min(index, other) : index;
    }
    return index;
}

ListedFile listed(SpaceFolder& folder, VersionIndex index) {
    const Version& version = folder.version(index);
    return {{},
            version.section,
            version.path,
            version.time,
            folder.store.versions().writerOf(folder.version(firstSigned(folder, index))),
            version.size,
            version.digest,
            folder.fates().of(index),
            version.isDeletion(),
            version.size == 0 || folder.has(version.digest),
            version.key};
}

Outcome<> checkHasFolder(const SpaceFolder& folder, const SpaceView& view) {
    return folder.site.root.empty() ? Problem(Cause::NoSpaceFolder, {view.title()}) : Outcome<>();
}

} // namespace

std::map<Path, std::int64_t> FileListing::folders() const {
    std::map<Path, std::int64_t> all{{Path(), 0}};
    for (const ListedFile& file : files) {
        for (std::size_t depth = 0; depth < file.path.size(); ++depth) {
            all[file.path.prefix(depth)] += 1;
        }
    }
    return all;
}

std::int64_t FileListing::countIn(const std::vector<Area>& areas) const {
    return std::ranges::count_if(files, [&](const ListedFile& file) {
        return std::ranges::any_of(areas,
                                   [&](const Area& area) { return area.includes(file.section, file.path, file.time); });
    });
}

Outcome<FileListing> listFiles(Session& session, const NamespaceId& space, const Task& task) {
    return readingFolder(session, space, task, [](SpaceFolder& folder, const SpaceView& view) -> Outcome<FileListing> {
        STILE_CHECK(checkHasFolder(folder, view));
        FileListing listing{pathText(folder.site.root), folder.site.isAt(folder.disk, folder.site.root)};
        std::unordered_map<VersionIndex, const Tracked*> onDisk;
        for (const Tracked& file : folder.tracked()) {
            onDisk.emplace(file.shows.empty() ? noVersion : file.shows.front(), &file);
        }
        listing.files.reserve(folder.layout().size());
        for (const auto& [name, shows] : folder.layout()) {
            ListedFile file = listed(folder, shows.front());
            const auto tracked = onDisk.find(shows.front());
            file.name = pathText(tracked != onDisk.end() ? tracked->second->name : name);
            // An entry above my folder reaches me only to erase, and has no content that I could ask for.
            if (!name.ends_with('/') &&
                (file.here || folder.version(shows.front()).isInAny(folder.context.viewable) || folder.site.section)) {
                listing.files.push_back(std::move(file));
            }
        }
        std::ranges::sort(listing.files, {}, &ListedFile::name);
        for (VersionIndex index = 0; index < folder.store.versions().all.size(); ++index) {
            if (folder.fates().of(index) == Fate::Ahead && folder.shows(folder.version(index))) {
                listing.ahead.push_back(listed(folder, index));
            }
        }
        listing.remarks = loadRemarks(folder.store);
        return listing;
    });
}

Outcome<std::vector<ListedFile>> fileHistory(Session& session, const NamespaceId& space, const Path& path,
                                             const Task& task) {
    return readingFolder(session, space, task,
                         [&](SpaceFolder& folder, const SpaceView& view) -> Outcome<std::vector<ListedFile>> {
                             STILE_CHECK(checkHasFolder(folder, view));
                             // Of one version with several chains, the one that fares best.
                             std::unordered_map<VersionId, VersionIndex> best;
                             for (VersionIndex index = 0; index < folder.store.versions().all.size(); ++index) {
                                 const Version& version = folder.version(index);
                                 if (folder.shows(version) && path.isPrefixOf(version.path) &&
                                     (version.path.empty() || !version.path.components().back().empty())) {
                                     VersionIndex& kept = best.try_emplace(version.id, index).first->second;
                                     kept = folder.fates().of(kept) == Fate::SetAside ? index : kept;
                                 }
                             }
                             std::vector<ListedFile> all;
                             all.reserve(best.size());
                             for (const auto& [id, index] : best) {
                                 all.push_back(listed(folder, index));
                             }
                             std::ranges::sort(all, [](const ListedFile& a, const ListedFile& b) {
                                 return std::tie(b.time, a.path, a.key) < std::tie(a.time, b.path, b.key);
                             });
                             return all;
                         });
}

QString describeVersion(const SpaceView& view, const ListedFile& version) {
    const QString who = view.names().mention(view.persons().present(version.writer));
    const QDateTime time = view.calendar().in(version.section).timeOf(version.time);
    const QString when = time.isValid() ? momentText(time) : Tr::tr("a day after the year 9999");
    QStringList sentences{version.deletion ? Tr::tr("Deleted by %1 on %2.").arg(who, when)
                                           : Tr::tr("Saved by %1 on %2, %3.").arg(who, when, sizeText(version.size))};
    if (version.fate == Fate::SetAside) {
        sentences << Tr::tr("Set aside, because their access was ended.");
    } else if (version.fate == Fate::Ahead) {
        sentences << Tr::tr("It is dated ahead, and waits for that day.");
    } else if (version.fate == Fate::Current && !version.deletion) {
        sentences << Tr::tr("This is the present version.");
    }
    if (!version.here) {
        sentences << (version.fate == Fate::Current ? Tr::tr("Its content has not arrived yet.")
                                                    : Tr::tr("Its content is not on this computer."));
    }
    return sentences.join(' ');
}

QString keywordFor(Fate fate) {
    return lookUp(fate, {{Fate::Current, "current"},
                         {Fate::Replaced, "replaced"},
                         {Fate::SetAside, "set-aside"},
                         {Fate::Ahead, "ahead"}});
}

} // namespace stile
