#pragma once

#include "willow/keys.h"
#include "willow/path.h"

namespace stile::willow {

/// Microseconds since the zero of a `Clock`.
struct Timestamp {
    std::uint64_t micros = 0;

    auto operator<=>(const Timestamp&) const = default;
};

/// From `start`, included, to `end`, excluded. No `end` means that the range is open.
struct TimeRange {
    Timestamp start;
    std::optional<Timestamp> end;

    [[nodiscard]] bool empty() const { return end && *end <= start; }
    [[nodiscard]] bool includes(Timestamp time) const { return start <= time && (!end || time < *end); }
    [[nodiscard]] bool includes(const TimeRange& other) const;

    auto operator<=>(const TimeRange&) const = default;
};

/// One subspace or all, a path prefix and a time range. The default is everything.
struct Area {
    std::optional<UserKey> subspace;
    Path path;
    TimeRange times;

    [[nodiscard]] bool includes(const Area& other) const;
    [[nodiscard]] bool includes(const UserKey& inSubspace, const Path& atPath, Timestamp time) const;
    /// Like `includes`, whatever the times.
    [[nodiscard]] bool includesPlaceOf(const Area& other) const;

    auto operator<=>(const Area&) const = default;
};

/// Says in which way `inner` is empty or reaches outside `outer`.
[[nodiscard]] Result<> checkInside(const Area& inner, const Area& outer);

[[nodiscard]] std::optional<TimeRange> intersection(const TimeRange& a, const TimeRange& b);
[[nodiscard]] std::optional<Area> intersection(const Area& a, const Area& b);

} // namespace stile::willow
