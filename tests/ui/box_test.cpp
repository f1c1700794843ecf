// The post box: the choir's story through a real WebDAV server, and what the window says when syncing cannot go on.

#include "../box/servers.h"
#include "actions/box/set_box.h"
#include "actions/box/sync.h"
#include "actions/files/folder.h"
#include "actions/files/stores.h"
#include "actions/giving/post.h"
#include "actions/giving/request.h"
#include "actions/people/contacts.h"
#include "platform/autostart.h"
#include "platform/file_lock.h"
#include "support/disk.h"
#include "ui/box/sync_keeper.h"
#include "window_kit/desk.h"
#include "window_kit/keyring.h"
#include "window_kit/screen_text.h"
#include "window_kit/suite.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QStandardPaths>
#include <QSystemTrayIcon>

namespace stile::test {

class BoxTest : public QObject {
    Q_OBJECT

    /// Anna's folder of six scores.
    struct Scores {
        Scores() {
            QDir().mkpath(folder);
            for (const char* name : {"Alto", "Bass", "Gloria", "Kyrie", "Sanctus", "Tenor"}) {
                putFile(folder + '/' + name + ".txt", name);
            }
            space = must(shareFolder(anna.session, folder, {}, {}));
            must(syncSpace(anna.session, space, {}, {}));
        }

        /// With a post box in a folder, and Ben as an editor who has the files.
        void letIn(User& ben) {
            must(setBox(anna.session, space, box, {}, {}));
            must(namePerson(anna.session, {ben.key, "Ben"}));
            ben.take(anna.give(space, ben.key, Role::Editor), {.folder = bens});
            must(syncSpace(anna.session, space, {}, {}));
        }

        QTemporaryDir place;
        QString folder = place.filePath("Choir");
        QString bens = place.filePath("Ben");
        QString box = place.filePath("Dropbox");
        User anna{"Anna"};
        NamespaceId space;
    };

    static QStringList filesIn(const QString& folder) { return QDir(folder).entryList(QDir::Files, QDir::Name); }

    /// Spares the test the wait for each Stile's next look at the post box.
    static void letTimePass(const std::vector<Desk*>& desks, const NamespaceId& space) {
        for (Desk* desk : desks) {
            ui::SyncKeeper::of(desk->workspace()).syncNow(space);
            desk->settle();
        }
    }

    static QString inviteByTicket(Desk& desk, const QString& name, const QString& role) {
        desk.click({"inviteButton", "byTicket"});
        desk.type("ticketLabel", name);
        desk.click({"next", role, "next", "next", "next", "next"});
        return desk.takeText();
    }

    /// From the first launch. Returns the folder.
    static QString join(Desk& desk, const QString& name, const QString& ticket, const NamespaceId& space) {
        desk.type("firstName", name);
        desk.click("openInvitation");
        desk.openText(ticket);
        desk.see("127.0.0.1");
        desk.click("accept");
        desk.see("All is up to date.");
        return folderOf(desk.workspace().session(), space);
    }

