// The main job, from first launch, with a real keychain.

#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "ui/giving/draft.h"
#include "window_kit/desk.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

#include <QAbstractButton>
#include <QDateEdit>
#include <QPlainTextEdit>

namespace stile::test {

class StoryTest : public QObject {
    Q_OBJECT

    static QString cardFileOf(Desk& desk, const QString& name) {
        const QString path = scratchFile(name + ".stile");
        desk.type("firstName", name);
        desk.click({"openInvitation", "cancel"});
        desk.look("no-spaces");
        desk.click("sendMyCard");
        desk.look("card");
        const QRect done = desk.find("cancel")->geometry();
        desk.click("saveFile");
        desk.chooseFile(path);
        desk.look("card-saved");
        if (desk.find("cancel")->geometry() != done) {
            giveUp("Saving has moved Done");
        }
        desk.click("cancel");
        return path;
    }

    static void addCard(Desk& desk, const QString& path) {
        desk.click("addCard");
        desk.chooseFile(path);
        desk.look("name-person");
        desk.click("ok");
    }

private Q_SLOTS:
    void invitesAcceptsAndPassesOn() {
        const Keyring keyring;
        const QDate end = QDate::currentDate().addDays(100);
        Desk anna;
        Desk ben;
        Desk cleo;
        anna.look("first-run");
        const QString bensCard = cardFileOf(ben, "Ben");
        const QString cleosCard = cardFileOf(cleo, "Cleo");

        anna.begin("Anna", "Family");
        anna.look("new-space-ready");
        anna.click("inviteButton");
        anna.look("invite-who-empty");
        addCard(anna, bensCard);
        anna.look("invite-who");
        anna.click("next");
        anna.look("invite-what");
        anna.click("next");
        anna.type("folder", "recipes");
        anna.look("invite-where");
        anna.click({"next", "next"});
        anna.see("cannot be taken back");
        anna.see("They can pass it on");
        anna.look("invite-review");
        anna.click("next");
        QVERIFY(anna.has("code") && !anna.has("codeCaption"));
        QCOMPARE_LE(anna.clicks, 12);
        QCOMPARE_LE(anna.fieldsTyped, 3);
        QVERIFY(anna.textOf("sentence").contains(dayText(QDate::currentDate().addMonths(3))));
        anna.look("hand-over");
        anna.click("cancel");

        anna.click("inviteButton");
        anna.clickRow("contacts", "Ben");
        anna.click({"next", "editor", "next"});
        anna.type("folder", "garden");
        anna.click("next");
        anna.setDate("until", end);
        anna.look("invite-when");
        anna.click("next");
        anna.type("note", "For the planting plan");
        anna.click({"next", "savePicture"});
        const QString picture = scratchFile("invitation.png");
        anna.chooseFile(picture);
        anna.click("cancel");

        ben.openFile(picture);
        QCOMPARE(ben.textOf("verdict"), "Genuine, and for you");
        QCOMPARE(ben.textOf("sentence"),
                 "You can view and edit garden in all sections, for items dated until " + dayText(end) + '.');
        QCOMPARE(ben.textOf("note"), "For the planting plan");
        ben.see("new to you");
        ben.look("review-genuine");
        QVERIFY(ben.workspace().known()->spaces.empty());
        ben.click("accept");
        ben.see("You now have access to “Family”");

        ben.click("passOn");
        addCard(ben, cleosCard);
        ben.click({"next", "viewer"});
        ben.see("You can pass on only what you have");
        ben.click("next");
        ben.type("folder", "accounts");
        ben.see("you cannot view accounts");
        QVERIFY(!ben.find("next")->isEnabled());
        ben.look("invite-refused");
        ben.type("folder", "garden/roses");
        ben.click("next");
        QCOMPARE(ben.find<QDateEdit>("until")->maximumDate(), end);
        QVERIFY(!ben.find("noEnd")->isEnabled());
        ben.see("Your own access lasts until " + dayText(end));
        ben.click({"next", "next", "saveFile"});
        const QString file = scratchFile("for-cleo.stile");
        ben.chooseFile(file);
        ben.click("cancel");

        cleo.openFile(file);
        QVERIFY(cleo.textOf("sentence").startsWith("You can view garden/roses in all sections"));
        cleo.click("accept");
        QCOMPARE(cleo.rowsOf("tree").size(), 3);
        QVERIFY(cleo.rowsOf("tree").at(2).startsWith("    Cleo (you) | View | garden/roses"));
        QVERIFY(ben.rowsOf("tree").at(2).startsWith("    Cleo | View | garden/roses"));

        QCOMPARE(anna.rowsOf("tree").size(), 3);
        cleo.click("sendReceipt");
        anna.openText(cleo.takeText());
        QCOMPARE(anna.textOf("verdict"), "A genuine receipt");
        anna.click("accept");
        QCOMPARE(anna.rowsOf("tree").size(), 4);
        QVERIFY(anna.rowsOf("tree").at(3).startsWith("    Cleo | View | garden/roses"));
        anna.click("technical");
        QVERIFY(anna.find<QPlainTextEdit>("technicalText")
                    ->toPlainText()
                    .contains(hexText(cleo.workspace().known()->me->bytes)));
        QCOMPARE(Keyring::secrets().size(), 4);
    }

