#include "support/expect.h"
#include "words/dates.h"

using namespace stile;
using namespace stile::test;

namespace {

QDateTime utc(const char* text) {
    return QDateTime::fromString(QString(text) + 'Z', Qt::ISODate);
}

Calendar in(const char* zone, const char* now = "2027-01-15T12:00:00") {
    return {willow::defaultClock, utc(now), QTimeZone(zone)};
}

} // namespace

TEST(Dates, coverTheWholeLocalDayAtEveryOffset) {
    for (int minutes = -12 * 60; minutes <= 14 * 60; minutes += 15) {
        for (const Clock clock : {Clock::Spec, Clock::Willow25, Clock::Willow25v2}) {
            const Calendar calendar{clock, utc("2027-03-31T11:30:00"), QTimeZone(minutes * 60)};
            const Timestamp end = **parseTime("2027-03-31", Edge::End, calendar);
            EXPECT_EQ(end, calendar.at(utc("2027-04-01T00:00:00").addSecs(-minutes * 60)));
            EXPECT_EQ(end.micros - (*parseTime("2027-03-31", Edge::Start, calendar))->micros, microsPerDay);
            EXPECT_EQ(calendar.endText(end), "31 March 2027");
            EXPECT_EQ(periodOf({{}, calendar.endOf(calendar.today())}, calendar.present()), Period::Current);
            EXPECT_EQ(periodOf({{}, calendar.startOf(calendar.today())}, calendar.present()), Period::Past);
        }
    }
}

TEST(Dates, useTheOffsetOfTheirOwnDayAcrossDaylightSaving) {
    const Calendar berlin = in("Europe/Berlin");
    EXPECT_EQ(berlin.endOf({2027, 7, 1}), berlin.at(utc("2027-07-01T22:00:00")));
    EXPECT_EQ(berlin.defaultEnd(), berlin.at(utc("2027-04-15T22:00:00")));
    EXPECT_EQ(berlin.endOf({2027, 3, 28}).micros - berlin.startOf({2027, 3, 28}).micros, microsPerDay / 24 * 23);
    EXPECT_EQ(berlin.endOf({2027, 10, 31}).micros - berlin.startOf({2027, 10, 31}).micros, microsPerDay / 24 * 25);
}

TEST(Dates, readBackAsTheSameDayWhereMidnightIsSkippedOrRepeated) {
    for (const char* zone :
         {"America/Santiago", "America/Havana", "Asia/Beirut", "Australia/Lord_Howe", "Pacific/Kiritimati"}) {
        const Calendar calendar = in(zone);
        for (QDate day(2027, 1, 1); day.year() == 2027; day = day.addDays(1)) {
            ASSERT_EQ(calendar.endText(calendar.endOf(day)), dayText(day)) << zone;
            ASSERT_EQ(calendar.startText(calendar.startOf(day)), dayText(day)) << zone;
        }
    }
}

TEST(Dates, showTheTimeOfDayWhereAnEndIsNotAtMidnightHere) {
    EXPECT_EQ(in("America/New_York").endText(in("Europe/Berlin").endOf({2027, 3, 31})), "31 March 2027 at 18:00");
    EXPECT_EQ(in("UTC").endText({~std::uint64_t{0}}), "after the year 9999");
}

TEST(Dates, allowForAFewMinutesOfSkewAtTheStart) {
    const Calendar calendar = in("UTC");
    EXPECT_EQ(periodOf({calendar.at(calendar.now.addSecs(120))}, calendar.present()), Period::Current);
    EXPECT_EQ(periodOf({calendar.at(calendar.now.addSecs(600))}, calendar.present()), Period::Ahead);
}

TEST(Dates, areReadInEveryPromisedFormAndNoOther) {
    const Calendar calendar = in("Europe/Berlin");
    for (const auto& [text, moment] : {std::pair("2027-02-01T10:00:00+05:30", "2027-02-01T04:30:00"),
                                       {"2027-02-01t10:00:00.25z", "2027-02-01T10:00:00.250"},
                                       {"30d", "2027-02-14T12:00:00"},
                                       {"90min", "2027-01-15T13:30:00"},
                                       {"6mo", "2027-07-15T11:00:00"}}) {
        EXPECT_EQ(*parseTime(text, Edge::End, calendar), calendar.at(utc(moment))) << text;
    }
    EXPECT_EQ(*parseTime("@18446744073709551615", Edge::End, calendar), Timestamp{~std::uint64_t{0}});
    EXPECT_FALSE(*parseTime("never", Edge::End, calendar));
    for (const char* text :
         {"", "01/02/2027", "2027-02-30", "2027-02-01T10:00:00", "3m", "-3d", "@-1", "@18446744073709551616"}) {
        EXPECT_TRUE(fails(parseTime(text, Edge::End, calendar), Cause::BadTime)) << text;
    }
}