    static QString memberRow(Desk& desk, const QString& name) {
        desk.openTab("Members");
        desk.clickRow("members", name);
        return desk.rowsOf("members").filter(name).value(0);
    }

private Q_SLOTS:
    void theChoirNeedsOnlyItsFirstInvitations() {
        const Keyring keyring;
        const DavServer server(DavServer::Kind::Rclone);
        Scores scores;
        const NamespaceId space = scores.space;
        const QStringList all = filesIn(scores.folder);
        Desk anna(scores.anna);
        anna.see("No post box yet");
        anna.look("sync-no-box");
        anna.click("postBox");
        anna.look("post-box");
        anna.type("boxAddress", server.address());
        anna.click("ok");
        anna.see("All is up to date.");

        Desk ben;
        Desk carla;
        Desk dora;
        const QString bensTicket = inviteByTicket(anna, "Ben", "editor");
        const QString dorasTicket = inviteByTicket(anna, "Dora", "viewer");
        QVERIFY(memberRow(anna, "Ben").contains("Invited"));
        const QString bens = join(ben, "Ben", bensTicket, space);
        const QString doras = join(dora, "Dora", dorasTicket, space);
        QCOMPARE(filesIn(bens), all);
        QCOMPARE(filesIn(doras), all);
        ben.look("sync-up-to-date");

        // Ben lets Carla view, and Anna sees that he did, without anyone's help.
        const QString carlas = join(carla, "Carla", inviteByTicket(ben, "Carla", "viewer"), space);
        QCOMPARE(filesIn(carlas), all);
        anna.see("Carla");
        QVERIFY2(memberRow(anna, "Ben |").contains("Joined"), qPrintable(anna.screenText()));
        letTimePass({&ben, &anna}, space);
        anna.openTab("Access");
        anna.look("sync-joined");
        QStringList above;
        for (const auto& [index, line] : linesOf(*anna.find<QAbstractItemView>("tree"))) {
            for (QModelIndex up = index.parent(); line.contains("Carla") && up.isValid(); up = up.parent()) {
                above << up.data().toString();
            }
        }
        QVERIFY2(!above.filter("Ben").isEmpty(), qPrintable(anna.textOf("tree")));

        // Ben leaves on bad terms.
        QVERIFY(QFile::remove(bens + "/Gloria.txt") && QFile::remove(bens + "/Kyrie.txt"));
        letTimePass({&ben, &anna, &dora, &carla}, space);
        QCOMPARE(filesIn(doras).size(), 4);
        std::ignore = memberRow(anna, "Ben |");
        anna.clicks = 0;
        anna.has("endMember") ? anna.click("endMember") : anna.trigger("endMember", "memberMenu");
        QVERIFY(anna.textOf("keep").contains("Carla"));
        anna.click("undoChanges");
        anna.see("2 files that they changed or deleted would come back.");
        anna.look("end-now");
        anna.click("endNow");
        QCOMPARE(anna.clicks, 3);
        QCOMPARE(anna.top(), &anna.window());
        anna.see("need do nothing");
        QVERIFY(anna.has("changeBox"));
        anna.look("ended-now");
        QCOMPARE(filesIn(scores.folder), all);
        QVERIFY(memberRow(anna, "Ben |").contains("Ended"));

        dora.clicks = 0;
        putFile(scores.folder + "/Agnus.txt", "Agnus");
        putFile(bens + "/Spite.txt", "Spite");
        letTimePass({&ben, &anna, &dora, &carla}, space);
        QCOMPARE(filesIn(doras), QStringList{"Agnus.txt"} + all);
        QCOMPARE(filesIn(scores.folder), filesIn(doras));
        QCOMPARE(contentOf(doras + "/Gloria.txt"), "Gloria");
        for (const auto& [desk, folder] : {std::pair(&ben, bens), std::pair(&carla, carlas)}) {
            desk->see("The files that you have stay yours.");
            QVERIFY(filesIn(folder).contains("Alto.txt") && !filesIn(folder).contains("Agnus.txt"));
        }
        ben.look("sync-my-access-ended");

        // Three months on, Anna renews everyone and sends nothing.
        const Calendar later{.now = QDateTime::currentDateTimeUtc().addMonths(3).addDays(-3)};
        for (Desk* desk : {&anna, &dora}) {
            desk->settle();
            waitUntil("no thread uses the session", [&] { return desk->workspace().idle(); });
            desk->workspace().session().setCalendar(later);
            desk->workspace().refresh();
        }
        const auto dorasEnd = [&] {
            const SharedView view = must(dora.workspace().session().view(space));
            Timestamp end;
            for (const StepIndex step : view->mySteps()) {
                end = std::max(end, view->steps()[step].grant.area.times.end.value());
            }
            return view->calendar().lastDay(end);
        };
        const QDate before = dorasEnd();
        anna.click("renewAll");
        QCOMPARE(anna.rowsOf("renewals").size(), 1);
        anna.click("ok");
        anna.see("You need not send anything");
        QCOMPARE(anna.top(), &anna.window());
        letTimePass({&anna, &dora}, space);
        QCOMPARE_GT(dorasEnd(), before.addMonths(2));
        QCOMPARE(dora.clicks, 0);
        QVERIFY(!dora.has("letters"));
    }