    void givesEachVerdict() {
        User anna("Anna");
        User ben("Ben");
        const NamespaceId space = anna.create("Family");
        const Calendar calendar;
        const auto dated = [&](int from, int until) {
            return anna
                .give(space, ben.key,
                      {.view = Scope{},
                       .from = calendar.startOf(calendar.today().addDays(from)),
                       .until = Until::Time,
                       .end = calendar.endOf(calendar.today().addDays(until))})
                .text();
        };
        Parcel forged = anna.give(space, ben.key, Role::Viewer, "recipes");
        const QString genuine = forged.text();
        forged.envelope.capabilities.front().delegations.back().area.path = {};
        forged.bytes = must(seal(forged.envelope, must(anna.session.secret(anna.key, {}))));
        ben.create("Family");

        Desk desk(ben);
        const std::vector<std::tuple<QString, QString, QString>> cases{
            {genuine, "Genuine, and for you", "Accept"},
            {anna.give(space, UserKey{{7}}, Role::Viewer).text(), "Genuine, but for someone else",
             "Keep for the audit"},
            {dated(-9, -2), "Genuine, but its dates are past", "Accept"},
            {dated(2, 9), "Genuine, but its dates are still ahead", "Accept"},
            {forged.text(), "Not genuine", {}},
            {genuine.chopped(1), "Incomplete", {}},
            {"See you on Sunday!", "Cannot be opened", {}}};
        for (const auto& [text, verdict, accept] : cases) {
            desk.openText(text);
            QCOMPARE(desk.textOf("verdict"), verdict);
            QCOMPARE(desk.has("accept") ? desk.textOf("accept") : QString(), accept);
            if (text == genuine) {
                desk.see("You already have a space called “Family”");
            } else if (verdict == "Not genuine") {
                desk.see("The signature on step 1");
                desk.look("review-forged");
            }
            desk.click("cancel");
        }
        QCOMPARE(desk.workspace().known()->spaces.size(), 1);
    }

    void sharesInAnOpenSpace() {
        User anna("Anna");
        User ben("Ben");
        must(namePerson(ben.session, {anna.key, "Anna"}));
        Desk first(anna);
        first.click("newSpaceButton");
        first.type("name", "Street");
        first.look("new-space");
        first.click({"openToAll", "ok"});
        first.trigger("copyAddress", "spaceMenu");

        Desk second(ben);
        second.trigger("joinSpace");
        QTest::keySequence(second.find("address"), QKeySequence::Paste);
        second.type("name", "Our street");
        second.click({"ok", "inviteButton"});
        second.clickRow("contacts", "Anna");
        second.click("next");
        QVERIFY(second.has("viewer") && !second.has("dropOff"));
        second.click({"editor", "next", "next", "noEnd"});
        second.see(noEndWarning());
        second.look("invite-no-end");
        second.click({"next", "next"});
        first.openText(second.takeText());
        QVERIFY(first.textOf("sentence").contains("view and edit"));
        first.see("For the space “Street”");
        first.click("accept");
        QCOMPARE(first.rowsOf("tree").filter("Anna (you) | View and edit").size(), 2);
    }

