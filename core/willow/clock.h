#pragma once

// Willow's text and its reference crate disagree on what a timestamp counts. docs/formats.md has the figures.

#include "willow/area.h"

#include <chrono>

namespace stile::willow {

/// The numbers are stored and sent, so they never change.
enum class Clock : std::uint8_t {
    Spec = 0,      ///< TAI since noon of 2000-01-01 TT; leap seconds are counted.
    Willow25 = 1,  ///< The crate on hifitime up to 4.3.1: a day and 37 seconds behind `Spec`.
    Willow25v2 = 2 ///< The crate on hifitime 4.3.2 and later: the zero of `Spec`, without leap seconds.
};

/// What the newest crate does. The interop suite measures it.
inline constexpr Clock defaultClock = Clock::Willow25v2;

using UnixTime = std::chrono::sys_time<std::chrono::microseconds>;

/// A time before the clock's zero becomes 0.
[[nodiscard]] Timestamp toTimestamp(UnixTime time, Clock clock);

/// Empty past the year 9999. A leap second reads as the second after it.
[[nodiscard]] std::optional<UnixTime> toUnixTime(Timestamp time, Clock clock);

[[nodiscard]] std::string_view nameOf(Clock clock);
[[nodiscard]] std::optional<Clock> parseClock(std::string_view name);
[[nodiscard]] std::optional<Clock> clockNumbered(std::int64_t number);

} // namespace stile::willow
