// Renewing, ending and moving.

#include "actions/files/folder.h"
#include "actions/giving/receipt.h"
#include "actions/members/end_access.h"
#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "support/disk.h"
#include "window_kit/desk.h"
#include "window_kit/family.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

#include <QPushButton>

namespace stile::test {

class MembersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void warnsAheadAndRenewsInOneStep() {
        Family family;
        Desk desk(family.anna);
        desk.see("Family\nRenewal due");
        desk.see("1 invitation that you gave ends soon");
        desk.click("renewAll");
        QCOMPARE(desk.rowsOf("renewals").size(), 1);
        desk.click("ok");
        const Review renewed = family.emil.open(desk.takeText().toUtf8()).at(0);
        QCOMPARE(renewed.verdict, Verdict::ForMe);
        QVERIFY(renewed.items.at(0).chain->grantedArea().times.includes(
            Calendar().endOf(QDate::currentDate().addDays(50))));
        QVERIFY(!desk.has("renewAll"));

        desk.clickRow("tree", "Ben");
        desk.click("renew");
        QVERIFY(desk.rowsOf("renewals").at(0).contains("Cleo"));
        desk.look("renew");
    }

    void someoneWhoCameByMyTicketIsMineToRenew() {
        User anna("Anna");
        User rosa("Rosa");
        const NamespaceId space = anna.create("Family");
        rosa.take(anna.give(space, {}, Role::Editor));
        const SharedView hers = rosa.view(space);
        anna.take(must(makeReceipt(rosa.session, *hers, rowsToReport(*hers), {})), {"Rosa"});
        Desk desk(anna);
        desk.clickRow("tree", "Ticket");
        desk.click({"endAccess", "stopRenewing", "endAccess"});
        desk.see("You have chosen this");
        desk.click("cancel");
        desk.clickRow("tree", "Rosa");
        QCOMPARE(desk.textOf("state"), "Left to run out");
        desk.click("endAccess");
        const QString consequence = endingFor(*anna.view(space), rosa.key).ifNotRenewed;
        QVERIFY2(consequence.contains("erase older items") && !consequence.contains("came from someone else"),
                 qPrintable(consequence));
        desk.see(consequence);
        desk.click("cancel");
        desk.see("(not to be renewed)");
        desk.look("left-to-run-out");
        desk.click({"renew", "ok"});
        QCOMPARE(rosa.open(desk.takeText().toUtf8()).at(0).verdict, Verdict::ForMe);
    }

    void anEditorWhoCameByTicketIsNeverCalledViewOnly() {
        User anna("Anna");
        User rosa("Rosa");
        const NamespaceId space = anna.create("Family");
        rosa.take(anna.give(space, {}, Role::Editor));
        const SharedView hers = rosa.view(space);
        Parcel viewingHalf = must(makeReceipt(rosa.session, *hers, rowsToReport(*hers), {}));
        viewingHalf.envelope.capabilities.resize(1);
        QCOMPARE(viewingHalf.envelope.capabilities.at(0).mode, Mode::Read);
        viewingHalf.bytes = must(seal(viewingHalf.envelope, must(rosa.session.secret(rosa.key, {}))));
        anna.take(viewingHalf, {"Rosa"});

        Desk desk(anna);
        desk.clickRow("tree", "View; may also edit");
        QVERIFY2(!desk.screenText().contains("view only"), qPrintable(desk.screenText()));
        for (const char* name : {"by-ticket.html", "by-ticket.csv"}) {
            const QString file = scratchFile(name);
            desk.click("report");
            desk.chooseFile(file);
            const QByteArray report = contentOf(file);
            QVERIFY2(report.contains("may also edit") && !report.contains("view only"), report.constData());
        }
        desk.click("endAccess");
        desk.see("erase older items");
        desk.click("cancel");
        desk.openTab("Members");
        QVERIFY(desk.rowsOf("members").filter("Rosa").at(0).contains("edit everything"));
    }

