#include "audit/activity.h"
#include "support/grove.h"
#include "support/user.h"

#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;

namespace {

/// The oldest first.
std::vector<std::string> activityOf(Session& session) {
    const SharedOverview known = must(session.overview());
    std::vector<std::string> sentences;
    for (const Event& event : must(session.events())) {
        sentences.insert(sentences.begin(), describeEvent(*known, event).toStdString());
    }
    return sentences;
}

} // namespace

TEST(Activity, saysWhatWasCreatedGrantedAndAcceptedHere) {
    User anna("Anna");
    User ben("Ben");
    ben.take(anna.give(anna.create("Family"), ben.key, Role::Viewer, "recipes"), {"Anna"});

    const auto given = activityOf(anna.session);
    ASSERT_EQ(given.size(), 3);
    EXPECT_EQ(given[0], "Made a key for Anna (you).");
    EXPECT_EQ(given[1], "Created “Family”.");
    EXPECT_TRUE(given[2].starts_with("Gave access to “Family”.") && given[2].find("view recipes") != std::string::npos)
        << given[2];
    const std::string taken = activityOf(ben.session).back();
    EXPECT_TRUE(taken.starts_with("Accepted access to “Family” from Anna.")) << taken;
}

TEST(Activity, saysWhenAnImportWasMadeAndWhatItHeld) {
    const Grove grove(1, NamespaceKind::Owned, 5);
    const Calendar calendar{willow::defaultClock, QDateTime({2030, 6, 15}, {12, 0}, Qt::UTC), QTimeZone::utc()};
    BareHome home;
    home.session.setCalendar(calendar);
    home.import(grove.held);

    EXPECT_TRUE(activityOf(home.session).at(0).ends_with("5 genuine grants."));
    EXPECT_EQ(must(home.session.events()).at(0).at, calendar.now);
    EXPECT_EQ(must(home.session.view(grove.space))->history(0), "Imported on 15 June 2030.");
}
