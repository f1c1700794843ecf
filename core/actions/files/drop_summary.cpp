#include "actions/files/drop_summary.h"

#include <QLocale>

namespace stile {

void DropSummary::Listed::add(const Path& path) {
    constexpr std::int64_t mostNamed = 5;
    if (++count <= mostNamed) {
        first.push_back(path);
    }
}

QString DropSummary::Listed::names(const Wording& wording) const {
    QStringList all;
    for (const Path& path : first) {
        all << (path.empty() ? "/" : wording.folder(path));
    }
    if (count > all.size()) {
        all << Tr::tr("%Ln more", nullptr, count - all.size());
    }
    return listText(all);
}

void DropSummary::add(const Evidence& item) {
    const willow::Entry& entry = item.written->entry;
    Writing& writing = writings_[{entry.namespaceId, entry.subspace, item.chain->receiver()}];
    writing.dates.push_back(entry.timestamp);
    writing.erasesSection = writing.erasesSection || entry.path.empty();
    if (entry.payloadLength > 0) {
        writing.files.add(entry.path);
        // An entry without its content can claim any length.
        constexpr std::uint64_t most = std::numeric_limits<qint64>::max();
        writing.bytes = std::min(writing.bytes + std::min(entry.payloadLength, most), most);
        if (!item.written->withPayload) {
            writing.withoutContent.add(entry.path);
        }
    } else if (!entry.path.empty()) {
        writing.emptied.add(entry.path);
    }
}

Space DropSummary::withClocks(Space space, const QDateTime& now) const {
    for (const auto& [whose, writing] : writings_) {
        if (whose.space != space.id || !space.clocksDiffer()) {
            continue;
        }
        // That the older clock is impossible is proof. That it fits is only likely, and overrules nothing.
        const auto told = clockBehind(std::ranges::max(writing.dates), saved_, now);
        if (told == Clock::Willow25v2) {
            space.sectionClocks[{whose.section, whose.writer}] = *told;
        } else if (told && !space.statedClock) {
            space.sectionClocks.try_emplace({whose.section, whose.writer}, *told);
        }
    }
    return space;
}

QString DropSummary::paragraph(const Whose& whose, const Writing& writing, const Wording& wording,
                               Bulk::Format format) {
    const bool site = wording.names.spelling() == Spelling::Sneakerweb;
    const bool nameless = whose.writer == whose.section && !wording.names.isSaved(whose.writer) && site;
    const auto [first, last] = std::ranges::minmax(writing.dates);
    const QString dated = wording.calendar.writtenText(whose.section, whose.writer, first, last);
    const QString where = wording.section(whose.section, nameless ? std::nullopt : std::optional(whose.writer));
    QStringList sentences{nameless
                              ? Tr::tr("In %1, by its owner, %2:").arg(where, dated)
                              : Tr::tr("By %1, in %2, %3:").arg(wording.names.mention(whose.writer), where, dated)};
    if (writing.files.count > 0) {
        const QString size = sizeText(writing.bytes);
        sentences
            << Tr::tr("%Ln file(s), %1: %2.", nullptr, writing.files.count).arg(size, writing.files.names(wording));
    }
    if (writing.erasesSection && writing.files.count > 0) {
        sentences << (site ? Tr::tr("This replaces the whole site: all older files are deleted.")
                           : Tr::tr("This replaces the whole section: all older files are deleted."));
    } else if (writing.erasesSection) {
        sentences << (site ? Tr::tr("The whole site is deleted.") : Tr::tr("The whole section is deleted."));
    }
    if (writing.emptied.count > 0) {
        sentences << Tr::tr("Deleted or empty: %1.").arg(writing.emptied.names(wording));
    }
    // Lines of hex never carry content.
    if (writing.withoutContent.count > 0 && format == Bulk::Format::Drop) {
        sentences << Tr::tr("The content is missing for %1.").arg(writing.withoutContent.names(wording));
    }
    // Where the writer's clock may differ, only what is ahead on every clock counts.
    const Timestamp present =
        wording.calendar.on(wording.calendar.sections ? Clock::Spec : wording.calendar.clock).present();
    if (const auto ahead = std::ranges::count_if(
            writing.dates, [&](Timestamp date) { return periodOf({date}, present) == Period::Ahead; })) {
        sentences << Tr::tr("%Ln (is|are) dated ahead, and cannot be overwritten before then.", nullptr, ahead);
    }
    return sentences.join(' ');
}

QStringList DropSummary::paragraphs(const Overview& known, const Calendar& here, Bulk::Format format) const {
    constexpr qsizetype mostWriters = 20;
    QStringList all;
    for (const auto& [whose, writing] : writings_) {
        if (all.size() == mostWriters) {
            all << Tr::tr("And %n more.", nullptr, std::ssize(writings_) - all.size());
            break;
        }
        const Wording wording{known.names.spelling(spellingOf(whose.space)),
                              withClocks(known.spaceOrNew(whose.space), here.now).calendar(here)};
        all << paragraph(whose, writing, wording, format);
    }
    return all;
}

} // namespace stile
