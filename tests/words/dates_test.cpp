#include "support/dice.h"
#include "support/expect.h"
#include "words/sentences.h"

using namespace stile;
using namespace stile::test;

namespace {

QDateTime utc(const char* text) {
    return QDateTime::fromString(QString(text) + 'Z', Qt::ISODate);
}

Calendar in(const char* zone, const char* now = "2027-01-15T12:00:00") {
    return {willow::defaultClock, utc(now), QTimeZone(zone)};
}

struct Sentences : testing::Test {
    Sentences() {
        names.add({.key = me, .name = "Anna", .kind = PersonKind::Me});
        names.add({ben, "Ben"});
    }

    Dice dice{1};
    UserKey me = dice.key().userKey();
    UserKey ben = dice.key().userKey();
    Directory names;
    Calendar calendar = in("Europe/Berlin");
    Voice voice{names, calendar};
    TimeRange untilMarch{{}, calendar.endOf({2027, 3, 31})};
};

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

TEST_F(Sentences, sayWhoCanDoWhatWhereAndUntilWhen) {
    const std::vector<Grant> grants{{Mode::Read, {{}, {}, untilMarch}},
                                    {Mode::Write, {ben, path("recipes"), untilMarch}}};
    EXPECT_EQ(voice.access(ben, grants).plain(),
              "Ben can view everything and edit recipes in their own section, for items dated until 31 March 2027.");
    EXPECT_EQ(voice.access(me, {{Mode::Write, {ben}}}).plain(),
              "You can edit everything in Ben’s section, with no end date.");
    EXPECT_EQ(voice.narrowing({{Mode::Read}, {Mode::Write}}, grants),
              "until 31 March 2027; edits only recipes; edits only Ben’s section");
}

TEST_F(Sentences, showAClaimAsAClaimAndTellTwinsApart) {
    const UserKey stranger = dice.key().userKey();
    names.add({.key = stranger, .claimed = "<b>%2"});
    EXPECT_EQ(voice.access(stranger, {{Mode::Read, {{}, path("<i>")}}}).html(),
              "Someone who calls themself “&lt;b&gt;%2” can view <b>&lt;i&gt;</b> in all sections, with no end date.");
    names.add({dice.key().userKey(), "Вen"});
    EXPECT_EQ(names.label(ben), "Ben (" + checkCode(ben).left(9) + ')');
}

TEST_F(Sentences, mergeGrantsWithoutChangingWhatTheyAllow) {
    const std::array folders{path("/"), path("a"), path("a/b"), path("c")};
    const std::array<std::optional<UserKey>, 3> sections{std::nullopt, me, ben};
    for (int round = 0; round < 200; ++round) {
        std::vector<Grant> grants(dice.upTo(6));
        for (Grant& grant : grants) {
            const Timestamp start{dice.upTo(4)};
            const auto end = dice.oneIn(4) ? std::nullopt : std::optional(Timestamp{start.micros + 1 + dice.upTo(2)});
            grant.area = {sections.at(dice.upTo(2)), folders.at(dice.upTo(3)), {start, end}};
        }
        const std::vector<Grant> fewer = merged(grants);
        ASSERT_LE(fewer.size(), grants.size());
        for (std::uint64_t spot = 0; spot < 96; ++spot) {
            const Grant probe{
                Mode::Read,
                {sections.at(spot % 3), folders.at(spot / 3 % 4), {{spot / 12}, Timestamp{(spot / 12) + 1}}}};
            const auto covers = [&](const Grant& grant) { return grant.includes(probe); };
            ASSERT_EQ(std::ranges::any_of(fewer, covers), std::ranges::any_of(grants, covers));
        }
    }
}

TEST(Problems, eachHaveASentenceWithNoGapLeft) {
    for (int number = 0; number <= static_cast<int>(Cause::HomeFailed); ++number) {
        if (const auto cause = static_cast<Cause>(number); cause != Cause::Willow) {
            const QString sentence = describe(Problem(cause, {"One.", "two"}));
            EXPECT_TRUE(sentence.endsWith('.') && !sentence.contains('%')) << number;
        }
    }
}
