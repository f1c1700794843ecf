#include "willow/clock.h"

namespace stile::willow {
namespace {

constexpr std::int64_t second = 1'000'000;
constexpr std::int64_t yearTenThousand = 253'402'300'800 * second;

struct Definition {
    std::string_view name;
    std::int64_t zero;
    bool countsLeapSeconds;
};

constexpr std::array<Definition, 3> clocks{{
    {"spec", 946'727'935'816'000, true},
    {"willow25", 946'814'368'000'000, false},
    {"willow25-v2", 946'727'935'816'000, false},
}};

/// The Unix second that followed each leap second since 2000.
constexpr std::array<std::int64_t, 5> leaps{1'136'073'600, 1'230'768'000, 1'341'100'800, 1'435'708'800, 1'483'228'800};

const Definition& definitionOf(Clock clock) {
    return clocks.at(static_cast<std::size_t>(clock));
}

} // namespace

Timestamp toTimestamp(UnixTime time, Clock clock) {
    const Definition& definition = definitionOf(clock);
    const std::int64_t micros = time.time_since_epoch().count();
    if (micros <= definition.zero) {
        return {};
    }
    const auto passed = std::ranges::count_if(leaps, [&](std::int64_t leap) { return micros >= leap * second; });
    return {
        static_cast<std::uint64_t>(micros - definition.zero + (definition.countsLeapSeconds ? passed * second : 0))};
}

std::optional<UnixTime> toUnixTime(Timestamp time, Clock clock) {
    const Definition& definition = definitionOf(clock);
    if (time.micros >= static_cast<std::uint64_t>(yearTenThousand - definition.zero)) {
        return std::nullopt;
    }
    std::int64_t micros = definition.zero + static_cast<std::int64_t>(time.micros);
    for (const std::int64_t leap : leaps) {
        if (definition.countsLeapSeconds && micros >= (leap + 1) * second) {
            micros -= second;
        }
    }
    return UnixTime(std::chrono::microseconds(micros));
}

std::string_view nameOf(Clock clock) {
    return definitionOf(clock).name;
}

std::optional<Clock> parseClock(std::string_view name) {
    return clockNumbered(std::ranges::find(clocks, name, &Definition::name) - clocks.begin());
}

std::optional<Clock> clockNumbered(std::int64_t number) {
    if (number < 0 || number >= std::ssize(clocks)) {
        return std::nullopt;
    }
    return static_cast<Clock>(number);
}

} // namespace stile::willow