    void offersOnlyRolesThatIHave() {
        User anna("Anna");
        User ben("Ben");
        must(namePerson(ben.session, {UserKey{{7}}, "Cleo"}));
        ben.take(anna.give(anna.create("Family"), ben.key, Role::Contributor));
        Desk desk(ben);
        desk.click("inviteButton");
        desk.clickRow("contacts", "Cleo");
        desk.click("next");
        QVERIFY(desk.find<QAbstractButton>("viewer")->isChecked());
        for (const char* role : {"contributor", "editor", "dropOff"}) {
            QVERIFY2(!desk.find(role)->isEnabled(), role);
        }
        desk.look("invite-limited");
        desk.click({"custom", "customEdit", "next"});
        desk.type("folderEdit", "50% off");
        desk.look("invite-custom");
        QVERIFY2(desk.textOf("sentence").startsWith("Cleo can view everything and edit 50% off in your section"),
                 qPrintable(desk.textOf("sentence")));
    }

    void passesOnUpToAnEndInAnotherTimeZone() {
        User anna("Anna");
        User ben("Ben");
        anna.session.setCalendar({.zone = QTimeZone(14 * 3600)});
        ben.session.setCalendar({.zone = QTimeZone(-5 * 3600)});
        const NamespaceId space = anna.create("Family");
        const Parcel given = anna.give(space, ben.key, Role::Viewer);
        ben.take(given);
        ui::Draft draft;
        draft.view = ben.view(space);
        draft.role = Role::Viewer;
        const Timestamp end = *given.envelope.capabilities.front().grantedArea().times.end;
        draft.lastDay = draft.view->calendar().lastDay(end);
        QVERIFY(draft.view->calendar().endOf(*draft.lastDay) > end);
        QVERIFY(must(draft.invitees()).front().pieces.front().grant.area.times.end == end);
    }

    void noticesWhatTheCommandLineDoes() {
        User anna("Anna");
        anna.create("Family");
        Desk desk(anna);
        const QString passphrase = scratchFile("passphrase", User::passphrase);
        const QStringList home{"--home", desk.home(), "--passphrase-file", passphrase};
        outputOf(programPath("stile-cli"), home + QStringList{"people", "add", "Dora", QString(64, '7')});
        outputOf(programPath("stile-cli"), home + QStringList{"invite", "Family", "--to", "Dora", "--role", "viewer"});
        desk.see("  Dora | View | everything");
    }

    void keepsOtherPeoplesTextAsText() {
        const QString name = "<b>Bank</b> &amp; <img src=x>";
        User mallory(name);
        User ben("Ben");
        Offer offer =
            must(offerFor(Role::Viewer, mallory.create("<h1>Big</h1>"), {.folder = *willow::parsePath("<i>x")}));
        const Parcel parcel =
            mallory.give(must(mallory.session.overview())->spaces.front().id, ben.key, offer, "<a href=x>click</a>");
        Desk desk(ben);
        desk.openText(parcel.text());
        QCOMPARE(desk.textOf("note"), "<a href=x>click</a>");
        QVERIFY(desk.textOf("sentence").contains("<i>x"));
        desk.click("accept");
        QCOMPARE(desk.textOf("spaceTitle"), "<h1>Big</h1>");
        desk.clickRow("tree", "Bank");
        QVERIFY(desk.textOf("sentence").startsWith(name));
        const QString tip = desk.find<QAbstractItemView>("tree")->currentIndex().data(Qt::ToolTipRole).toString();
        QCOMPARE(tip, "<p>" + name.toHtmlEscaped() + "</p>");
    }

    void keepsSeveralIdentitiesApart() {
        User anna("Anna");
        Desk desk(anna);
        desk.go("Me");
        const QString first = desk.textOf("checkCode");
        desk.trigger("newIdentity", "moreKeyCare");
        desk.type("name", "Dr Anna Berg");
        desk.click("ok");
        QVERIFY(desk.textOf("checkCode") != first);
        desk.click("myCard");
        QCOMPARE(anna.open(desk.takeText().toUtf8()).at(0).envelope->senderName, "Dr Anna Berg");
        desk.trigger("useIdentity", "keyOptions");
        QCOMPARE(desk.textOf("checkCode"), first);
    }
};

const bool storyAdded = addSuite<StoryTest>("story");

} // namespace stile::test

#include "story_test.moc"
