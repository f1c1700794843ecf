// Anna's choir in the window: a folder is shared, opened, added to, sent back and put right.

#include "actions/box/set_box.h"
#include "actions/box/sync.h"
#include "actions/files/folder.h"
#include "actions/files/send.h"
#include "actions/giving/receipt.h"
#include "ui/box/sync_keeper.h"
#include "ui/files/file_rows.h"
#include "ui/files/hand_over.h"
#include "ui/files/open_file.h"
#include "window_kit/desk.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QComboBox>
#include <QDesktopServices>
#include <QDir>
#include <QStandardPaths>
#include <QTabBar>
#include <QUrl>

namespace stile::test {

class FilesTest : public QObject {
    Q_OBJECT

    /// Dated back, or it would count as still being written.
    static void put(const QString& path, const QByteArray& content) {
        QDir().mkpath(QFileInfo(path).path());
        QFile file(path);
        if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush() ||
            !file.setFileTime(QDateTime::currentDateTime().addSecs(-600), QFileDevice::FileModificationTime)) {
            giveUp("Cannot write " + path);
        }
    }

    static QByteArray got(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : "missing";
    }

    static void sync(Desk& desk) {
        ui::SyncKeeper::of(desk.workspace()).syncNow(desk.workspace().known()->spacesInOrder().front());
        desk.settle();
    }

    static QString shownTab(Desk& desk) {
        const auto* tabs = desk.find<QTabBar>("tabs");
        return tabs->tabText(tabs->currentIndex());
    }

    static QString rowWith(Desk& desk, const QString& name) {
        desk.see(name);
        return desk.rowsOf("files").filter(name).value(0).remove(QRegularExpression("[\u2066-\u2069]"));
    }

    /// `tests/ui/desktop` has made the user's home a temporary one.
    static QString choirFolder() {
        const QString folder = QDir::homePath() + "/Music/Choir";
        put(folder + "/scores/Ave Maria.txt", "ave");
        put(folder + "/scores/Gloria.txt", "gloria");
        put(folder + "/accounts/2027.csv", "money");
        put(folder + "/Welcome.txt", "hello");
        return folder;
    }

    static NamespaceId shared(User& owner, const QString& folder) {
        const NamespaceId space = must(shareFolder(owner.session, folder, {}, {}));
        must(syncSpace(owner.session, space, {}, {}));
        return space;
    }

