#include "members/terms.h"

#include "words/sentences.h"

namespace stile {

std::vector<Terms> termsOf(const std::vector<Grant>& grants) {
    std::vector<Terms> all;
    for (const auto& [mode, area] : merged(grants)) {
        auto same = std::ranges::find(all, area.times.end, &Terms::until);
        if (same == all.end()) {
            same = all.insert(same, {.until = area.times.end});
        }
        same->rights.push_back({mode, area.subspace, area.path, area.times.start});
    }
    return all;
}

std::uint32_t daysBetween(Timestamp since, const std::optional<Timestamp>& until) {
    if (!until) {
        return 0;
    }
    const std::uint64_t days = (until->micros - std::min(since, *until).micros) / microsPerDay;
    return static_cast<std::uint32_t>(std::clamp<std::uint64_t>(days, 1, longestTerm));
}

std::uint32_t termDays(const Terms& terms, Clock clock, std::int64_t now, const std::set<std::int64_t>& happened) {
    using namespace std::chrono;
    // A clock that reads less than this is wrong, whatever else is known.
    constexpr sys_time<milliseconds> beforeStile = sys_days(2025y / November / 1);
    now = std::max(now, beforeStile.time_since_epoch().count());
    const auto end = terms.until ? toUnixTime(*terms.until, clock) : std::nullopt;
    if (const auto later = happened.lower_bound(end ? floor<milliseconds>(*end).time_since_epoch().count() : 0);
        later != happened.begin()) {
        now = std::max(now, *std::prev(later));
    }
    const Timestamp start = std::ranges::min(terms.rights, {}, &Right::from).from;
    return daysBetween(std::max(start, toTimestamp(willow::UnixTime(milliseconds(now)), clock)), terms.until);
}

Timestamp nextEnd(const Terms& terms, const Calendar& calendar) {
    return calendar.endOf(std::max(calendar.lastDay(*terms.until), calendar.today()).addDays(terms.days));
}

bool endsSoon(Timestamp until, std::uint32_t days, Timestamp present) {
    return present < until &&
           until.micros - present.micros <= std::clamp(days * microsPerDay / 5, microsPerDay, 30 * microsPerDay);
}

} // namespace stile
