#include "folder/layout.h"

#include <unordered_set>

namespace stile {
namespace {

/// Hands out names, each once.
class NameGiver {
public:
    explicit NameGiver(const NameRules& rules) : rules_(rules) {}

    /// Empty if it is taken.
    std::string exactly(const std::string& folder, const std::string& name) {
        return taken_.insert(rules_.folded(folder + name)).second ? folder + name : std::string();
    }

    std::string orNumbered(const std::string& folder, const std::string& name) {
        std::string given = exactly(folder, name);
        while (given.empty()) {
            given = exactly(folder,
                            rules_.withRemark(name, QString::number(2 + numbered_[rules_.folded(folder + name)]++)));
        }
        return given;
    }

    /// Ends in `/`, but for the top.
    const std::string& folder(const Path& path) {
        std::size_t known = path.size();
        while (!folders_.contains(path.prefix(known))) {
            --known;
        }
        for (; known < path.size(); ++known) {
            const std::string name = rules_.local(path.components()[known]);
            folders_[path.prefix(known + 1)] = orNumbered(folders_[path.prefix(known)], name) + '/';
        }
        return folders_[path];
    }

private:
    const NameRules& rules_;
    std::unordered_set<std::string> taken_;
    std::unordered_map<std::string, int> numbered_;
    std::map<Path, std::string> folders_{std::pair(Path(), std::string())};
};

Path parentOf(const Path& path) {
    return path.prefix(std::max<std::size_t>(path.size(), 1) - 1);
}

/// In a move an owner signs every version again, which does not make it theirs.
const UserKey& firstWriterOf(const Version& version, const Versions& versions, const Fates& fates,
                             const FolderContext& context) {
    for (const VersionIndex index : fates.at(version.section, version.path)) {
        if (const Version& same = versions.all[index];
            same.id == version.id && !context.isOwner(versions.writerOf(same))) {
            return versions.writerOf(same);
        }
    }
    return versions.writerOf(version);
}

/// What sets each of the files at one path apart. Empty for the one that keeps the name.
QStringList remarksAmong(std::span<const ShownFile> files, const Versions& versions, const Fates& fates,
                         const FolderContext& context) {
    const auto sectionOf = [&](const ShownFile& file) { return versions.all[file.versions.front()].section; };
    const bool oneSection = sectionOf(files.front()) == sectionOf(files.back());
    const auto keeper = std::ranges::find_if(
        files, [&](const ShownFile& file) { return oneSection || context.isOwner(sectionOf(file)); });
    QStringList remarks;
    for (const ShownFile& file : files) {
        if (file.branch != noVersion) {
            remarks << Tr::tr("%1's version", "in a file's name")
                           .arg(context.nameOf(firstWriterOf(versions.all[file.branch], versions, fates, context)));
        } else {
            remarks << (keeper != files.end() && &file == &*keeper ? QString() : context.nameOf(sectionOf(file)));
        }
    }
    return remarks;
}

} // namespace

std::vector<LaidOut> layOut(const Versions& versions, const Fates& fates, const FolderContext& context,
                            const NameRules& rules, const std::optional<UserKey>& section) {
    std::vector<ShownFile> files;
    fates.eachPlace([&](std::span<const VersionIndex> place) {
        if (!section || versions.all[place.front()].section == section) {
            std::ranges::move(fates.shownAt(place), std::back_inserter(files));
        }
    });
    const auto pathOf = [&](const ShownFile& file) -> const Path& { return versions.all[file.versions.front()].path; };
    std::ranges::stable_sort(files, {}, pathOf);

    // Folders get their names first, then the files that can keep theirs.
    NameGiver names(rules);
    for (const ShownFile& file : files) {
        names.folder(parentOf(pathOf(file)));
    }
    std::vector<LaidOut> all;
    all.reserve(files.size());
    std::vector<std::pair<std::size_t, std::string>> waiting;
    for (auto first = files.begin(); first != files.end();) {
        const Path& path = pathOf(*first);
        const auto end = std::find_if(first, files.end(), [&](const ShownFile& file) { return pathOf(file) != path; });
        const std::string& folder = names.folder(parentOf(path));
        const std::string name = rules.local(path.empty() ? std::string_view() : path.components().back());
        const QStringList remarks =
            end - first == 1 ? QStringList() : remarksAmong({first, end}, versions, fates, context);
        std::vector<VersionIndex> asFolder;
        for (qsizetype nth = 0; first != end; ++first, ++nth) {
            if (versions.all[first->versions.front()].isFolder()) {
                asFolder.insert(asFolder.end(), first->versions.begin(), first->versions.end());
                continue;
            }
            const QString remark = remarks.value(nth);
            all.push_back({remark.isEmpty() ? names.exactly(folder, name) : std::string(), std::move(first->versions)});
            if (all.back().name.empty()) {
                waiting.emplace_back(all.size() - 1, remark.isEmpty() ? name : rules.withRemark(name, remark));
            }
        }
        if (!asFolder.empty() && !folder.empty()) {
            all.push_back({folder, std::move(asFolder)});
        }
    }
    for (const auto& [index, name] : waiting) {
        all[index].name = names.orNumbered(names.folder(parentOf(versions.all[all[index].shows.front()].path)), name);
    }
    return all;
}

} // namespace stile
