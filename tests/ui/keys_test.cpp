// Backups, new keys, forgetting, and a damaged home.

#include "actions/keys/recovery_sheet.h"
#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "keys/recovery_phrase.h"
#include "window_kit/desk.h"
#include "window_kit/family.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

namespace stile::test {

class KeysTest : public QObject {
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

const bool keysAdded = addSuite<KeysTest>("keys");

} // namespace stile::test

#include "keys_test.moc"
