#include "ui/files/file_rows.h"

#include "audit/members.h"
#include "audit/queries.h"
#include "platform/disk.h"
#include "ui/kit/theme.h"
#include "words/folder_text.h"
#include "words/safe_text.h"
#include "words/sentences.h"

#include <algorithm>
#include <set>

namespace stile::ui {
namespace {

/// `whoCan` gives the shortest chain, and a notice may stop that one and spare another.
bool reachesUnstopped(const SpaceView& view, const Reach& reach, const Spot& spot, Mode mode) {
    return reach.ownSection || std::ranges::any_of(view.stepsOf(reach.who), [&](StepIndex index) {
               const Step& step = view.steps()[index];
               return !step.stopped && step.grant.mode == mode && covers(step.grant.area, spot);
           });
}

QString whoReaches(const SpaceView& view, const FileRow& entry) {
    const ListedFile& file = *entry.file;
    const bool oneSection = !entry.isFolder || isOpen(view.space().id);
    const Spot now{oneSection ? std::optional(file.section) : std::nullopt,
                   entry.isFolder ? *entry.sharedFolder() : file.path, view.calendar().in(file.section).present()};
    // A change is dated now, but viewing goes by the date of the version.
    const Spot then{now.section, now.path, entry.isFolder ? now.time : file.time};

    std::set<UserKey> named;
    std::vector<UserKey> group;
    QStringList parts;
    const auto take = [&](const UserKey& key) {
        if (const UserKey person = view.persons().present(key); named.insert(person).second) {
            group.push_back(person);
        }
    };
    const auto takeAll = [&](const Spot& spot, Mode mode) {
        for (const Reach& reach : whoCan(view, spot)) {
            if (reachesUnstopped(view, reach, spot, mode)) {
                take(reach.who);
            }
        }
    };
    const auto say = [&](const QString& pattern) {
        constexpr std::size_t mostNamed = 3;
        const std::size_t shown = group.size() > mostNamed ? mostNamed - 1 : group.size();
        QStringList names;
        for (const UserKey& person : std::span(group).first(shown)) {
            names << (view.names().isMe(person) ? view.names().mention(person) : memberName(view, person));
        }
        if (shown < group.size()) {
            names << Tr::tr("%n more", nullptr, std::ssize(group) - names.size());
        }
        if (!names.isEmpty()) {
            parts << pattern.arg(listText(names));
        }
        group.clear();
    };

    takeAll(now, Mode::Write);
    say(Tr::tr("Edit: %1."));
    const std::vector<RowIndex> partly = entry.isFolder ? partlyReaching(view, now) : std::vector<RowIndex>();
    for (const RowIndex index : partly) {
        for (const StepIndex each : view.rows()[index].steps) {
            const Step& step = view.steps()[each];
            if (!step.stopped && step.grant.mode == Mode::Write && step.grant.area.path.isPrefixOf(now.path)) {
                take(step.receiver);
            }
        }
    }
    say(Tr::tr("Add: %1.", "who may add files to a folder"));
    takeAll(then, Mode::Read);
    say(Tr::tr("View: %1."));
    for (const RowIndex index : partly) {
        if (!view.firstStep(index).stopped) {
            take(view.who(index));
        }
    }
    say(Tr::tr("Part of it: %1.", "who can reach part of a folder"));
    return parts.join(' ');
}

QString standingOfFile(const SpaceView& view, const FileRow& entry) {
    if (entry.isFolder) {
        return Tr::tr("%Ln file(s)", nullptr, entry.inside);
    }
    if (entry.remark != nullptr) {
        return (entry.remark->why == FileRemark::Why::Blocked ? Tr::tr("Not up to date. %1") : Tr::tr("Not shared. %1"))
            .arg(entry.remark->reason());
    }
    const QDateTime time = view.calendar().in(entry.file->section).timeOf(entry.file->time);
    const QString day = time.isValid() ? dayText(time.date()) : Tr::tr("a day after the year 9999");
    if (entry.file->fate == Fate::Ahead) {
        return Tr::tr("Dated ahead. It waits until %1.").arg(day);
    }
    return entry.file->here ? Tr::tr("Saved %1, %2", "a day, a size").arg(day, sizeText(entry.file->size))
                            : Tr::tr("Its content has not arrived yet.");
}

} // namespace

bool FileRow::needsAttention() const {
    return !isFolder && (remark != nullptr || !file->here || file->fate == Fate::Ahead);
}

std::optional<Path> FileRow::sharedFolder() const {
    if (file == nullptr) {
        return std::nullopt;
    }
    const auto depth = static_cast<std::size_t>(name.count('/') + (isFolder ? 1 : 0));
    return file->path.prefix(std::min(depth, std::max<std::size_t>(file->path.size(), 1) - 1));
}

FileIndex::FileIndex(FileListing files, Spelling spelling) : listing_(std::move(files)) {
    all_.reserve(listing_.files.size() + listing_.remarks.size() + listing_.ahead.size());
    for (const ListedFile& file : listing_.files) {
        all_.push_back({file.name, &file});
    }
    const auto shared = std::ssize(all_);
    for (const FileRemark& remark : listing_.remarks) {
        const QString name =
            pathText(remark.name.ends_with('/') ? remark.name.substr(0, remark.name.size() - 1) : remark.name);
        const auto last = all_.begin() + shared;
        if (const auto same = std::ranges::lower_bound(all_.begin(), last, name, {}, &FileRow::name);
            same != last && same->name == name) {
            same->remark = &remark;
        } else {
            all_.push_back({name, nullptr, &remark});
        }
    }
    for (const ListedFile& file : listing_.ahead) {
        all_.push_back({folderText(file.path, spelling), &file});
    }
    std::ranges::stable_sort(all_.begin() + shared, all_.end(), {}, &FileRow::name);
    std::ranges::inplace_merge(all_, all_.begin() + shared, {}, &FileRow::name);
    std::ranges::copy_if(all_, std::back_inserter(needingAttention_), &FileRow::needsAttention);
}

std::vector<FileRow> FileIndex::in(const QString& folder) const {
    const QString start = folder.isEmpty() ? folder : folder + '/';
    std::vector<FileRow> folders;
    std::vector<FileRow> files;
    for (auto each = std::ranges::lower_bound(all_, start, {}, &FileRow::name);
         each != all_.end() && each->name.startsWith(start); ++each) {
        const qsizetype slash = each->name.indexOf('/', start.size());
        if (slash < 0) {
            files.push_back(*each);
            continue;
        }
        if (folders.empty() || folders.back().name != QStringView(each->name).first(slash)) {
            folders.push_back({.name = each->name.first(slash), .isFolder = true});
        }
        folders.back().inside += 1;
        folders.back().file = each->file != nullptr ? each->file : folders.back().file;
    }
    folders.insert(folders.end(), files.begin(), files.end());
    std::ranges::stable_sort(folders, [](const FileRow& a, const FileRow& b) {
        return a.isFolder != b.isFolder ? a.isFolder : a.name.compare(b.name, Qt::CaseInsensitive) < 0;
    });
    return folders;
}

std::vector<FileRow> FileIndex::matching(const QString& words) const {
    const QStringList wanted = words.normalized(QString::NormalizationForm_C).split(' ', Qt::SkipEmptyParts);
    std::vector<FileRow> found;
    std::ranges::copy_if(all_, std::back_inserter(found), [&](const FileRow& each) {
        const QString name = each.name.normalized(QString::NormalizationForm_C);
        return std::ranges::all_of(wanted,
                                   [&](const QString& word) { return name.contains(word, Qt::CaseInsensitive); });
    });
    return found;
}

QString shownName(const QString& name) {
    // Its end is kept, since that says what kind of file it is.
    constexpr qsizetype longest = 240;
    const QString safe = safeLine(name, name.size() + 1);
    return safe.size() > longest ? "…" + safe.last(longest) : safe;
}

Cell fileCell(const SpaceView& view, const FileRow& entry, int place, bool wholeNames) {
    switch (place) {
    case 0:
        return {shownName(wholeNames ? entry.name : entry.name.section('/', -1)),
                entry.isFolder ? icon("folder", Tone::Good) : icon("file")};
    case 1:
        return {entry.isFolder || entry.file == nullptr
                    ? QString()
                    : memberName(view, view.persons().present(entry.file->section))};
    case 2: return {entry.file == nullptr ? Tr::tr("Only on this computer") : whoReaches(view, entry)};
    default:
        return {standingOfFile(view, entry), entry.needsAttention() ? icon(Tone::Warning) : QIcon(),
                !entry.needsAttention()};
    }
}

} // namespace stile::ui
