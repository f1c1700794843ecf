#include "words/dates.h"

#include <QLocale>
#include <QRegularExpression>

namespace stile {
namespace {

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

Timestamp Calendar::at(const QDateTime& time) const {
    return toTimestamp(willow::UnixTime(std::chrono::milliseconds(time.toMSecsSinceEpoch())), clock);
}

Timestamp Calendar::startOf(QDate day) const {
    QDateTime start = day.startOfDay(zone);
    // A zone that moves across the date line skips a whole day.
    start = start.isValid() ? start : day.addDays(1).startOfDay(zone);
    // Where the clocks go back to midnight, Qt may pick the second of the two.
    const QDateTime hourBefore = start.addSecs(-3600);
    return at(hourBefore.date() == start.date() ? hourBefore : start);
}

QDateTime Calendar::timeOf(Timestamp time) const {
    const auto since1970 = toUnixTime(time, clock);
    return since1970 ? QDateTime::fromMSecsSinceEpoch(since1970->time_since_epoch().count() / 1000, zone) : QDateTime();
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

Period periodOf(const TimeRange& times, Timestamp present) {
    constexpr std::uint64_t skew = 300'000'000;
    if (times.end && *times.end <= present) {
        return Period::Past;
    }
    return times.start > present && times.start.micros - present.micros > skew ? Period::Ahead : Period::Current;
}

QString keywordFor(Period period) {
    return std::array{"past", "current", "ahead"}.at(static_cast<std::size_t>(period));
}

QString dayFormat() {
    static const QRegularExpression weekday("[, ]*dddd[, ]*");
    return QLocale().dateFormat(QLocale::LongFormat).remove(weekday);
}

QString dayText(QDate day) {
    return QLocale().toString(day, dayFormat());
}

QString momentText(const QDateTime& time) {
    if (!time.isValid()) {
        return Tr::tr("after the year 9999");
    }
    return Tr::tr("%1 at %2").arg(dayText(time.date()), QLocale().toString(time.time(), QLocale::ShortFormat));
}

Outcome<std::optional<Timestamp>> parseTime(const QString& text, Edge edge, const Calendar& calendar) {
    const auto time = readTime(text.trimmed(), edge, calendar);
    if (!time && text.trimmed() != "never") {
        return Problem(Cause::BadTime, {text});
    }
    return time;
}

} // namespace stile
