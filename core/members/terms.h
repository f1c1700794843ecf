#pragma once

// What a membership gives, apart from the keys and the space that it is given to and in.

#include "words/dates.h"

#include <set>

namespace stile {

/// One mode in one place.
struct Right {
    Mode mode = Mode::Read;
    /// The files of the person with this key, whichever key they have by now. Empty for everyone's.
    std::optional<UserKey> whose;
    Path folder;
    Timestamp from;

    auto operator<=>(const Right&) const = default;
};

struct Terms {
    /// Sorted, each once.
    std::vector<Right> rights;
    /// Empty for no end.
    std::optional<Timestamp> until;
    /// How much longer a renewal gives. 0 where there is no end, or the renewing is someone else's.
    std::uint32_t days = 0;

    bool operator==(const Terms&) const = default;
};

/// The grants as terms: one for each end among them. Their `days` are left at 0.
[[nodiscard]] std::vector<Terms> termsOf(const std::vector<Grant>& grants);

inline constexpr std::uint32_t longestTerm = 3660;

/// The length of a term that starts at `since`.
[[nodiscard]] std::uint32_t daysBetween(Timestamp since, const std::optional<Timestamp>& until);

/// The length of terms that are given at `now`. `happened` is when earlier things were done here: a clock that reads
/// less than one of them is behind, and would make the term longer than was meant. All in Unix milliseconds.
[[nodiscard]] std::uint32_t termDays(const Terms& terms, Clock clock, std::int64_t now,
                                     const std::set<std::int64_t>& happened);

/// Whether an end comes no sooner than another. Empty is never.
[[nodiscard]] inline bool outlasts(const std::optional<Timestamp>& end, const std::optional<Timestamp>& other) {
    return !end || (other && *other <= *end);
}

/// Where a term that is renewed today ends: `days` after its present end, or after today if that has passed.
[[nodiscard]] Timestamp nextEnd(const Terms& terms, const Calendar& calendar);

/// Whether `until` lies in the last fifth of a term of that many days: at least its last day, at most its last 30.
[[nodiscard]] bool endsSoon(Timestamp until, std::uint32_t days, Timestamp present);

} // namespace stile
