// Who can reach what, who let them, and who used it.

#include "actions/files/entries.h"
#include "actions/people/contacts.h"
#include "meadowcap/codec.h"
#include "support/dice.h"
#include "ui/audit/tree_model.h"
#include "window_kit/desk.h"
#include "window_kit/family.h"
#include "window_kit/suite.h"

#include <QAbstractItemModelTester>
#include <QAbstractScrollArea>
#include <QScrollBar>

namespace stile::test {

class AuditTest : public QObject {
    Q_OBJECT

    static QString namesIn(Desk& desk, const QString& view) {
        QStringList names;
        for (const QString& line : desk.rowsOf(view)) {
            names << line.section(" | ", 0, 0).trimmed();
        }
        return names.join(", ");
    }

    /// A space in which the owner gave `count` people a view, as lines of hex.
    static QByteArray crowd(int count) {
        const SecretKey owner = SecretKey::generate();
        const Capability root =
            *Capability::owned(Mode::Read, SecretKey::generate(NamespaceKind::Owned), owner.userKey());
        QByteArray lines;
        for (int i = 0; i < count; ++i) {
            const UserKey to{{static_cast<std::uint8_t>(i), static_cast<std::uint8_t>(i >> 8), 1}};
            lines += hexText(encode(root.delegate(owner, {.path = path("desk-" + std::to_string(i))}, to)->chain()))
                         .toLatin1() +
                     '\n';
        }
        return lines;
    }

    Family family_;

private Q_SLOTS:
    void showsTheTreeWithEachChain() {
        Desk desk(family_.anna);
        QCOMPARE(desk.rowsOf("tree").size(), 7);
        desk.clickRow("tree", "Ben");
        desk.look("access");
        desk.clickRow("tree", "Cleo");
        QVERIFY(desk.textOf("sentence").startsWith("Someone who calls themself “Cleo” can view recipes/soups"));
        QCOMPARE(desk.find("details")->findChildren<QLabel*>("step").size(), 3);
        for (const char* tab : {"Access", "Picture", "Timeline", "By folder", "Findings", "Activity"}) {
            desk.openTab(tab);
            desk.see(knownHereNotice());
            desk.look(QString("tab-") + tab);
        }
        QCOMPARE(desk.rowsOf("activity").filter("Ben can view and edit recipes").size(), 1);
    }

    void filtersApplyToListTimelineAndPicture() {
        Desk desk(family_.anna);
        desk.type("search", "soup");
        QCOMPARE(namesIn(desk, "tree"), "Anna (you), Ben, Calls themself “Cleo”");
        desk.type("search", "nobody");
        QCOMPARE(namesIn(desk, "tree"), "");
        desk.type("search", "");
        desk.pick("modeFilter", "Can edit");
        QCOMPARE(namesIn(desk, "tree"), "Anna (you), Dora, Ben");
        desk.type("folderFilter", "accounts/2026");
        QCOMPARE(namesIn(desk, "tree"), "Anna (you), Dora");
        desk.type("folderFilter", "");
        desk.pick("modeFilter", "View or edit");
        desk.pick("periodFilter", "Ended");
        desk.openTab("Timeline");
        QCOMPARE(namesIn(desk, "timeline"), "Frida");
        desk.pick("periodFilter", "Any time");
        desk.pick("personFilter", "Emil");
        desk.openTab("Picture");
        desk.click("savePicture");
        const QString picture = scratchFile("tree.svg");
        desk.chooseFile(picture);
        QVERIFY(contentOf(picture).contains("Emil") && !contentOf(picture).contains("Dora"));
    }

    void thePictureZoomsAndFollowsTheKeys() {
        Desk desk(family_.anna);
        desk.clickRow("tree", "Ben");
        desk.openTab("Picture");
        auto* canvas = desk.find<QAbstractScrollArea>("canvas");
        QTest::keyClick(canvas, Qt::Key_Right);
        QVERIFY(desk.textOf("sentence").contains("Cleo"));
        desk.click("zoomFit");
        QCOMPARE(canvas->horizontalScrollBar()->maximum(), 0);
        desk.click({"zoomIn", "zoomIn"});
        QVERIFY(canvas->horizontalScrollBar()->maximum() > 0);
        desk.openTab("Access");
        QVERIFY(desk.find<QAbstractItemView>("tree")->currentIndex().data().toString().contains("Cleo"));
    }