    void saysThatItIsOfflineAndCatchesUp() {
        DavServer server(DavServer::Kind::Rclone, DavServer::Login::Password);
        Scores scores;
        must(setBox(scores.anna.session, scores.space, server.address(), {}, {}));
        Desk desk(scores.anna);
        desk.see("All is up to date.");
        const auto* tray = desk.window().findChild<QSystemTrayIcon*>();
        QCOMPARE(tray->toolTip(), "Stile: All is up to date.");
        const qsizetype posted = filesIn(server.folder()).size();

        server.stop();
        putFile(scores.folder + "/Agnus.txt", "Agnus");
        desk.see("out of reach");
        desk.look("sync-offline");
        QVERIFY(tray->toolTip().contains("out of reach"));
        QVERIFY(!desk.screenText().contains(DavServer::password));
        QVERIFY(server.start());
        desk.click("syncAgain");
        desk.see("All is up to date.");
        QCOMPARE_GT(filesIn(server.folder()).size(), posted);
    }

    void waitsForLockedKeysAndDoesNotKeepThemOpen() {
        const DavServer server(DavServer::Kind::Rclone);
        Scores scores;
        must(setBox(scores.anna.session, scores.space, server.address(), {}, {}));
        Desk desk(scores.anna.session.home().folder());
        desk.see("Your keys are locked.");
        QCOMPARE(desk.top(), &desk.window());
        desk.look("sync-locked");
        desk.click("unlockKeys");
        desk.type("passphrase", User::passphrase);
        desk.click("ok");
        desk.see("All is up to date.");

        // Every one of these rounds needs the key, for the box's address.
        Vault& vault = desk.workspace().session().vault();
        waitUntil("the vault has locked", [&] {
            letTimePass({&desk}, scores.space);
            vault.lock(std::chrono::seconds(2));
            return !vault.hasPassphrase();
        });
        letTimePass({&desk}, scores.space);
        desk.see("Your keys are locked.");
    }

    void asksBeforeMostFilesGoForEveryone() {
        Scores scores;
        User ben("Ben");
        scores.letIn(ben);
        must(setBox(ben.session, scores.space, scores.box, {}, {}));
        const auto bensFiles = [&] {
            must(syncSpace(ben.session, scores.space, {}, {}));
            return filesIn(scores.bens);
        };
        const QStringList all = filesIn(scores.folder);
        const auto deleteMost = [&] {
            for (const QString& name : all.first(5)) {
                QFile::remove(scores.folder + '/' + name);
            }
        };
        QCOMPARE(bensFiles(), all);
        Desk desk(scores.anna);
        desk.see("All is up to date.");
        deleteMost();
        desk.see("5 files are gone from your folder.");
        desk.look("sync-deletion");
        QCOMPARE(bensFiles(), all);
        desk.click("bringBack");
        QCOMPARE(filesIn(scores.folder), all);
        desk.see("All is up to date.");

        deleteMost();
        desk.click("deleteForAll");
        desk.see("All is up to date.");
        QCOMPARE(bensFiles(), all.last(1));
    }

