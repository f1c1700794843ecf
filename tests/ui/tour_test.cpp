// Walks through the example by object names alone, and looks at every screen. CTest runs this in each language and
// theme, from right to left, and with text twice the size.

#include "actions/files/folder.h"
#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "window_kit/desk.h"
#include "window_kit/suite.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QScrollBar>
#include <QTabBar>
#include <QTextBrowser>

namespace stile::test {

class TourTest : public QObject {
    Q_OBJECT

    static void visit(Desk& desk, const QStringList& clicks, const QString& name) {
        desk.click(clicks);
        desk.look("tour-" + name);
        desk.click("cancel");
    }

private Q_SLOTS:
    void showsEveryScreenOfTheExample() {
        Desk desk;
        desk.look("tour-first-run");
        desk.click("tryExample");
        desk.turnToExample();
        const QString exampleHome = desk.workspace().session().home().folder();
        QCOMPARE(desk.rowsOf("tree").size(), 8);
        desk.clickRow("tree", "Maria");
        for (int tab = 6; tab >= 0; --tab) {
            desk.find<QTabBar>("tabs")->setCurrentIndex(tab);
            desk.look("tour-tab-" + QString::number(tab));
            if (tab == 5) {
                QCOMPARE(desk.rowsOf("findings").size(), 4);
                desk.find<QTabBar>("tabs")->setCurrentIndex(0);
                desk.clickRow("tree", "Maria");
            }
        }
        visit(desk, {"renew"}, "renew");
        visit(desk, {"endAccess"}, "end");
        visit(desk, {"endAccess", "move"}, "move");
        visit(desk, {"newSpaceButton"}, "new-space");
        visit(desk, {"openButton"}, "open");

        desk.click({"inviteButton", "byTicket"});
        desk.look("tour-ticket");
        desk.click("byCard");
        desk.clickRow("contacts", "Sam");
        for (const QString page : {"who", "what", "where", "when", "review"}) {
            if (page == "where") {
                QVERIFY(!desk.find("viewEverything")->isEnabled());
                desk.type("folder", Tr::tr("photos"));
                QVERIFY(desk.find("viewEverything")->isEnabled());
            }
            desk.look("tour-" + page);
            desk.click("next");
        }
        desk.look("tour-hand-over");
        desk.openText(desk.takeText());
        visit(desk, {}, "verdict");

        desk.clickRow("tree", "Ben");
        desk.click("showPerson");
        desk.look("tour-people");
        visit(desk, {"forgetPerson"}, "forget");
        desk.go(Tr::tr("Me") + '\n');
        desk.look("tour-me");
        for (const char* button :
             {"askForAccess", "backUp", "restoreBackup", "recoverySheet", "addComputer", "replaceKey"}) {
            visit(desk, {button}, button);
        }
        for (const char* item : {"promises", "about", "joinSpace"}) {
            desk.trigger(item);
            visit(desk, {}, item);
        }

        desk.leaveExample();
        QVERIFY(!QFileInfo::exists(exampleHome));
        QVERIFY(!QFileInfo::exists(desk.home()));
    }

    void showsTheScreensThatNeedAHomeOfOnesOwn() {
        User anna("Anna");
        User ben("Ben");
        const NamespaceId space = anna.create("Family");
        ben.create("Choir");
        Desk desk(ben);
        desk.openText(anna.give(space, ben.key, Role::Contributor).text());
        visit(desk, {}, "for-me");
        desk.trigger("postBox", "spaceMenu");
        visit(desk, {}, "no-post-box");
        desk.trigger("settings", "spaceMenu");
        visit(desk, {}, "settings");

        desk.go(Tr::tr("Me") + '\n');
        desk.top()->findChild<QAction*>("putAway")->trigger();
        visit(desk, {}, "put-away");
        for (const char* item : {"newIdentity", "changePassphrase"}) {
            desk.trigger(item, "moreKeyCare");
            visit(desk, {}, item);
        }
        desk.trigger("importKey", "moreKeyCare");
        desk.look("tour-bring-key");
        desk.click("keyFile");
        desk.chooseFile(scratchFile("key.hex", QByteArray(64, '7')));
        visit(desk, {}, "import-key");
        QGuiApplication::clipboard()->setText(must(myCard(anna.session, {})).text());
        visit(desk, {"addComputer", "pasteCard"}, "other-computer");
        visit(desk, {"replaceKey", "ok", "cancel"}, "stolen");
    }

    void showsThePostBoxAndTheEndOfAccess() {
        User anna("Anna");
        User ben("Ben");
        const QTemporaryDir place;
        const NamespaceId space = must(shareFolder(anna.session, place.path(), "Choir", {}));
        must(namePerson(anna.session, {ben.key, "Ben"}));
        ben.take(anna.give(space, ben.key, Role::Editor));
        const Parcel passedOn = ben.give(space, UserKey{{7}}, Role::Viewer);
        anna.take(passedOn);
        anna.give(space, ben.key, Role::Contributor, "/notes");
        Desk desk(anna);
        desk.find("postBox");
        desk.look("tour-sync-line");
        visit(desk, {"postBox"}, "post-box");
        desk.openTab(Tr::tr("Access"));
        desk.clickRow("tree", "Ben");
        desk.click("endAccess");
        desk.find("keep");
        desk.look("tour-end-now");
        visit(desk, {"endNow"}, "ended");
        desk.look("tour-after-the-end");
    }

    void theGuideSpeaksTheWindowsLanguageAndHasItsPicturesAndLinks() {
        Desk desk;
        desk.trigger("guide");
        auto* pages = desk.find<QTextBrowser>("pages");
        desk.look("tour-guide");
        const QString title = Tr::tr("Guide") + '\n';
        QVERIFY(pages->toPlainText().startsWith(title));
        int found = 0;
        for (const auto& link :
             QRegularExpression(R"(\]\(([^)#]+))").globalMatch(QString(contentOf(':' + pages->source().path())))) {
            QVERIFY2(QFile::exists(":/docs/" + link.captured(1)), qPrintable(link.captured(1)));
            ++found;
        }
        QCOMPARE_GE(found, 4);
        pages->setSource(QUrl("promises.md"));
        QVERIFY(pages->toPlainText().contains("Nothing is revoked"));
        desk.click("back");
        QVERIFY(pages->toPlainText().startsWith(title));
    }

    void aScrollBarCanBeDraggedAndPaged() {
        QScrollBar bar(Qt::Vertical);
        bar.resize(bar.sizeHint().width(), 400);
        bar.setRange(0, 900);
        bar.setPageStep(100);
        bar.show();
        QTest::mouseClick(&bar, Qt::LeftButton, {}, {5, 390});
        QCOMPARE(bar.value(), 100);
        bar.setValue(0);
        QTest::mousePress(&bar, Qt::LeftButton, {}, {5, 5});
        QTest::mouseMove(&bar, {5, 399});
        QTest::mouseRelease(&bar, Qt::LeftButton, {}, {5, 399});
        QCOMPARE(bar.value(), 900);
    }
};

const bool tourAdded = addSuite<TourTest>("tour");

} // namespace stile::test

#include "tour_test.moc"