    void saysWhoCanReachAFolderAndWhoLetThem() {
        Desk desk(family_.anna);
        desk.openTab("By folder");
        desk.type("askedFolder", "recipes/soups");
        QCOMPARE(desk.textOf("reachSummary"), "2 people can edit all of it. 3 people can view all of it.");
        QCOMPARE(desk.rowsOf("reach").last(), "Calls themself “Cleo” | View | Anna (you) → Ben");
        desk.look("by-folder");
        desk.type("askedFolder", "Photos/2026");
        desk.see("Did you mean “photos”?");
        desk.type("askedFolder", "photos");
        QVERIFY(!namesIn(desk, "reach").contains("Frida"));
        QCOMPARE(desk.textOf("reachSummary"), "1 person can edit all of it. 2 people can view all of it. Not counted: "
                                              "whoever holds a ticket listed here.");
        desk.setDate("askedDay", QDate::currentDate().addDays(-30));
        QVERIFY(namesIn(desk, "reach").contains("Frida"));
    }

    void showsAllThatOnePersonHoldsInEverySpace() {
        User anna("Anna");
        const UserKey ben{{7}};
        must(namePerson(anna.session, {ben, "Ben", {}, PersonKind::Other, true}));
        must(namePerson(anna.session, {UserKey{{8}}, "Cleo"}));
        const NamespaceId family = anna.create("Family");
        anna.give(family, ben, Role::Viewer, "photos/2026");
        anna.give(family, ben, Role::Viewer, "photos");
        anna.give(anna.create("Club"), ben, Role::DropOff);
        Desk desk(anna);
        desk.clickRow("tree", "Ben");
        desk.click("showPerson");
        desk.see("Ben can view photos in all sections, for");
        desk.see("Ben can edit");
        QVERIFY(!desk.screenText().contains("photos/2026"));
        desk.look("people");
    }

    void eachFindingHasAReasonAndAnAction() {
        Desk desk(family_.anna);
        desk.openTab("Findings");
        QVERIFY(desk.rowsOf("findings").first().contains("Dora"));
        desk.see(noEndWarning());
        desk.click("remedy");
        desk.see("End access: Dora");
        desk.click("cancel");
        desk.clickRow("findings", "Cleo");
        desk.click("remedy");
        desk.see("They call themself “Cleo”");
    }

    void savesAReportInEachFormat() {
        Desk desk(family_.anna);
        for (const auto& [name, mark] :
             {std::pair("r.pdf", "%PDF"), {"r.html", "<table"}, {"r.csv", "Dora"}, {"r.json", "\"Dora\""}}) {
            const QString file = scratchFile(name);
            desk.click("report");
            desk.chooseFile(file);
            QVERIFY2(contentOf(file).contains(mark), name);
        }
    }

    void discoversAChainFromWhatWasWritten() {
        User anna("Anna");
        User ben("Ben");
        User cleo("Cleo");
        const NamespaceId space = anna.create("Family");
        ben.take(anna.give(space, ben.key, Role::Editor));
        cleo.take(ben.give(space, cleo.key, Role::Contributor));
        const auto entry =
            must(signEntry(cleo.session, *cleo.view(space), {{}, path("notes"), Calendar().present()}, {}, {}));
        Desk desk(anna);
        desk.openFile(scratchFile("entries.txt", entryLine(entry) + "00ff\n"));
        desk.see("Line 2");
        desk.look("review-batch");
        desk.click("accept");
        QCOMPARE(desk.rowsOf("tree").size(), 3);
        desk.clickRow("tree", "Edit | everything in their");
        QVERIFY2(desk.textOf("history").startsWith("Discovered"), qPrintable(desk.textOf("history")));
    }

    void longWorkShowsProgressAndStops() {
        Desk desk(family_.anna);
        std::atomic<bool> stopped = false;
        desk.workspace().act(
            &desk.window(),
            [&](Session&, const Task& task) -> Outcome<> {
                while (!task.cancelled()) {
                    task.report("Checking line 7", 0.5);
                    QThread::msleep(5);
                }
                stopped = true;
                return Cause::Cancelled;
            },
            [] { QFAIL("A cancelled action has no result"); });
        desk.see("Checking line 7");
        desk.click("stop");
        QVERIFY(stopped);
        desk.see("Nothing was changed");
    }

    void listsALongBranchAPageAtATime() {
        User reader("Rita");
        Desk desk(reader);
        desk.openFile(scratchFile("crowd.txt", crowd(650)));
        desk.click("accept");
        auto* tree = desk.find<QAbstractItemView>("tree");
        const QAbstractItemModelTester tester(tree->model(), QAbstractItemModelTester::FailureReportingMode::QtTest);
        QCOMPARE(desk.rowsOf("tree").size(), 302);
        desk.clickRow("tree", "350 more");
        desk.clickRow("tree", "50 more");
        QCOMPARE(desk.rowsOf("tree").size(), 651);
        desk.type("search", "desk-649");
        QCOMPARE(desk.rowsOf("tree").size(), 2);
        desk.type("search", "");
        QVERIFY(tree->currentIndex().siblingAtColumn(2).data().toString().contains("desk-649"));
        desk.openTab("Picture");
        desk.look("picture-folded");
    }
};

const bool auditAdded = addSuite<AuditTest>("audit");

} // namespace stile::test

#include "audit_test.moc"
