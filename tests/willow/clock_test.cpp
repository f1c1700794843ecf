#include "willow/clock.h"

#include <gtest/gtest.h>

using namespace stile::willow;
using namespace std::chrono_literals;

TEST(Clock, givesEachClocksOwnReading) {
    const UnixTime time(1'700'000'000s);
    EXPECT_EQ(toTimestamp(time, Clock::Spec).micros, 753272069184000);
    EXPECT_EQ(toTimestamp(time, Clock::Willow25).micros, 753185632000000);
    EXPECT_EQ(toTimestamp(time, Clock::Willow25v2).micros, 753272064184000);
}

TEST(Clock, roundTripsAroundLeapSeconds) {
    for (const Clock clock : {Clock::Spec, Clock::Willow25, Clock::Willow25v2}) {
        EXPECT_EQ(parseClock(nameOf(clock)), clock);
        for (const auto leap : {1'136'073'600s, 1'341'100'800s, 1'483'228'800s}) {
            for (UnixTime time(leap - 7s); time < UnixTime(leap + 7s); time += 500ms) {
                EXPECT_EQ(toUnixTime(toTimestamp(time, clock), clock), time);
            }
        }
    }
}

TEST(Clock, givesZeroBeforeItsStartAndNoTimePastItsEnd) {
    EXPECT_EQ(toTimestamp(UnixTime(-5s), Clock::Spec).micros, 0);
    EXPECT_FALSE(toUnixTime({~0ULL}, Clock::Spec));
}
