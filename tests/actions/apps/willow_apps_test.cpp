#include "actions/apps/app_list.h"
#include "actions/keys/forget.h"
#include "actions/links/gates.h"
#include "actions/links/link_share.h"
#include "actions/links/link_upkeep.h"
#include "actions/members/move_space.h"
#include "actions/opening/open.h"
#include "actions/opening/visit_link.h"
#include "actions/people/contacts.h"
#include "audit/report.h"
#include "audit/selection.h"
#include "support/dice.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/user.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QThread>

namespace stile::test {
namespace {

using Section = AppArea::Section;

struct WillowApps : testing::Test {
    Timestamp day(int days) const { return calendar.endOf(calendar.today().addDays(days)); }

    AppAnswer allow(User& user, int days = 90) {
        return must(allowApp(user.session, *user.view(space), request, {"Box", request.areas, day(days)}, day(90), {}));
    }

    /// Ben's own access, as short as a lease.
    Accepted lease(int days, std::string_view folder = "recipes") {
        const Scope where{Sections::All, {}, path(folder)};
        return ben.take(anna.give(space, ben.key, {where, where, {}, Until::Time, day(days)}));
    }

    /// What the app would read in its file.
    std::vector<Grant> inFile() {
        std::vector<Grant> grants;
        const Review seen = anna.open(contentOf(file)).at(0);
        for (const Evidence& item : seen.items) {
            EXPECT_TRUE(!item.problem && item.chain->receiver() == request.key);
            grants.push_back(grantOf(*item.chain));
        }
        return merged(grants);
    }

    std::vector<Grant> bensUntil(int days) const {
        return {{Mode::Read, {{}, path("recipes"), {{}, day(days)}}},
                {Mode::Write, {ben.key, path("recipes"), {{}, day(days)}}}};
    }

    AppEntry listed(User& user) { return must(listApps(user.session)).at(0); }

