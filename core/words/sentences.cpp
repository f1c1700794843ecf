#include "words/sentences.h"

#include "words/access_sentences.h"
#include <QLocale>

namespace stile {
namespace {

bool has(const std::vector<Grant>& grants, Mode mode) {
    return std::ranges::count(grants, mode, &Grant::mode) > 0;
}

QStringList places(const Wording& wording, const UserKey& holder, const std::vector<Grant>& grants, Mode mode) {
    QStringList all;
    for (const Grant& grant : grants) {
        if (grant.mode == mode) {
            all << wording.place(grant.area, holder);
        }
    }
    all.removeDuplicates();
    return all;
}

enum class Whose : std::uint8_t { YourOwn, Yours, TheirOwn, Named, Described };

Whose whoseIs(const Directory& names, const UserKey& section, const std::optional<UserKey>& holder) {
    const auto isReader = [&](const UserKey& key) { return names.isMe(key) && !names.find(key)->replacedBy; };
    if (holder && names.same(section, *holder)) {
        return isReader(*holder) ? Whose::YourOwn : Whose::TheirOwn;
    }
    if (isReader(section)) {
        return Whose::Yours;
    }
    return names.isNamed(section) && names.isPerson(section) ? Whose::Named : Whose::Described;
}

QString domainPhrase(const Directory& names, const UserKey& section, const std::optional<UserKey>& holder) {
    const QString domain = domainOf(section);
    switch (whoseIs(names, section, holder)) {
    case Whose::YourOwn:
    case Whose::Yours: return Tr::tr("your domain %1").arg(domain);
    case Whose::TheirOwn:
        return names.isSaved(section) ? Tr::tr("their own domain %1").arg(domain) : Tr::tr("their own domain");
    case Whose::Named: return Tr::tr("%1’s domain %2").arg(names.mention(section), domain);
    case Whose::Described: break;
    }
    return Tr::tr("the domain %1").arg(domain);
}

} // namespace

std::vector<Grant> merged(std::vector<Grant> grants) {
    std::ranges::sort(grants);
    std::vector<Grant> joined;
    for (Grant& grant : grants) {
        Grant* last = joined.empty() ? nullptr : &joined.back();
        if (last == nullptr || last->mode != grant.mode || last->area.subspace != grant.area.subspace ||
            last->area.path != grant.area.path ||
            (last->area.times.end && *last->area.times.end < grant.area.times.start)) {
            joined.push_back(std::move(grant));
        } else if (!last->area.times.includes(grant.area.times)) {
            last->area.times.end = grant.area.times.end;
        }
    }
    // In this order a wider place comes first, so a grant can only be covered by those already kept.
    std::vector<Grant> fewest;
    for (const Grant& grant : joined) {
        std::vector<TimeRange> covering;
        for (const Grant& wider : fewest) {
            if (wider.mode == grant.mode && wider.area.includesPlaceOf(grant.area)) {
                covering.push_back(wider.area.times);
            }
        }
        std::ranges::sort(covering);
        std::optional<Timestamp> reached = grant.area.times.start;
        for (const TimeRange& times : covering) {
            reached = reached && times.includes(*reached) ? times.end : reached;
        }
        if (reached && !TimeRange{{}, reached}.includes(grant.area.times)) {
            fewest.push_back(grant);
        }
    }
    return fewest;
}

QString Wording::section(const UserKey& whose, const std::optional<UserKey>& holder) const {
    if (names.spelling() == Spelling::Sneakerweb) {
        return domainPhrase(names, whose, holder);
    }
    switch (whoseIs(names, whose, holder)) {
    case Whose::YourOwn: return Tr::tr("your own section");
    case Whose::Yours: return Tr::tr("your section");
    case Whose::TheirOwn: return Tr::tr("their own section");
    case Whose::Named: return Tr::tr("%1’s section").arg(names.mention(whose));
    case Whose::Described: break;
    }
    return Tr::tr("the section of %1").arg(names.mention(whose));
}

QString Wording::place(const Area& area, const std::optional<UserKey>& holder) const {
    const bool whole = area.path.empty();
    const QString name = whole ? QString() : Sentence::strong(folder(area.path));
    if (!area.subspace) {
        return whole ? Tr::tr("everything") : Tr::tr("%1 in all sections").arg(name);
    }
    const UserKey& whose = *area.subspace;
    if (names.spelling() == Spelling::Sneakerweb) {
        const QString domain = section(whose, holder);
        return whole ? Tr::tr("everything in %1").arg(domain) : Tr::tr("%1 in %2").arg(name, domain);
    }
    switch (whoseIs(names, whose, holder)) {
    case Whose::YourOwn:
        return whole ? Tr::tr("everything in your own section") : Tr::tr("%1 in your own section").arg(name);
    case Whose::Yours: return whole ? Tr::tr("everything in your section") : Tr::tr("%1 in your section").arg(name);
    case Whose::TheirOwn:
        return whole ? Tr::tr("everything in their own section") : Tr::tr("%1 in their own section").arg(name);
    case Whose::Named:
        return whole ? Tr::tr("everything in %1’s section").arg(names.mention(whose))
                     : Tr::tr("%1 in %2’s section").arg(name, names.mention(whose));
    case Whose::Described: break;
    }
    return whole ? Tr::tr("everything in the section of %1").arg(names.mention(whose))
                 : Tr::tr("%1 in the section of %2").arg(name, names.mention(whose));
}

Sentence Wording::access(const UserKey& who, const std::vector<Grant>& grants) const {
    std::map<std::pair<TimeRange, Clock>, std::vector<Grant>> byTimes;
    bool guessed = false;
    for (const Grant& grant : merged(grants)) {
        const Calendar local = calendar.in(grant.area.subspace);
        byTimes[{grant.area.times, local.clock}].push_back(grant);
        guessed = guessed || (local.guessed && grant.area.times != TimeRange());
    }
    const bool reader = names.isMe(who) && !names.find(who)->replacedBy;
    const QString subject = reader ? QString() : names.subject(who);
    QStringList sentences;
    for (const auto& [when, group] : byTimes) {
        sentences << canSentence({subject, listText(places(*this, who, group, Mode::Read)),
                                  listText(places(*this, who, group, Mode::Write)), when.first},
                                 calendar.on(when.second));
    }
    if (guessed) {
        sentences << Tr::tr("The dates may be a day off.");
    }
    return sentences.join(' ');
}

Sentence Wording::mayAlso(const UserKey& who, const std::vector<Grant>& grants) const {
    if (grants.empty()) {
        return {};
    }
    const QString viewed = listText(places(*this, who, grants, Mode::Read));
    const QString edited = listText(places(*this, who, grants, Mode::Write));
    const QString one = edited.isEmpty()
                            ? Tr::tr("With the ticket that they came by, they may also view %1.").arg(viewed)
                            : Tr::tr("With the ticket that they came by, they may also edit %1.").arg(edited);
    return viewed.isEmpty() || edited.isEmpty()
               ? one
               : Tr::tr("With the ticket that they came by, they may also view %1 and edit %2.").arg(viewed, edited);
}

QString Wording::lacking(const Grant& grant) const {
    const QString where =
        grant.area.path.empty() && !grant.area.subspace ? Tr::tr("all folders in all sections") : place(grant.area);
    AccessParts parts{.times = grant.area.times};
    (grant.mode == Mode::Read ? parts.viewed : parts.edited) = where;
    return Sentence(cannotSentence(parts, calendar.in(grant.area.subspace))).plain();
}

QString Wording::modesCell(const std::vector<Grant>& grants) {
    return modesCell(has(grants, Mode::Read), has(grants, Mode::Write));
}

QString Wording::modesCell(bool view, bool edit) {
    if (view && edit) {
        return Tr::tr("View and edit");
    }
    return view ? Tr::tr("View") : Tr::tr("Edit");
}

QString Wording::placesCell(const UserKey& holder, const std::vector<Grant>& grants) const {
    if (const auto few = merged(grants); few.size() == 2 && few[0].mode == Mode::Read && few[1].mode == Mode::Write &&
                                         !few[0].area.subspace && few[1].area.subspace &&
                                         names.same(*few[1].area.subspace, holder) &&
                                         few[0].area.path == few[1].area.path && !few[0].area.path.empty()) {
        return Tr::tr("%1; edits own section only").arg(folder(few[0].area.path));
    }
    const QString view = places(*this, holder, grants, Mode::Read).join(", ");
    const QString edit = places(*this, holder, grants, Mode::Write).join(", ");
    if (view == edit || view.isEmpty() || edit.isEmpty()) {
        return Sentence(view.isEmpty() ? edit : view).plain();
    }
    return Sentence(Tr::tr("edits %1; views %2").arg(edit, view)).plain();
}

QString Wording::datesCell(const Area& area) const {
    const TimeRange& times = area.times;
    const Calendar local = calendar.in(area.subspace);
    QString until = times.end ? local.endText(*times.end) : Tr::tr("No end");
    switch (periodOf(times, local.present())) {
    case Period::Past: return Tr::tr("Ended %1").arg(until);
    case Period::Ahead: return Tr::tr("%1 (starts %2)").arg(until, local.startText(times.start));
    case Period::Current: break;
    }
    return until;
}

QString Wording::narrowing(const std::vector<Grant>& outer, const std::vector<Grant>& inner) const {
    QStringList changes;
    if (has(outer, Mode::Write) && !has(inner, Mode::Write)) {
        changes << Tr::tr("view only");
    } else if (has(outer, Mode::Read) && !has(inner, Mode::Read)) {
        changes << Tr::tr("edit only");
    }
    for (const Grant& grant : inner) {
        const auto from = std::ranges::find_if(outer, [&](const Grant& wider) { return wider.includes(grant); });
        const Area before = from == outer.end() ? Area() : from->area;
        // A limit that holds for one mode alone says which.
        const auto limit = [&](auto member, const QString& text) {
            const bool shared = std::ranges::all_of(
                inner, [&](const Grant& other) { return other.area.*member == grant.area.*member; });
            const QString pattern = grant.mode == Mode::Read ? Tr::tr("views only %1") : Tr::tr("edits only %1");
            changes << (shared ? Tr::tr("only %1") : pattern).arg(text);
        };
        if (grant.area.path != before.path) {
            limit(&Area::path, folder(grant.area.path));
        }
        if (grant.area.subspace && !before.subspace) {
            limit(&Area::subspace, section(*grant.area.subspace));
        }
        if (grant.area.times.start != before.times.start) {
            changes << Tr::tr("from %1").arg(calendar.in(grant.area.subspace).startText(grant.area.times.start));
        }
        if (grant.area.times.end && grant.area.times.end != before.times.end) {
            changes << Tr::tr("until %1").arg(calendar.in(grant.area.subspace).endText(*grant.area.times.end));
        }
    }
    changes.removeDuplicates();
    return changes.isEmpty() ? Tr::tr("the same access") : changes.join("; ");
}

QString noEndWarning() {
    return Tr::tr("Someone who can edit with no end date can make items that nobody can ever overwrite, by dating them "
                  "far ahead. This cannot be taken back.");
}

QString stoppedText() {
    return Tr::tr("Ended: no Stile that has the stop notice honours this. In other Willow apps it still holds:");
}

QString knownHereNotice() {
    return Tr::tr("This shows what this computer knows. Anyone with access can pass it on without telling you.");
}

QString sizeText(std::uint64_t bytes) {
    const auto most = static_cast<std::uint64_t>(std::numeric_limits<qint64>::max());
    return QLocale().formattedDataSize(static_cast<qint64>(std::min(bytes, most)), 1, QLocale::DataSizeSIFormat);
}

QString listText(const QStringList& items) {
    if (items.size() < 2) {
        return items.value(0);
    }
    return Tr::tr("%1 and %2").arg(items.first(items.size() - 1).join(", "), items.back());
}

} // namespace stile
