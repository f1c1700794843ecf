#include "words/dates.h"

#include "words/safe_text.h"

#include <QLocale>
#include <QRegularExpression>
#include <tuple>
#include <vector>

namespace stile {
namespace {

constexpr qint64 skewSeconds = clockSlackMicros / 1'000'000;

/// Time zones and locales are slow, and thousands of invitations share a few dates. Each caller has its own memory.
template <class Key, class Work>
auto remembered(const Key& key, const Work& work) {
    constexpr std::size_t mostKept = 8;
    thread_local std::vector<std::pair<Key, decltype(work())>> recent;
    for (const auto& [known, result] : recent) {
        if (known == key) {
            return result;
        }
    }
    if (recent.size() == mostKept) {
        recent.erase(recent.begin());
    }
    return recent.emplace_back(key, work()).second;
}

std::optional<Timestamp> afterSpan(int count, QChar unit, const Calendar& calendar) {
    const QDateTime now = calendar.now.toTimeZone(calendar.zone);
    switch (unit.unicode()) {
    case 's': return calendar.at(now.addSecs(count));
    case 'h': return calendar.at(now.addSecs(qint64{count} * 3600));
    case 'd': return calendar.at(now.addDays(count));
    case 'w': return calendar.at(now.addDays(qint64{count} * 7));
    case 'y': return calendar.at(now.addYears(count));
    default: return std::nullopt;
    }
}

std::optional<Timestamp> readTime(const QString& text, Edge edge, const Calendar& calendar) {
    static const QRegularExpression raw(R"(\A@[0-9]+\z)");
    static const QRegularExpression span(R"(\A([0-9]{1,5})(s|min|h|d|w|mo|y)\z)");
    static const QRegularExpression date(R"(\A[0-9]{4}-[0-9]{2}-[0-9]{2}\z)");
    static const QRegularExpression exact(
        R"(\A([0-9-]{10})[Tt ]([0-9]{2}:[0-9]{2}:[0-9]{2})(?:\.([0-9]+))?([Zz]|[+-][0-9]{2}:[0-9]{2})\z)");
    if (raw.match(text).hasMatch()) {
        bool fits = false;
        const Timestamp time{text.mid(1).toULongLong(&fits)};
        return fits ? std::optional(time) : std::nullopt;
    }
    if (const auto match = span.match(text); match.hasMatch()) {
        const int count = match.captured(1).toInt();
        if (match.captured(2) == "mo") {
            return calendar.at(calendar.now.toTimeZone(calendar.zone).addMonths(count));
        }
        return match.captured(2) == "min" ? afterSpan(count * 60, 's', calendar)
                                          : afterSpan(count, match.captured(2).front(), calendar);
    }
    if (const QDate day = QDate::fromString(text, Qt::ISODate); date.match(text).hasMatch() && day.isValid()) {
        return edge == Edge::Start ? calendar.startOf(day) : calendar.endOf(day);
    }
    if (const auto match = exact.match(text); match.hasMatch()) {
        const auto time = QDateTime::fromString(
            match.captured(1) + 'T' + match.captured(2) + match.captured(4).toUpper(), Qt::ISODate);
        const std::chrono::microseconds fraction(match.captured(3).leftJustified(6, '0', true).toInt());
        if (time.isValid()) {
            return toTimestamp(willow::UnixTime(std::chrono::seconds(time.toSecsSinceEpoch()) + fraction),
                               calendar.clock);
        }
    }
    return text == "now" ? std::optional(calendar.present()) : std::nullopt;
}

} // namespace

Calendar Calendar::in(const std::optional<UserKey>& section) const {
    if (!sections || !section) {
        return *this;
    }
    const auto known = sections->known.find({*section, *section});
    Calendar local = *this;
    local.guessed = known == sections->known.end();
    // On the default clock, what Stile signs is never taken for older than it is, and so never erased too soon.
    local.clock = local.guessed ? sections->stated.value_or(willow::defaultClock) : known->second;
    return local;
}

QString Calendar::writtenText(const UserKey& section, const UserKey& writer, Timestamp first, Timestamp last) const {
    Calendar theirs = on(clock);
    if (sections) {
        const auto known = sections->known.find({section, writer});
        const auto told = known == sections->known.end() ? clockBehind(last, {}, now) : known->second;
        theirs.guessed = !told;
        // sneakerweb as it was published, with its own lock file, is on the older clock.
        const bool sectionKnown = !in(section).guessed || sections->stated;
        theirs.clock = told.value_or(sectionKnown ? in(section).clock : Clock::Willow25);
    }
    const QString from = momentText(theirs.timeOf(first));
    const QString to = momentText(theirs.timeOf(last));
    const QString text = from == to ? Tr::tr("dated %1").arg(to) : Tr::tr("dated from %1 to %2").arg(from, to);
    return theirs.guessed ? Tr::tr("%1 (this may be a day off)").arg(text) : text;
}

Timestamp Calendar::at(const QDateTime& time) const {
    return toTimestamp(willow::UnixTime(std::chrono::milliseconds(time.toMSecsSinceEpoch())), clock);
}

Timestamp Calendar::startOf(QDate day) const {
    return remembered(std::tuple(day, clock, zone), [&] {
        QDateTime start = day.startOfDay(zone);
        // A zone that moves across the date line skips a whole day.
        start = start.isValid() ? start : day.addDays(1).startOfDay(zone);
        // Where the clocks go back to midnight, Qt may pick the second of the two.
        const QDateTime hourBefore = start.addSecs(-3600);
        return at(hourBefore.date() == start.date() ? hourBefore : start);
    });
}

QDateTime Calendar::timeOf(Timestamp time) const {
    return remembered(std::tuple(time, clock, zone), [&] {
        const auto since1970 = toUnixTime(time, clock);
        return since1970 ? QDateTime::fromMSecsSinceEpoch(since1970->time_since_epoch().count() / 1000, zone)
                         : QDateTime();
    });
}

QDate Calendar::lastDay(Timestamp end) const {
    return timeOf({std::max<std::uint64_t>(end.micros, 1) - 1}).date();
}

QString Calendar::startText(Timestamp start) const {
    const QDateTime time = timeOf(start);
    return time.isValid() && startOf(time.date()) == start ? dayText(time.date()) : momentText(time);
}

QString Calendar::endText(Timestamp end) const {
    const QDate day = lastDay(end);
    return day.isValid() && endOf(day) == end ? dayText(day) : momentText(timeOf(end));
}

std::optional<Clock> clockBehind(Timestamp newest, const QDateTime& saved, const QDateTime& now) {
    using namespace std::chrono_literals;
    // A file's date may have passed through another time zone, on a memory stick or in an archive.
    constexpr std::chrono::seconds widestZone = 14h;
    constexpr std::chrono::seconds justBefore = 1h;
    const bool dated = saved.isValid() && saved < now;
    const QDateTime latest = dated ? std::min(saved.addSecs(widestZone.count()), now) : now;
    const auto isAhead = [&](Clock clock, const QDateTime& of) {
        return periodOf({newest}, Calendar{clock, of, {}}.present()) == Period::Ahead;
    };
    // The older clock reads a timestamp as a day later than the newer one does.
    if (isAhead(Clock::Willow25, latest)) {
        return isAhead(Clock::Willow25v2, latest) ? std::nullopt : std::optional(Clock::Willow25v2);
    }
    const QDateTime seen = dated ? saved : now;
    const bool fresh =
        !isAhead(Clock::Willow25, seen) && isAhead(Clock::Willow25, seen.addSecs(-justBefore.count() - skewSeconds));
    return fresh ? std::optional(Clock::Willow25) : std::nullopt;
}

Period periodOf(const TimeRange& times, Timestamp present) {
    if (times.end && *times.end <= present) {
        return Period::Past;
    }
    return times.start > present && times.start.micros - present.micros > clockSlackMicros ? Period::Ahead
                                                                                           : Period::Current;
}

QString keywordFor(Period period) {
    return lookUp(period, {{Period::Past, "past"}, {Period::Current, "current"}, {Period::Ahead, "ahead"}});
}

QString dayFormat() {
    // The weekday goes with the words that tie it on, such as Danish "den" and Thai "ที่". A last full stop goes too,
    // since a sentence adds its own.
    static const QRegularExpression leading(R"(\A(?:'[^']*'|[^'dMy])*dddd(?:'[^']*'|[^'dMy])*)");
    static const QRegularExpression trailing(R"([\s,،、(]*dddd(?:'[^']*'|[^'dMy])*\z)");
    static const QRegularExpression between(R"(dddd[\s,،、]*)");
    static const QRegularExpression lastStop(R"(\.(?='?\z))");
    return QLocale().dateFormat(QLocale::LongFormat).remove(leading).remove(trailing).remove(between).remove(lastStop);
}

QString dayText(QDate day) {
    return remembered(std::pair(day, QLocale()), [&] { return isolated(QLocale().toString(day, dayFormat())); });
}

QString momentText(const QDateTime& time) {
    if (!time.isValid()) {
        return Tr::tr("after the year 9999");
    }
    return Tr::tr("%1 at %2")
        .arg(dayText(time.date()), isolated(QLocale().toString(time.time(), QLocale::ShortFormat)));
}

Outcome<std::optional<Timestamp>> parseTime(const QString& text, Edge edge, const Calendar& calendar) {
    // Word processors turn hyphens into dashes.
    static const QRegularExpression dash("[\u2010-\u2015\u2212]");
    const QString plain = visibleText(text).trimmed().replace(dash, "-");
    const auto time = readTime(plain, edge, calendar);
    if (!time && plain != "never") {
        return Problem(Cause::BadTime, {text});
    }
    return time;
}

} // namespace stile
