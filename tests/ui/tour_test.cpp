// Walks through the example by object names alone, and looks at every screen. CTest runs this in each language and
// theme, from right to left, and with text twice the size.

#include "window_kit/desk.h"
#include "window_kit/suite.h"

#include <QAbstractItemView>
#include <QApplication>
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
        for (int tab = 5; tab >= 0; --tab) {
            desk.find<QTabBar>("tabs")->setCurrentIndex(tab);
            desk.look("tour-tab-" + QString::number(tab));
            if (tab == 4) {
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
        for (const char* page : {"who", "what", "where", "when", "review"}) {
            desk.look(QString("tour-") + page);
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

    void theGuideHasItsPicturesAndLinks() {
        Desk desk;
        desk.trigger("guide");
        auto* pages = desk.find<QTextBrowser>("pages");
        desk.look("tour-guide");
        const QString guide = contentOf(":/docs/guide.md");
        int found = 0;
        for (const auto& link : QRegularExpression(R"(\]\(([^)#]+))").globalMatch(guide)) {
            QVERIFY2(QFile::exists(":/docs/" + link.captured(1)), qPrintable(link.captured(1)));
            ++found;
        }
        QCOMPARE_GE(found, 4);
        pages->setSource(QUrl("promises.md"));
        QVERIFY(pages->toPlainText().contains("Nothing is revoked"));
        desk.click("back");
        QVERIFY(pages->toPlainText().contains("Invite someone"));
    }
};

const bool tourAdded = addSuite<TourTest>("tour");

} // namespace stile::test

#include "tour_test.moc"