    void endsAccessHonestly() {
        Family family;
        Desk desk(family.anna);
        desk.clickRow("tree", "Dora");
        desk.click("endAccess");
        QVERIFY(!desk.find("stopRenewing")->isEnabled());
        desk.see("never runs out");
        desk.click("cancel");
        desk.clickRow("tree", "Emil");
        QVERIFY(desk.has("renewAll"));
        desk.click({"endAccess", "stopRenewing"});
        QCOMPARE(desk.textOf("state"), "Left to run out");
        QVERIFY(!desk.has("renewAll"));

        desk.clickRow("tree", "Ben");
        desk.click("endAccess");
        desk.see("erase older items");
        desk.look("end-access");
        desk.click("move");
        QVERIFY(desk.rowsOf("moving").filter("Cleo").at(0).contains("Loses it"));
        QVERIFY(desk.rowsOf("moving").filter("Grandma").at(0).contains("Gets a new ticket"));
        desk.see("does not move by itself");
        desk.look("move");
        desk.clickRow("moving", "Cleo");
        desk.click("ok");
        desk.pick("which", "Grandma");
        desk.see("Whoever holds the ticket “Grandma” can view");
        desk.click("copyText");
        desk.pick("which", "Dora");
        const QString forDora = desk.takeText();
        desk.see("but still empty");
        desk.see("Send everyone their invitation");
        const QString rows = desk.rowsOf("tree").join('\n');
        QVERIFY(rows.contains("\n  Dora") && rows.contains("\n  Calls themself “Cleo”") && !rows.contains("Ben") &&
                rows.contains("Grandma, invited"));

        Desk dora(family.dora);
        dora.openText(forDora);
        dora.see("It replaces “Family”");
        dora.click("accept");
        dora.go("retired");
        dora.see("This space is retired");
        dora.look("retired");
    }

    void endsAccessNowWithoutAPostBox() {
        Family family;
        Desk desk(family.anna);
        desk.clickRow("tree", "Ben");
        desk.click("endAccess");
        desk.see("other Willow apps ignore it");
        QVERIFY(desk.find<QPushButton>("endNow")->isDefault());
        QVERIFY(desk.textOf("keep").contains("Cleo"));
        QVERIFY(!desk.has("undoChanges"));
        desk.click({"keep", "endNow"});
        desk.see("The access of Ben is ended.");
        desk.look("ended");
        const QString notice = scratchFile("notice.stile");
        desk.click("saveNotice");
        desk.chooseFile(notice);
        desk.click("cancel");
        QCOMPARE(family.cleo.open(desk.takeText().toUtf8()).at(0).verdict, Verdict::ForMe);
        must(accept(family.cleo.session, family.cleo.open(contentOf(notice)).at(0), {}, {}));
        QVERIFY(family.cleo.view(family.space)->hasEnded(family.ben.key));

        desk.clickRow("tree", "Ben");
        QVERIFY(desk.rowsOf("tree").filter("Ben").at(0).endsWith("Ended in Stile"));
        QCOMPARE(desk.textOf("state"), "Ended in Stile");
        desk.see("In other Willow apps it still holds");
        desk.look("ended-row");
        desk.click("endAccess");
        QVERIFY(!desk.has("endNow") && !desk.has("stopRenewing") && desk.find("move")->isEnabled());
        desk.click("cancel");
        desk.openTab("Members");
        QVERIFY(desk.rowsOf("members").filter("Ben").at(0).contains("Ended"));
        desk.openTab("By folder");
        desk.type("askedFolder", "recipes");
        QVERIFY(
            desk.rowsOf("reach").filter("Ben |").at(0).contains("Ended in Stile. In other Willow apps: View and edit"));
        desk.see("1 person can edit all of it");
        desk.look("ended-by-folder");
    }

    void endsOneRoleAndLeavesTheOther() {
        User anna("Anna");
        const UserKey ben{{7}};
        must(namePerson(anna.session, {ben, "Ben"}));
        const NamespaceId space = anna.create("Family");
        anna.give(space, ben, Role::Editor, "/recipes");
        anna.give(space, ben, Role::Viewer, "/photos");
        Desk desk(anna);
        desk.clickRow("tree", "Ben");
        desk.click({"endAccess", "endRole"});
        desk.see("stops honouring this role of Ben");
        desk.look("end-one-role");
        desk.click({"endNow", "cancel"});
        QCOMPARE(desk.rowsOf("tree").filter("Ben").size(), 2);
        QCOMPARE(desk.rowsOf("tree").filter("Ended in Stile").size(), 1);
        QVERIFY(!anna.view(space)->hasEnded(ben));
    }