    const Calendar calendar;
    User anna{"Anna"};
    User ben{"Ben"};
    NamespaceId space = anna.create("Family");
    QString file = ben.folder.filePath("access.bin");
    AppRequest request{.key = SecretKey::generate().userKey(),
                       .name = "Recipe Box",
                       .why = "To cook",
                       .space = "Family",
                       .areas = {{Mode::Read, Section::All}, {Mode::Write, Section::Mine, {}, path("recipes")}},
                       .days = 90};
};

} // namespace

TEST_F(WillowApps, askByFileOrLinkUnderANameThatIsOnlyAClaim) {
    for (const QByteArray& content :
         {requestJson(request), QByteArray("See " + requestLink(request).toLower().toUtf8() + '.')}) {
        const Review seen = anna.open(content).at(0);
        EXPECT_EQ(seen.verdict, Verdict::Asking);
        EXPECT_EQ(seen.space, space);
        EXPECT_TRUE(says(seen.sentence.plain(), "An app that calls itself “Recipe Box” asks to view everything in all "
                                                "sections and edit recipes in your section"));
        EXPECT_FALSE(seen.acceptable());
    }
    EXPECT_FALSE(must(anna.session.overview())->hasApps);
}

TEST_F(WillowApps, areToldWhatIsWrongWithARequest) {
    const auto changed = [&](const char* key, const QJsonValue& value) {
        QJsonObject object = QJsonDocument::fromJson(requestJson(request)).object();
        object.insert(key, value);
        return parseAppRequest(QJsonDocument(object).toJson());
    };
    EXPECT_TRUE(changed("colour", "blue"));
    EXPECT_TRUE(fails(changed(appRequestMark, 2), Cause::NewerFormat));
    EXPECT_TRUE(fails(changed("key", "abc"), Cause::BadAppRequest, "“key”"));
    EXPECT_TRUE(fails(changed("days", 0), Cause::BadAppRequest, "“days”"));
    EXPECT_TRUE(fails(changed("areas", QJsonArray{QJsonObject{{"mode", "write"}, {"folder", "a"}}}),
                      Cause::BadAppRequest, "“path”"));
    EXPECT_TRUE(fails(parseAppRequest(requestJson(request).chopped(9)), Cause::Incomplete));
    request.areas.resize(maxAppAreas + 1);
    EXPECT_TRUE(fails(parseAppRequest(requestJson(request)), Cause::BadAppRequest, "16"));
}

TEST_F(WillowApps, cannotBorrowAPersonsKeyOrAnotherAppsName) {
    allow(anna);
    must(namePerson(anna.session, {ben.key, "Ben"}));
    for (const UserKey& key : {anna.key, ben.key, UserKey{space.bytes}}) {
        request.key = key;
        EXPECT_EQ(anna.open(requestJson(request)).at(0).problem->cause, Cause::NotAnApp);
        EXPECT_TRUE(fails(planApp(*anna.view(space), request, {"Box", request.areas, day(1)}, {}), Cause::NotAnApp));
    }
    request.key = SecretKey::generate().userKey();
    request.name = "Bоx"; // With a Cyrillic letter.
    EXPECT_TRUE(says(anna.open(requestJson(request)).at(0).warnings, "different key"));
}

TEST_F(WillowApps, getLessThanTheyAskedForButNeverMore) {
    const SharedView view = anna.view(space);
    const auto planned = [&](const AppArea& area, int days) {
        return planApp(*view, request, {"Box", {area}, day(days)}, day(90));
    };
    const AppArea soups{Mode::Write, Section::Mine, {}, path("recipes/soups")};
    EXPECT_EQ(must(planned(soups, 7)).allowed,
              std::vector<Grant>({{Mode::Write, {anna.key, soups.folder, {{}, day(7)}}}}));
    EXPECT_TRUE(fails(planned(soups, 91), Cause::MoreThanAsked));
    EXPECT_TRUE(fails(planned({Mode::Write, Section::Mine}, 7), Cause::MoreThanAsked));
    EXPECT_TRUE(fails(planned({Mode::Write, Section::All, {}, soups.folder}, 7), Cause::MoreThanAsked));
    EXPECT_TRUE(fails(planned(soups, -1), Cause::EndsInThePast));
}

TEST_F(WillowApps, getOnlyMySectionOfAnOpenSpace) {
    space = anna.create("Club", NamespaceKind::Communal);
    const AppAnswer answer = allow(anna);
    ASSERT_EQ(answer.chains.size(), 2);
    EXPECT_EQ(answer.chains[0].grantedArea().subspace, anna.key);
}

TEST_F(WillowApps, joinTheTreeAndTheAuditButNotMyPeople) {
    allow(anna);
    const SharedView view = anna.view(space);
    EXPECT_EQ(view->chainText(1), "Anna (you) → Box (app)");
    EXPECT_TRUE(says(must(makeReport(std::make_shared<Selection>(view), ReportFormat::Csv, {})), "Box (app)"));
    EXPECT_TRUE(contacts(view->names()).empty());
    EXPECT_EQ(listed(anna).state, AppEntry::State::Unsaved);
}

TEST_F(WillowApps, followEachRenewalForAsLongAsWasAllowed) {
    lease(7);
    must(saveAnswer(ben.session, allow(ben, 20), file, AnswerFormat::Raw));
    EXPECT_EQ(inFile(), bensUntil(7));
    EXPECT_TRUE(says(listed(ben).remarks, "renewed whenever yours is"));
    EXPECT_TRUE(says(lease(14).message, "Box (app) is renewed too."));
    EXPECT_EQ(inFile(), bensUntil(14));
    // Wider access of mine was never put before the person, so the app's stays as narrow as it was.
    lease(28, "/");
    EXPECT_EQ(inFile(), bensUntil(20));
    EXPECT_FALSE(says(lease(35).message, "Box"));
    EXPECT_EQ(listed(ben).state, AppEntry::State::Active);
}

TEST_F(WillowApps, getEachNewLeaseOfALinkWithoutFillingTheTree) {
    const LocalGate gate = must(startLocalGate(anna.session, "127.0.0.1:0"));
    must(useLocalGate(anna.session, gate, {}));
    const SharedView owners = anna.view(space);
    const LinkPlan offered =
        must(planLink(*owners, must(offerFor(Role::Contributor, space, {.folder = path("recipes")}))));
    const LinkHandout link = must(createLink(anna.session, *owners, offered, {}, {}, {}));
    must(accept(ben.session, must(visitLink(ben.session, ben.open(link.address.toUtf8()).at(0).found, {})), {}, {}));
    must(saveAnswer(ben.session, allow(ben, 30), file, AnswerFormat::Raw));
    const std::size_t steps = ben.view(space)->steps().size();

    for (int renewal = 0; renewal < 2; ++renewal) {
        const auto before = inFile().at(0).area.times.end;
        // The gate counts in whole seconds.
        for (const qint64 second = QDateTime::currentSecsSinceEpoch(); QDateTime::currentSecsSinceEpoch() == second;) {
            QThread::msleep(20);
        }
        EXPECT_TRUE(says(must(tendLink(ben.session, link.key, {})), "Box (app) is renewed too."));
        EXPECT_GT(inFile().at(0).area.times.end, before);
        EXPECT_EQ(inFile(), accessOf(*ben.view(space), ben.key));
    }
    EXPECT_EQ(ben.view(space)->steps().size(), steps);
}

TEST_F(WillowApps, areNotRenewedOnceEndedUntilAllowedAgain) {
    lease(7);
    must(saveAnswer(ben.session, allow(ben), file, AnswerFormat::Hex));
    EXPECT_TRUE(says(listed(ben).ifEnded, "lasts until it expires"));
    must(endApp(ben.session, listed(ben)));
    lease(14);
    EXPECT_EQ(inFile(), bensUntil(7));
    EXPECT_EQ(listed(ben).state, AppEntry::State::Stopped);
    EXPECT_EQ(listed(ben).end, calendar.timeOf(day(7)));
    allow(ben, 10);
    lease(21);
    EXPECT_EQ(inFile(), bensUntil(10));
}

TEST_F(WillowApps, waitWhileMyKeysAreLocked) {
    lease(7);
    must(saveAnswer(ben.session, allow(ben), file, AnswerFormat::Raw));
    ben.session.vault().lock();
    EXPECT_TRUE(says(lease(14).message, "still wait"));
    EXPECT_EQ(listed(ben).state, AppEntry::State::Waiting);
    ben.session.vault().offer(Passphrase(User::passphrase));
    EXPECT_EQ(must(supplyApps(ben.session, space, {})).size(), 1);
    EXPECT_EQ(inFile(), bensUntil(14));
}

TEST_F(WillowApps, neverOverwriteAFileThatHasBecomeSomethingElse) {
    lease(7);
    must(saveAnswer(ben.session, allow(ben), file, AnswerFormat::Raw));
    putFile(file, "My diary");
    EXPECT_TRUE(says(lease(14).message, "save its access under Apps"));
    EXPECT_EQ(contentOf(file), "My diary");
    EXPECT_EQ(listed(ben).state, AppEntry::State::Unsaved);
}

TEST_F(WillowApps, thatAreConnectedKeepTheirSecretThroughRenewals) {
    lease(7);
    const AppAnswer answer =
        must(connectApp(ben.session, *ben.view(space), {"Frame", {request.areas[0]}, day(90)}, {}));
    must(saveAnswer(ben.session, answer, file, AnswerFormat::KeyFile));
    lease(14);
    const QJsonDocument saved = QJsonDocument::fromJson(contentOf(file));
    const auto chain = meadowcap::decodeCapability(*willow::fromHex(saved["capabilities"][0].toString().toStdString()));
    EXPECT_EQ(grantOf(*chain), bensUntil(14)[0]);
    EXPECT_EQ(must(keyFromHex(saved["secret_key"].toString().toLatin1())).userKey(), chain->receiver());
    EXPECT_TRUE(isPrivate(file));
    EXPECT_EQ(must(ben.session.overview())->keys.size(), 1);
    EXPECT_EQ(ben.open(contentOf(file)).at(0).problem->cause, Cause::IsAnAppKey);
}

TEST_F(WillowApps, comeBackFromABackupWithoutTheOldComputersFile) {
    must(saveAnswer(anna.session, allow(anna), file, AnswerFormat::Raw));
    anna.backUpInto(ben.session);
    EXPECT_EQ(listed(ben).willow->allowed, listed(anna).willow->allowed);
    EXPECT_EQ(listed(ben).name, "Box");
    EXPECT_TRUE(listed(ben).willow->file.isEmpty());
}

TEST_F(WillowApps, moveWithASpaceAndGoWhenItIsForgotten) {
    allow(anna);
    const SharedView old = anna.view(space);
    const NamespaceId moved = must(moveSpace(anna.session, *old, must(planMove(*old, {})), {})).space;
    must(forget(anna.session, space));
    must(finishForgetting(anna.session, {}));
    ASSERT_EQ(must(appPermissions(anna.session)).size(), 1);
    EXPECT_EQ(listed(anna).willow->space, moved);
    EXPECT_EQ(must(answerFor(anna.session, moved, request.key)).chains.size(), 2);
}

} // namespace stile::test