    QStringList opened_;

public Q_SLOTS:
    void noteOpened(const QUrl& url) { opened_ << url.toLocalFile(); }

private Q_SLOTS:
    void init() {
        QVERIFY(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation).startsWith(QDir::tempPath()));
        QVERIFY(QDir::homePath().startsWith(QDir::tempPath()));
        opened_.clear();
        QDesktopServices::setUrlHandler("file", this, "noteOpened");
    }

    void cleanup() {
        QDesktopServices::unsetUrlHandler("file");
        for (const char* made : {"/Music", "/Documents"}) {
            if (QDir::homePath().startsWith(QDir::tempPath())) {
                QDir(QDir::homePath() + made).removeRecursively();
            }
        }
    }

    void benOpensAScoreAndAddsOneAndAnnaUndoes() {
        const Keyring keyring;
        const QString annas = choirFolder();
        Desk anna;
        anna.type("firstName", "Anna");
        anna.look("files-first-run");
        anna.click("shareFirst");
        anna.chooseFile(annas);
        anna.see("Welcome.txt");
        QCOMPARE(shownTab(anna), "Files");
        const QAbstractItemModelTester tester(anna.find<QAbstractItemView>("files")->model());
        QVERIFY(anna.has("inviteFirst") && !anna.has("fileSearch") && !anna.has("sendFiles"));
        anna.look("files-shared");

        anna.clickRow("files", "scores");
        anna.click({"inviteToFolder", "noCard"});
        anna.type("ticketLabel", "Ben");
        anna.see("It is closed once their joining reaches you");
        anna.look("files-invite-ticket");
        anna.click({"next", "editor", "next"});
        const auto* folders = anna.find<QComboBox>("folder");
        QCOMPARE(folders->currentText(), "scores");
        QCOMPARE(QStringList({folders->itemText(0), folders->itemText(1)}), QStringList({"accounts", "scores"}));
        QVERIFY(anna.textOf("fileCount").contains("2 files"));
        anna.look("files-invite-where");
        anna.click({"next", "next"});
        anna.look("files-invite-review");
        anna.click({"next", "saveWithFiles"});
        const QString forBen = scratchFile("Choir for Ben.stile");
        anna.chooseFile(forBen);
        anna.see("It holds 2 files");
        anna.look("files-hand-over");
        anna.click("cancel");
        QCOMPARE(anna.workspace().known()->postal->singleTickets.size(), 1);

        Desk ben;
        ben.type("firstName", "Ben");
        ben.click("openInvitation");
        ben.openFile(forBen);
        const QString bens = QDir::homePath() + "/Documents/Stile/Choir";
        QVERIFY(ben.textOf("newFolder").contains("Documents/Stile/Choir"));
        ben.see("Gloria.txt");
        QVERIFY(!QFile::exists(bens));
        ben.look("files-review");
        ben.click({"accept", "openNewFolder"});
        QCOMPARE(opened_, QStringList{bens});
        QCOMPARE(shownTab(ben), "Files");
        QVERIFY(!ben.screenText().contains("accounts") && !QFile::exists(bens + "/accounts"));
        ben.clickRow("files", "scores");
        ben.click("openFile");
        ben.clickRow("files", "Gloria");
        ben.click("openFile");
        QCOMPARE(got(opened_.last()), "gloria");
        ben.look("files-accepted");

        put(bens + "/scores/Solo.txt", "solo");
        put(bens + "/scores/Gloria.txt", "spoilt");
        put(bens + "/Mine.txt", "outside");
        sync(ben);
        ben.see("Solo.txt");
        ben.click("showAttention");
        QVERIFY(rowWith(ben, "Mine.txt").contains("Not shared. You may not edit here."));
        ben.look("files-not-shared");
        ben.click({"sendFiles", "ok"});
        const QString forAnna = scratchFile("Choir for Anna.stile");
        ben.chooseFile(forAnna);
        ben.see("Now send it");
        ben.look("files-send");

        anna.openFile(forAnna);
        anna.see("Solo.txt");
        QCOMPARE(anna.textOf("accept"), "Take the files");
        QVERIFY(!anna.has("newFolder") && !QFile::exists(annas + "/scores/Solo.txt"));
        anna.look("files-review-back");
        anna.click("accept");
        anna.see("Their ticket works no more");
        QCOMPARE(got(annas + "/scores/Gloria.txt"), "spoilt");
        anna.openTab("Files");
        anna.clickRow("files", "scores");
        anna.click("openFile");
        QVERIFY2(rowWith(anna, "Solo.txt").contains("| Ben | Edit: you and Ben. |"), qPrintable(anna.screenText()));
        anna.look("files-in-a-folder");

        anna.trigger("undoPerson", "undoMenu");
        anna.pick("person", "Ben");
        anna.see("1 file that they changed or deleted will come back. 1 file that they added will go into history.");
        anna.look("files-undo");
        anna.click("ok");
        QCOMPARE(got(annas + "/scores/Gloria.txt"), "gloria");
        QVERIFY(!QFile::exists(annas + "/scores/Solo.txt") && !anna.textOf("files").contains("Solo"));

        anna.trigger("allHistory", "undoMenu");
        anna.clickRow("versions", "Solo.txt | Deleted");
        anna.look("files-history");
        anna.click({"bringBack", "cancel"});
        QCOMPARE(got(annas + "/scores/Solo.txt"), "solo");
        anna.clickRow("files", "Gloria");
        anna.click("fileHistory");
        QCOMPARE(anna.rowsOf("versions").size(), 3);
        anna.clickRow("versions", "present version");
        QVERIFY(!anna.find("bringBack")->isEnabled());
        anna.clickRow("versions", "Ben");
        anna.click("bringBack");
        QCOMPARE(got(annas + "/scores/Gloria.txt"), "spoilt");
    }

    void aSpaceGetsItsFolderLaterAndPausesWithoutIt() {
        User owner("Anna");
        owner.create("Choir");
        const QString folder = choirFolder();
        Desk desk(owner);
        QCOMPARE(shownTab(desk), "Access");
        desk.openTab("Files");
        desk.look("files-no-folder");
        desk.click("chooseFolder");
        desk.chooseFile(folder);
        desk.see("Whoever may view that space will get them");
        desk.click("ok");
        desk.see("Welcome.txt");
        QCOMPARE(desk.find<QTabBar>("tabs")->currentIndex(), 0);

        desk.restart([&] { QDir().rename(folder, folder + " moved"); });
        desk.workspace().session().vault().offer(Passphrase(User::passphrase));
        desk.see("The files show again once “");
        desk.look("files-paused");
        desk.click("locateFolder");
        desk.chooseFile(folder + " moved");
        desk.click("ok");
        desk.see("Welcome.txt");
        desk.trigger("backUpAction");
        desk.see("A backup holds no files");
        desk.look("files-backup");
    }

    void searchesManyFilesAndStartsNoProgram() {
        User owner("Anna");
        const QString folder = choirFolder();
        for (int i = 0; i < 20; ++i) {
            put(folder + "/photos/" + QString::number(i) + ".jpg", QByteArray::number(i));
        }
        put(folder + "/scores/Gloria.pdf.EXE", "program");
        shared(owner, folder);
        Desk desk(owner);
        desk.type("fileSearch", "gloria SCORES");
        QCOMPARE(desk.rowsOf("files").size(), 2);
        desk.clickRow("files", "scores/Gloria.pdf.EXE");
        desk.click("openFile");
        QCOMPARE(opened_, QStringList{folder + "/scores"});
        desk.see("could start a program");
        desk.look("files-search");
        desk.click("folderUp");
        QVERIFY(rowWith(desk, "photos").endsWith("20 files"));
        for (const char* name :
             {"a.bat", "a.cmd", "a.scr", "a.js", "a.vbs", "a.lnk", "a.desktop", "a.sh", "a.jar", "a.msi", "a.exe. "}) {
            QVERIFY2(ui::isProgramFile(name), name);
        }
        QVERIFY(!ui::isProgramFile("a.exe.pdf") && !ui::isProgramFile("a.json"));
    }

    void aBundleAsksForThePassphraseAndLandsInANewFolder() {
        User anna("Anna");
        User ben("Ben");
        const NamespaceId space = shared(anna, choirFolder());
        const QString bundle = scratchFile("locked.stile");
        must(sendFilesWith(anna.session, anna.give(space, ben.key, Role::Viewer), bundle, {}));
        const QString taken = QDir::homePath() + "/Documents/Letters";
        put(taken + "/private.txt", "private");

        Desk desk(ben.session.home().folder());
        desk.openFile(bundle);
        desk.type("passphrase", User::passphrase);
        desk.click({"ok", "changeFolder"});
        desk.chooseFile(taken);
        desk.click("accept");
        QCOMPARE(got(taken + "/Choir/Welcome.txt"), "hello");
        QVERIFY(rowWith(desk, "Welcome.txt").contains("| Edit: ") && !desk.screenText().contains("private.txt"));
        QVERIFY(rowWith(desk, "Welcome.txt").contains("View: you."));
    }

    void whatThePostBoxDeliversIsNotHandedOver() {
        User anna("Anna");
        User ben("Ben");
        User cleo("Cleo");
        const NamespaceId space = shared(anna, choirFolder());
        const QTemporaryDir box;
        must(setBox(anna.session, space, box.path(), {}, {}));
        const Parcel first = anna.give(space, ben.key, Role::Viewer, "scores");
        {
            Desk bens(ben);
            bens.openText(first.text());
            bens.click("accept");
            QVERIFY(bens.top() != &bens.window() && bens.screenText().contains("post box", Qt::CaseInsensitive));
        }
        const SharedView his = ben.view(space);
        anna.take(must(makeReceipt(ben.session, *his, rowsToReport(*his), {})));

        const Parcel forBen = anna.give(space, ben.key, Role::Viewer, "accounts");
        const Parcel forCleo = anna.give(space, cleo.key, Role::Viewer);
        Desk desk(anna);
        bool done = false;
        ui::handOver(desk.workspace(), &desk.window(), {forBen}, [&done] { done = true; });
        desk.see("You need not send anything");
        QVERIFY(done && desk.top() == &desk.window());

        ui::handOver(desk.workspace(), &desk.window(), {forBen, forCleo});
        QVERIFY(desk.textOf("which").startsWith("2 of 2"));
        desk.pick("which", "1 of 2");
        desk.see("You need not send this one");
        desk.look("files-posted");
    }

    void listsAHundredThousandFilesByFolder() {
        FileListing listing;
        for (int i = 0; i < 100'000; ++i) {
            listing.files.push_back(
                {.name = QString("%1/%2").arg(i / 1000, 2, 10, QChar('0')).arg(i, 5, 10, QChar('0')), .here = i != 7});
        }
        listing.ahead.push_back({.path = *willow::parsePath("01/later"), .fate = Fate::Ahead});
        listing.remarks = {{"00/00003", FileRemark::Why::Blocked}, {".git", FileRemark::Why::Hidden}};
        const ui::FileIndex index(std::move(listing), Spelling::Plain);
        const std::vector<ui::FileRow> top = index.in({});
        QCOMPARE(top.size(), 101);
        QCOMPARE(top[1].inside, 1001);
        QCOMPARE(top.back().name, ".git");
        QCOMPARE(index.in("00").size(), 1000);
        QCOMPARE(index.matching("9999").size(), 19);
        QStringList troubled;
        for (const ui::FileRow& each : index.needingAttention()) {
            troubled << each.name;
        }
        QCOMPARE(troubled, QStringList({".git", "00/00003", "00/00007", "01/later"}));
    }
};

const bool filesAdded = addSuite<FilesTest>("files");

} // namespace stile::test

#include "files_test.moc"
