// Keeping control: backups, renewal, ending access, new keys, forgetting, and a damaged home.

#include "actions/end_access.h"
#include "actions/identity.h"
#include "actions/people.h"
#include "actions/receipt.h"
#include "actions/recovery_sheet.h"
#include "keys/recovery_phrase.h"
#include "window_kit/desk.h"
#include "window_kit/family.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

namespace stile::test {

class CareTest : public QObject {
    Q_OBJECT

    /// From the open backup dialog. Returns the phrase.
    static QString backUp(Desk& desk, const QString& path) {
        QStringList words;
        for (const QLabel* word : desk.top()->findChildren<QLabel*>("word")) {
            words << word->text();
        }
        desk.look("backup");
        desk.click("written");
        QStringList mixedUp = words;
        mixedUp[4] = words[4] == "apple" ? "zebra" : "apple";
        desk.type("phrase", mixedUp.join(' '));
        desk.click("save");
        desk.see("Word 5 is not the one");
        desk.look("backup-typed");
        desk.type("phrase", words.join(' ').toUpper());
        desk.click("save");
        desk.chooseFile(path);
        desk.see("restored once as a test");
        return words.join(' ');
    }

    static void loseEverything(Desk& desk) {
        desk.restart([&] {
            QVERIFY(QDir(desk.home()).removeRecursively());
            Keyring::erase();
        });
        QCOMPARE(Keyring::secrets(), QStringList());
    }

    static Review ticketFrom(Desk& desk) {
        desk.click({"inviteButton", "byTicket", "next", "next", "next", "next", "next"});
        return User("Guest").open(desk.takeText().toUtf8()).at(0);
    }

private Q_SLOTS:
    void invitesAgainAfterRestoringABackup() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        const Review before = ticketFrom(desk);
        QVERIFY(desk.has("backupNotice"));
        desk.trigger("cardAction");
        const QString card = scratchFile("card.stile", desk.takeText().toUtf8());
        desk.click("backUpNow");
        const QString file = scratchFile("anna.stile-backup");
        const QString phrase = backUp(desk, file);
        QVERIFY(!desk.has("backupNotice"));

        loseEverything(desk);
        desk.click("restoreFirst");
        desk.look("restore");
        desk.click("chooseBackup");
        desk.chooseFile(card);
        desk.see("This is a contact card. It is not a backup");
        desk.click("chooseBackup");
        desk.chooseFile(file);
        desk.type("phrase", "xylophone " + phrase.section(' ', 1));
        desk.click("ok");
        desk.see("Word 1 is not one of the recovery words");
        desk.type("phrase", phrase);
        desk.click("ok");
        QCOMPARE(desk.rowsOf("tree").size(), 2);
        const Review after = ticketFrom(desk);
        QCOMPARE(after.verdict, Verdict::ForMe);
        QVERIFY(after.space == before.space && after.envelope->sender == before.envelope->sender);

        desk.go("Me");
        desk.top()->findChild<QAction*>("putAway")->trigger();
        desk.click("ok");
        desk.see("off this computer");
        QCOMPARE(Keyring::secrets().size(), 1);
        QCOMPARE(ticketFrom(desk).verdict, Verdict::ForMe);
    }

    void aBackupThatIsOpenedGoesOnToItsWords() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        desk.click("backUpNow");
        const QString file = scratchFile("opened.stile-backup");
        const QString phrase = backUp(desk, file);

