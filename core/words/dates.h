#pragma once

// Between the calendar that people use and Willow's timestamps.

#include "words/default_term.h"
#include "words/problem.h"

#include <QDateTime>
#include <QTimeZone>
#include <map>

namespace stile {

/// The clocks of a space whose members' apps need not agree.
struct SectionClocks {
    /// By section and writer. A section's own clock is that of its owner.
    std::map<std::pair<UserKey, UserKey>, Clock> known;
    /// The guess for all others, if the user has made one.
    std::optional<Clock> stated;
};

/// A space's clock, as seen from one place at one moment.
struct Calendar {
    Clock clock = willow::defaultClock;
    QDateTime now = QDateTime::currentDateTimeUtc();
    QTimeZone zone = QTimeZone::systemTimeZone();
    /// Null where one clock holds for the whole space.
    std::shared_ptr<const SectionClocks> sections;
    /// Whether `clock` is a guess, so that any date may be a day off.
    bool guessed = false;

    [[nodiscard]] Calendar on(Clock other) const { return {other, now, zone}; }
    /// For access to one section.
    [[nodiscard]] Calendar in(const std::optional<UserKey>& section) const;
    /// "dated 23 December 2026 at 04:55", or from when to when, on the clock of the app that wrote the entries. Says so
    /// where that clock is unknown.
    [[nodiscard]] QString writtenText(const UserKey& section, const UserKey& writer, Timestamp first,
                                      Timestamp last) const;

    [[nodiscard]] Timestamp at(const QDateTime& time) const;
    [[nodiscard]] Timestamp present() const { return at(now); }
    [[nodiscard]] QDate today() const { return now.toTimeZone(zone).date(); }
    [[nodiscard]] Timestamp startOf(QDate day) const;
    /// The first instant after `day`, at the offset that holds on that day.
    [[nodiscard]] Timestamp endOf(QDate day) const { return startOf(day.addDays(1)); }
    /// Where access ends unless someone says otherwise.
    [[nodiscard]] Timestamp defaultEnd() const { return endOf(defaultLastDay(today())); }

    /// Invalid past the year 9999.
    [[nodiscard]] QDateTime timeOf(Timestamp time) const;
    /// The last day that a range ending at `end` touches.
    [[nodiscard]] QDate lastDay(Timestamp end) const;

    /// A day, with the time of day unless it is that day's very beginning.
    [[nodiscard]] QString startText(Timestamp start) const;
    /// The last day included, or the exact moment if the end is not at midnight here.
    [[nodiscard]] QString endText(Timestamp end) const;
};

/// Which of the crate's two clocks an app runs on, if its newest entry tells. `saved` is the date of the file that the
/// entry came in, and may be invalid.
[[nodiscard]] std::optional<Clock> clockBehind(Timestamp newest, const QDateTime& saved, const QDateTime& now);

enum class Period : std::uint8_t { Past, Current, Ahead };

/// For scripts: `past`, `current` or `ahead`.
[[nodiscard]] QString keywordFor(Period period);

/// Clocks differ by this much, so a date that is no further ahead counts as reached.
inline constexpr std::uint64_t clockSlackMicros = 300'000'000;

[[nodiscard]] Period periodOf(const TimeRange& times, Timestamp present);

/// The locale's long date, without the weekday.
[[nodiscard]] QString dayFormat();
[[nodiscard]] QString dayText(QDate day);
[[nodiscard]] QString momentText(const QDateTime& time);

/// Whether a bare date stands for the beginning of that day or for its end.
enum class Edge : std::uint8_t { Start, End };

/// A date, an RFC 3339 time, a span such as `30d`, `@` and a timestamp, or `never`, which gives nothing.
[[nodiscard]] Outcome<std::optional<Timestamp>> parseTime(const QString& text, Edge edge, const Calendar& calendar);

inline constexpr std::uint64_t microsPerDay = 86'400'000'000;

} // namespace stile
