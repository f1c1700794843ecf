#include "support/expect.h"
#include "words/dates.h"

#include <QLocale>
#include <QRegularExpression>

using namespace stile;
using namespace stile::test;

namespace {

struct SiteClocks : testing::Test {
    QDateTime noon{{2027, 5, 10}, {12, 0}, Qt::UTC};
    UserKey site{{1}};

    [[nodiscard]] Timestamp written(Clock clock) const { return Calendar{clock}.at(noon); }
    [[nodiscard]] static Calendar on(const QDateTime& now, SectionClocks clocks = {}) {
        return {willow::defaultClock, now, QTimeZone::utc(), std::make_shared<const SectionClocks>(std::move(clocks))};
    }
};

} // namespace

TEST_F(SiteClocks, areToldFromFreshEntries) {
    EXPECT_EQ(clockBehind(written(Clock::Willow25), {}, noon.addSecs(600)), Clock::Willow25);
    EXPECT_EQ(clockBehind(written(Clock::Willow25v2), {}, noon.addSecs(20 * 3600)), Clock::Willow25v2);
}

TEST_F(SiteClocks, areToldFromTheDateOfTheFileLongAfter) {
    for (const Clock clock : {Clock::Willow25, Clock::Willow25v2}) {
        EXPECT_EQ(clockBehind(written(clock), noon.addSecs(60), noon.addDays(30)), clock);
    }
}

TEST_F(SiteClocks, stayUnknownWithoutEvidence) {
    for (const Clock clock : {Clock::Willow25, Clock::Willow25v2}) {
        EXPECT_FALSE(clockBehind(written(clock), {}, noon.addDays(30)));
        EXPECT_FALSE(clockBehind(written(clock), {}, noon.addDays(-30)));
    }
    // A memory stick that was written nine time zones away.
    EXPECT_FALSE(clockBehind(written(Clock::Willow25), noon.addSecs(-9 * 3600), noon.addDays(30)));
}

TEST_F(SiteClocks, giveTheTrueDateOrSayThatItMayBeADayOff) {
    const Timestamp time = written(Clock::Willow25v2);
    const QString unknown = on(noon.addDays(30)).writtenText(site, site, time, time);
    EXPECT_TRUE(says(unknown, "may be a day off"));
    const Calendar known = on(noon.addDays(30), {{{{site, site}, Clock::Willow25v2}}});
    EXPECT_EQ(known.writtenText(site, site, time, time), "dated " + momentText(noon));
    EXPECT_TRUE(says(known.writtenText(site, UserKey{{2}}, time, time), "may be a day off"));
}

TEST(Days, haveNoRemainsOfTheWeekdayInAnyLocale) {
    static const QRegularExpression looseEnd(R"(\A[\s,،、)]|[\s,،、(.]\z|,\s*,|\(\))");
    const QLocale before;
    const QDate day(2027, 3, 31);
    for (const QLocale& locale :
         QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
        QLocale::setDefault(locale);
        const QString text = locale.toString(day, dayFormat());
        EXPECT_FALSE(dayFormat().contains("ddd") || text.contains(looseEnd))
            << locale.name().toStdString() << ": " << text.toStdString();
        EXPECT_TRUE(dayFormat().contains('d') && dayFormat().contains('M') && dayFormat().contains('y'))
            << locale.name().toStdString();
    }
    for (const auto& [name, text] :
         {std::pair("da_DK", "31. marts 2027"), {"hu_HU", "2027. március 31"}, {"ja_JP", "2027年3月31日"}}) {
        QLocale::setDefault(QLocale(name));
        EXPECT_EQ(dayText(day), text);
    }
    QLocale::setDefault(before);
}