        loseEverything(desk);
        desk.window().open({ui::Arrival::file(file)});
        desk.click("offer");
        desk.type("phrase", phrase);
        desk.look("restore-phrase");
        QTest::keyClick(desk.find("phrase"), Qt::Key_Return);
        QCOMPARE(desk.textOf("spaceTitle"), "Family");
    }

    void restoresFromTheRecoverySheetAlone() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        const Review before = ticketFrom(desk);
        desk.go("Me");
        desk.click({"recoverySheet", "save"});
        const QString sheet = scratchFile("sheet.pdf");
        desk.chooseFile(sheet);
        const QString photo = scratchFile("sheet-photo");
        outputOf("pdftoppm", {"-r", "110", "-jpeg", "-singlefile", sheet, photo});
        QStringList lines = outputOf("pdftotext", {"-layout", sheet, "-"})
                                .split('\n')
                                .filter(QRegularExpression(R"(^\s*\d\W+(\w{4} ){4})"));
        QCOMPARE(lines.size(), 4);

        loseEverything(desk);
        desk.click({"restoreFirst", "chooseSheet"});
        desk.chooseFile(photo + ".jpg");
        QCOMPARE(desk.textOf("spaceTitle"), "Family");
        QVERIFY(ticketFrom(desk).space == before.space);

        loseEverything(desk);
        desk.click({"restoreFirst", "typeSheet"});
        desk.type("lines", newRecoveryPhrase().join(' '));
        desk.click("ok");
        desk.see("These are the words of a backup");
        desk.click("typeSheet");
        QStringList mistyped = lines;
        mistyped[2].back() = mistyped[2].back() == '7' ? '8' : '7';
        desk.type("lines", mistyped.join('\n'));
        desk.click("ok");
        desk.see("line 3");
        desk.look("restore-typed");
        desk.type("lines", lines.join('\n'));
        desk.click("ok");
        const Review after = ticketFrom(desk);
        QVERIFY(after.space == before.space && after.envelope->sender == before.envelope->sender);
    }

    void aBackupGetsPastAForgottenPassphrase() {
        User anna("Anna");
        anna.create("Family");
        Desk desk(anna);
        desk.click("backUpNow");
        const QString file = scratchFile("vault.stile-backup");
        const QString phrase = backUp(desk, file);
        desk.restart();
        desk.trigger("cardAction");
        desk.click({"forgotten", "chooseBackup"});
        desk.chooseFile(file);
        desk.type("phrase", phrase);
        desk.click("ok");
        desk.type("passphrase", "a new passphrase");
        desk.type("repeat", "a new passphrase");
        desk.click("ok");
        QVERIFY(ticketFrom(desk).envelope->sender == anna.key);
    }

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
        QVERIFY(!desk.has("renew"));
        desk.click({"endAccess", "stopRenewing", "endAccess"});
        desk.see("You have chosen this");
        desk.click("cancel");
        desk.clickRow("tree", "Rosa");
        QCOMPARE(desk.textOf("state"), "Left to run out");
        desk.click("endAccess");
        // Nothing follows about access from someone else.
        const QString consequence = endingFor(*anna.view(space), rosa.key).ifNotRenewed;
        QVERIFY2(consequence.endsWith("They came by your ticket, which runs out at its own end date."),
                 qPrintable(consequence));
        desk.see(consequence);
        desk.click("stopRenewing");
        desk.see("(not to be renewed)");
        desk.look("left-to-run-out");
        desk.click({"renew", "ok"});
        QCOMPARE(rosa.open(desk.takeText().toUtf8()).at(0).verdict, Verdict::ForMe);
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
        QVERIFY(desk.rowsOf("moving").filter("Grandma").at(0).contains("Loses it"));
        desk.see("does not move by itself");
        desk.look("move");
        desk.clickRow("moving", "Cleo");
        desk.click("ok");
        desk.pick("which", "Dora");
        const QString forDora = desk.takeText();
        desk.see("but still empty");
        desk.see("Send everyone their invitation");
        const QString rows = desk.rowsOf("tree").join('\n');
        QVERIFY(rows.contains("\n  Dora") && rows.contains("\n  Calls themself “Cleo”") && !rows.contains("Ben") &&
                !rows.contains("Grandma"));

        Desk dora(family.dora);
        dora.openText(forDora);
        dora.see("It replaces “Family”");
        dora.click("accept");
        dora.go("retired");
        dora.see("This space is retired");
        dora.look("retired");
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

    void savesTheLogFromHelpButNotAmongStilesOwnFiles() {
        User anna("Anna");
        Desk desk(anna);
        desk.trigger("diagnosticLog");
        desk.look("log");
        desk.click("save");
        desk.chooseFile(desk.home() + "/home.sqlite-journal");
        desk.see("belongs to Stile's own files");
        desk.click("save");
        const QString file = scratchFile("log.txt");
        desk.chooseFile(file);
        desk.see("The log is saved");
        QVERIFY(contentOf(file).startsWith("Stile " + QCoreApplication::applicationVersion().toUtf8() + ", Qt "));
    }

    void replacesMyKeyAndTellsMyPeople() {
        User anna("Anna");
        User ben("Ben");
        ben.take(anna.give(anna.create("Family"), ben.key, Role::Viewer), {"Anna"});
        anna.take(ben.give(ben.create("Club"), anna.key, Role::Viewer), {"Ben"});
        Desk desk(anna);
        desk.go("Me");
        desk.click("replaceKey");
        desk.look("replace-key");
        desk.click("ok");
        desk.pick("which", "Request");
        desk.pick("which", "1 of 2");
        const QString notice = desk.takeText();
        desk.see("Was the old computer stolen?");
        desk.click({"moveSpace", "ok"});
        desk.see("Invitation for Ben");
        desk.click("cancel");
        QCOMPARE(desk.textOf("moveSpace"), "Moved");
        desk.click("cancel");
        desk.go("Me");

        Desk contact(ben);
        contact.openText(notice);
        QCOMPARE(contact.textOf("checkCode"), desk.textOf("checkCode"));
        contact.click("accept");
        QVERIFY(!contact.workspace().known()->names.find(anna.key)->replacedBy);
        contact.click({"compared", "accept"});
        QVERIFY(contact.workspace().known()->names.find(anna.key)->replacedBy == desk.workspace().known()->me);
    }

    void addsMyOtherComputerWithoutCopyingAKey() {
        User anna("Anna");
        User laptop("Anna");
        anna.create("Family");
        Desk desk(anna);
        desk.go("Me");
        desk.click({"addComputer", "chooseCard"});
        desk.chooseFile(scratchFile("laptop.stile", must(myCard(laptop.session, {})).text().toUtf8()));
        desk.type("name", "Laptop");
        QVERIFY(!desk.find("ok")->isEnabled());
        desk.click({"compared", "ok"});
        const Review review = laptop.open(desk.takeText().toUtf8()).at(0);
        QCOMPARE(review.verdict, Verdict::ForMe);
        QVERIFY(review.envelope->ticketKey.empty());
        desk.go("Family");
        desk.see("Laptop (your other computer)");
        desk.openTab("Findings");
        QCOMPARE(desk.rowsOf("findings"), QStringList());
    }

    void importsAnExistingKey() {
        User anna("Anna");
        const SecretKey key = SecretKey::generate(NamespaceKind::Owned);
        Desk desk(anna);
        desk.go("Me");
        desk.trigger("importKey", "moreKeyCare");
        desk.click("keyFile");
        desk.chooseFile(scratchFile("seed", hexText(key.seed()).toLatin1()));
        desk.type("name", "Old blog");
        desk.click({"spaceKey", "ok"});
        QVERIFY(desk.workspace().known()->find(key.namespaceId())->owner == anna.key);
    }

    void forgettingCanBeUndoneUntilStileCloses() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        const auto forgetSpace = [&] {
            desk.trigger("forgetSpace", "spaceMenu");
            QVERIFY(!desk.find("ok")->isEnabled());
            desk.look("forget");
            desk.click({"understood", "ok"});
            desk.see("No spaces yet");
        };
        forgetSpace();
        desk.trigger("undoForget");
        QCOMPARE(desk.textOf("spaceTitle"), "Family");
        forgetSpace();
        QCOMPARE(Keyring::secrets().size(), 2);
        desk.restart();
        desk.see("No spaces yet");
        QCOMPARE(Keyring::secrets().size(), 1);
    }

    void setsADamagedHomeAsideAndOffersTheLastGoodCopy() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        const QByteArray garbage(8192, 'x');
        desk.restart([&] {
            QFile file(desk.home() + "/home.sqlite");
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(garbage) > 0);
        });
        desk.see("are damaged");
        desk.look("damaged");
        QCOMPARE(contentOf(desk.home() + "/home.sqlite"), garbage);
        desk.click("useCopy");
        QCOMPARE(desk.textOf("spaceTitle"), "Family");
        QCOMPARE(contentOf(QDir(desk.home()).entryInfoList({"*damaged*.sqlite"}).value(0).filePath()), garbage);
    }
};

const bool careAdded = addSuite<CareTest>("care");

} // namespace stile::test

#include "care_test.moc"