    void aMemberShowsTheSharedFolderAndARequestWaitsForAccept() {
        Scores scores;
        User ben("Ben");
        scores.letIn(ben);
        Desk member(ben);
        member.see("Show Stile where that folder is");
        member.look("sync-box-not-shown");
        member.click("postBox");
        QVERIFY(!member.has("boxAddress"));
        member.look("post-box-member");
        member.click("chooseBoxFolder");
        member.chooseFile(scores.box);
        member.see("All is up to date.");
        QCOMPARE(filesIn(scores.bens), filesIn(scores.folder));

        Desk anna(scores.anna);
        for (const QString why : {"For the concert", "For the tour"}) {
            const Parcel request = must(makeRequest(ben.session, {}, {.space = scores.space}, why, Task()));
            QVERIFY(!postParcels(ben.session, scores.space, {request}).isEmpty());
            letTimePass({&member, &anna}, scores.space);
        }
        anna.see("2 letters came");
        anna.look("sync-letters");
        anna.click("dismissLetter");
        anna.see("1 letter came");
        anna.click("openLetters");
        anna.see("For the tour");
        anna.click({"accept", "cancel"});
        QVERIFY(!anna.has("letters"));
    }

    void tellsEarlierMembersOfANewBoxAndRefusesAWrongOne() {
        Scores scores;
        User ben("Ben");
        ben.take(scores.anna.give(scores.space, ben.key, Role::Editor));
        Desk desk(scores.anna);
        desk.click({"postBox", "chooseBoxFolder"});
        desk.chooseFile(scores.folder);
        desk.see("cannot be inside a space's folder");
        QDir().mkpath(scores.box);
        desk.click("chooseBoxFolder");
        desk.chooseFile(scores.box);
        must(accept(ben.session, ben.open(desk.takeText().toUtf8()).at(0), {}, {}));
        QVERIFY(ben.view(scores.space)->overview().boxOf(scores.space) != nullptr);
        desk.click("postBox");
        desk.look("post-box-change");
    }

    void pausesWithoutItsFolderAndWhenAskedTo() {
        Scores scores;
        Desk desk(scores.anna);
        desk.see("No post box yet");
        desk.settle();
        QVERIFY(QDir().rename(scores.folder, scores.bens));
        desk.see("Stile has paused");
        desk.look("sync-folder-gone");
        desk.click("findFolder");
        desk.chooseFile(scores.bens);
        desk.click("ok");
        desk.see("No post box yet");
        desk.settle();

        // Another Stile has the folder, which makes for long work.
        const QString store = storeFolderOf(scores.anna.session.home(), *desk.workspace().known(), scores.space);
        std::optional<FileLock> lock = must(lockStore(store, {}));
        ui::SyncKeeper::of(desk.workspace()).syncNow(scores.space);
        desk.find("stop");
        desk.click("stop");
        desk.see("Paused.");
        desk.press("syncContinue");
        desk.find("stop");
        lock.reset();
        desk.see("No post box yet");
    }

    void startsAtLoginOnlyIfAsked() {
        Scores scores;
        const QString home = scores.anna.session.home().folder();
        const QDir entries(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/autostart");
        Desk desk(scores.anna);
        desk.click("postBox");
        // This desktop has no tray.
        QVERIFY(!desk.has("stayInTray") && !desk.window().staysInTray());
        QVERIFY(filesIn(entries.path()).isEmpty());
        desk.click({"startAtLogin", "cancel", "postBox"});
        QVERIFY(desk.find<QCheckBox>("startAtLogin")->isChecked());
        const QString entry = entries.filePath(filesIn(entries.path()).at(0));
        QVERIFY(contentOf(entry).contains(" --hidden --home \"" + home.toUtf8() + "\"\n"));
        desk.click("startAtLogin");
        QVERIFY(filesIn(entries.path()).isEmpty());

        must(startAtLogin(home, R"(/opt/my $100% "a\b"/stile)"));
        QVERIFY(contentOf(entry).contains(R"(Exec="/opt/my \\$100%% \\"a\\\\b\\"/stile" --hidden)"));
        putFile(entry, contentOf(entry) + "Hidden=true\n");
        QVERIFY(!startsAtLogin(home));
        must(stopStartingAtLogin(home));
    }
};

const bool boxAdded = addSuite<BoxTest>("box");

} // namespace stile::test

#include "box_test.moc"
