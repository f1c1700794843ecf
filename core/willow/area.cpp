#include "willow/area.h"

namespace stile::willow {

bool TimeRange::includes(const TimeRange& other) const {
    return start <= other.start && (!end || (other.end && *other.end <= *end));
}

bool Area::includesPlaceOf(const Area& other) const {
    return (!subspace || subspace == other.subspace) && path.isPrefixOf(other.path);
}

bool Area::includes(const Area& other) const {
    return times.includes(other.times) && includesPlaceOf(other);
}

bool Area::includes(const UserKey& inSubspace, const Path& atPath, Timestamp time) const {
    return times.includes(time) && (!subspace || *subspace == inSubspace) && path.isPrefixOf(atPath);
}

Result<> checkInside(const Area& inner, const Area& outer) {
    if (inner.times.empty()) {
        return Error{Fault::EmptyTimes};
    }
    if (outer.subspace && outer.subspace != inner.subspace) {
        return Error{Fault::WiderSubspace};
    }
    if (!outer.path.isPrefixOf(inner.path)) {
        return Error{Fault::WiderPath};
    }
    if (!outer.times.includes(inner.times)) {
        return Error{Fault::WiderTimes};
    }
    return {};
}

std::optional<TimeRange> intersection(const TimeRange& a, const TimeRange& b) {
    const bool aEndsFirst = a.end && (!b.end || *a.end < *b.end);
    const TimeRange both{std::max(a.start, b.start), aEndsFirst ? a.end : b.end};
    return both.empty() ? std::nullopt : std::optional(both);
}

std::optional<Area> intersection(const Area& a, const Area& b) {
    const auto times = intersection(a.times, b.times);
    const bool aIsAbove = a.path.isPrefixOf(b.path);
    if (!times || (a.subspace && b.subspace && a.subspace != b.subspace) || !(aIsAbove || b.path.isPrefixOf(a.path))) {
        return std::nullopt;
    }
    return Area{a.subspace ? a.subspace : b.subspace, aIsAbove ? b.path : a.path, *times};
}

} // namespace stile::willow
