// The walk-through of docs/apps.md, with the real app on the willow25 crate.

#include "window_kit/desk.h"
#include "window_kit/suite.h"

#include <QProcess>

namespace stile::test {

class RecipeBoxTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void isGrantedLessAndWritesOnlyThere() {
        const QString app = qEnvironmentVariable("STILE_RECIPE_BOX");
        const QTemporaryDir box;
        User anna("Anna");
        const NamespaceId space = anna.create("Family");
        Desk desk(anna);

        outputOf(app, {"ask", box.path()});
        desk.openFile(box.filePath("request.json"));
        desk.see("calls itself “Recipe Box”");
        desk.type("folder1", "recipes");
        desk.type("folder2", "recipes/soups");
        desk.setDate("until", QDate::currentDate().addDays(30));
        desk.click({"allow", "saveFile"});
        desk.chooseFile(box.filePath("access.bin"));
        desk.click("cancel");

        QProcess outside;
        outside.start(app, {"write", box.path(), "recipes/cakes/lemon", "Lemons"});
        QVERIFY(outside.waitForFinished(-1));
        QVERIFY(outside.readAllStandardError().contains("not allowed to write recipes/cakes/lemon"));
        QVERIFY(!QFile::exists(box.filePath("recipes.drop")));

        outputOf(app, {"write", box.path(), "recipes/soups/leek", "Leeks, potatoes, stock"});
        desk.openFile(box.filePath("recipes.drop"));
        QCOMPARE(desk.textOf("verdict"), "Data from a Willow app");
        desk.click("accept");
        desk.go("Apps");
        desk.click("showInTree");
        desk.see("Used for 1 item");
        const SharedView view = anna.view(space);
        QCOMPARE(view->chainText(1), "Anna (you) → Recipe Box (app)");
        QCOMPARE(view->usage(1).count, 1);
    }
};

const bool recipeBoxAdded = addSuite<RecipeBoxTest>("recipe_box");

} // namespace stile::test

#include "recipe_box_test.moc"