    void aMoveCarriesTheFolder() {
        User anna("Anna");
        const QTemporaryDir folder;
        const UserKey ben{{7}};
        must(namePerson(anna.session, {ben, "Ben"}));
        anna.give(must(shareFolder(anna.session, folder.path(), "Choir", {})), ben, Role::Editor);
        Desk desk(anna);
        desk.openTab("Access");
        desk.clickRow("tree", "Ben");
        desk.click({"endAccess", "move"});
        desk.see("everyone keeps their folder");
        QVERIFY(!desk.screenText().contains("does not move by itself"));
        desk.click("ok");
        desk.see("with the same folder and files");
    }

    void listsEachPersonOnceAndChangesARole() {
        Family family;
        Desk desk(family.anna);
        desk.openTab("Members");
        desk.clickRow("members", "Cleo");
        desk.see("Let in by Ben.");
        QVERIFY(!desk.has("changeRole"));
        desk.clickRow("members", "Ben");
        desk.look("members");
        desk.click("changeRole");
        desk.pick("role", "Viewer");
        desk.see("What they had cannot be taken back");
        desk.look("change-role");
        desk.click("ok");
        const Review changed = family.ben.open(desk.takeText().toUtf8()).at(0);
        QCOMPARE(changed.items.size(), 1U);
        QCOMPARE(changed.items.at(0).chain->mode, Mode::Read);
    }

    void makesASecondOwnerOnlyAfterTheCheckCode() {
        Family family;
        Desk desk(family.anna);
        desk.openTab("Members");
        desk.clickRow("members", "Ben");
        desk.trigger("makeOwner", "memberMenu");
        desk.see("Only a move undoes it");
        QVERIFY(!desk.find("ok")->isEnabled());
        desk.click("compared");
        desk.look("add-owner");
        desk.click("ok");
        const QString records = desk.takeText();
        QVERIFY(desk.rowsOf("members").filter("Ben").at(0).contains("Owner"));

        Desk ben(family.ben);
        ben.openText(records);
        ben.see("This makes you an owner");
        ben.click("accept");
        ben.see("You own it.");
    }

    void marksWhoWasLeftBehindWhereTheyCanBeChosen() {
        Family family;
        Desk desk(family.anna);
        desk.clickRow("tree", "Ben");
        desk.click({"endAccess", "move"});
        QCOMPARE(desk.textOf("moveSummary"), "3 move, 3 stay behind.");
        desk.click("ok");
        desk.pick("which", "Grandma");
        std::ignore = desk.takeText();
        desk.openTab("Members");
        desk.clickRow("members", "Ben");
        desk.look("members-after-move");
        desk.click("inviteBack");
        QVERIFY(desk.rowsOf("contacts").filter("Ben").at(0).contains("Ben (left behind)"));
        desk.click({"next", "next", "next", "next"});
        desk.see("This brings them back.");
    }

    void asksForNoInvitationsToBeSentWhereNobodyMoves() {
        User anna("Anna");
        const UserKey ben{{7}};
        must(namePerson(anna.session, {ben, "Ben"}));
        anna.give(anna.create("Family"), ben, Role::Editor);
        Desk desk(anna);
        desk.clickRow("tree", "Ben");
        QString announced;
        const QObject listener;
        connect(&desk.workspace(), &ui::Workspace::announced, &listener,
                [&](ui::Tone, const QString& message) { announced = message; });
        desk.click({"endAccess", "move", "ok"});
        desk.see("but still empty");
        QVERIFY2(announced.endsWith("Then make a new backup."), qPrintable(announced));
        QCOMPARE(desk.top(), &desk.window());
    }
};

const bool membersAdded = addSuite<MembersTest>("members");

} // namespace stile::test

#include "members_test.moc"
