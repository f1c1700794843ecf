#include "actions/apps/accounts.h"
#include "actions/apps/app_list.h"
#include "cacao/forms.h"
#include "support/ceramic.h"
#include "support/disk.h"
#include "window_kit/desk.h"
#include "window_kit/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QDateEdit>
#include <QJsonDocument>
#include <QPlainTextEdit>

namespace stile::test {

class AppsTest : public QObject {
    Q_OBJECT

    static AppRequest recipeRequest(const QString& name) {
        return {
            .key = SecretKey::generate().userKey(),
            .name = name,
            .why = "To keep your recipes in one place",
            .space = "Family",
            .areas = {{Mode::Read, AppArea::Section::All}, {Mode::Write, AppArea::Section::Mine, {}, path("recipes")}},
            .days = 90};
    }

    static Ceramic notesApp() {
        Ceramic sample;
        sample.message.issuedAt = cacao::momentField(QDateTime::currentDateTimeUtc());
        sample.message.expires = cacao::momentField(QDateTime::currentDateTimeUtc().addDays(30));
        *sample.message.resources << "ceramic://*?model=" + sample.model;
        return sample;
    }

    static cacao::Cacao cacaoIn(const QString& file) {
        return must(cacao::verify(must(cacao::readCacao(contentOf(file))).block));
    }

private Q_SLOTS:
    void staysOutOfTheWayUntilAnAppIsAllowed() {
        User anna("Anna");
        anna.create("Family");
        Desk desk(anna);
        desk.openText(requestLink(recipeRequest("Recipe <b>Box</b>")));
        QCOMPARE(desk.textOf("applicant"), "An app that calls itself “Recipe <b>Box</b>”");
        QTest::keyClick(desk.find("appName"), Qt::Key_Return);
        desk.settle();
        desk.click("cancel");
        QVERIFY(must(listApps(anna.session)).empty());
        QVERIFY(!desk.rowsOf("places").contains("Apps"));
    }

    void givesLessThanWasAskedAndRenewsItUntilItIsEnded() {
        User anna("Anna");
        const NamespaceId space = anna.create("Family");
        const QDate today = QDate::currentDate();
        Desk desk(anna);
        desk.openFile(scratchFile("request.json", requestJson(recipeRequest("Recipe Box"))));
        QCOMPARE(desk.find<QDateEdit>("until")->maximumDate(), today.addDays(90));
        desk.type("folder2", "photos");
        desk.see("more than the app asked for");
        QVERIFY(!desk.find("allow")->isEnabled());
        desk.type("folder2", "recipes/soups");
        desk.click("area1");
        desk.setDate("until", today.addDays(10));
        QCOMPARE(desk.textOf("sentence"),
                 "The app “Recipe Box” can edit recipes/soups in your section, for items dated until " +
                     dayText(today.addDays(10)) + '.');
        desk.click({"allow", "saveFile"});
        const QString file = scratchFile("access.bin");
        desk.chooseFile(file);
        desk.click("cancel");
        desk.see("Recipe Box | Family | " + dayText(today.addDays(10)) + " | Allowed");

        desk.click("renewApp");
        desk.setDate("until", today.addDays(200));
        desk.click("allow");
        desk.see("is up to date");
        QCOMPARE(anna.open(contentOf(file)).at(0).items.at(0).chain->grantedArea().times.end,
                 anna.view(space)->calendar().endOf(today.addDays(200)));

        desk.click("showInTree");
        desk.see("Recipe Box (app)");
        desk.click({"showApp", "endApp"});
        desk.see("lasts until it expires");
        desk.click("ok");
        desk.see("Running out");
        QVERIFY(!desk.has("endApp"));
    }

    void connectsAnAppAndGuardsItsSecret() {
        User anna("Anna");
        anna.create("Family");
        Desk desk(anna);
        desk.trigger("connectAppAction");
        desk.type("appName", "Photo frame");
        desk.type("folder1", "photos");
        desk.click({"allow", "cancel"});
        desk.see("cannot be shown again");
        desk.see("This file is a secret");
        desk.click("saveFile");
        const QString file = scratchFile("frame.json");
        desk.chooseFile(file);
        desk.click("cancel");
        QVERIFY(isPrivate(file));
        const QJsonDocument saved = QJsonDocument::fromJson(contentOf(file));
        QCOMPARE(anna.open(saved["capabilities"][0].toString().toLatin1()).at(0).items.at(0).chain->receiver(),
                 must(keyFromHex(saved["secret_key"].toString().toLatin1())).userKey());
    }

    void startsFromTheRowThatIsToBeUsedInAnApp() {
        User anna("Anna");
        User ben("Ben");
        const QDate last = QDate::currentDate().addDays(200);
        const Scope recipes{.folder = path("recipes")};
        ben.take(anna.give(anna.create("Family"), ben.key,
                           {.view = recipes, .edit = recipes, .until = Until::Time, .end = Calendar().endOf(last)}));
        Desk desk(ben);
        desk.clickRow("tree", "Ben (you)");
        desk.click("useInApp");
        desk.type("appName", "Cookbook");
        QCOMPARE(desk.textOf("sentence"),
                 "The app “Cookbook” can view and edit recipes in all sections, for items dated until " +
                     dayText(last) + '.');
    }

    void signsASignInMessageWithAWallet() {
        const Ceramic sample = notesApp();
        Desk desk;
        desk.window().open({{"Link", textOf(sample.message)}});
        desk.see("says it is from notes.example.org");
        desk.click({"area2", "allow", "copyText"});
        const QByteArray shown = desk.find<QPlainTextEdit>("toSign")->toPlainText().toUtf8();
        QCOMPARE(QApplication::clipboard()->text().toUtf8(), shown);
        QVERIFY(!shown.contains("model="));
        desk.type("signature", sample.signatureOn(textOf(sample.message)));
        desk.click("ok");
        desk.see("not this account's signature");
        desk.type("signature", sample.signatureOn(shown));
        desk.click("ok");
        desk.click("saveFile");
        const QString file = scratchFile("permission.car");
        desk.chooseFile(file);
        QCOMPARE(textOf(cacaoIn(file).message()), shown);
        const QString picture = scratchFile("code.png");
        desk.find("code")->grab().save(picture);
        desk.click("cancel");
        desk.see("notes.example.org | Ceramic");
        desk.click("endApp");
        desk.see("lasts until it expires");
        desk.click("cancel");
        desk.openFile(picture);
        QCOMPARE(desk.textOf("verdict"), "A genuine Ceramic permission");
    }

    void grantsFromChoicesWithANewAccount() {
        const Ceramic sample = notesApp();
        User anna("Anna");
        Desk desk(anna);
        desk.trigger("connectCeramicAction");
        desk.type("site", "notes.example.org");
        desk.type("appKey", sample.message.uri);
        desk.type("only", sample.model);
        desk.click("addAccount");
        desk.type("name", "Notes");
        desk.click("ok");
        desk.see("your account “Notes” lets the app at notes.example.org do this: write 1 kind of document.");
        desk.click({"allow", "saveBlock"});
        const QString file = scratchFile("permission.cbor");
        desk.chooseFile(file);
        desk.click("cancel");
        const cacao::Cacao given = cacaoIn(file);
        QCOMPARE(given.claim().issuer, must(anna.session.overview())->accounts.at(0).did);
        QCOMPARE(given.claim().resources(), QStringList{"ceramic://*?model=" + sample.model});

        desk.click("renewApp");
        desk.setDate("until", QDate::currentDate().addYears(1));
        desk.click({"allow", "cancel"});
        desk.see(dayText(QDate::currentDate().addYears(1)) + " | Allowed");
        QCOMPARE(desk.rowsOf("apps").size(), 1);
        desk.go("Me");
        desk.see("Account Notes (Ethereum");
    }

    void explainsSessionsForgeriesAndCommits() {
        const Ceramic sample = notesApp();
        User anna("Anna");
        Desk desk(anna);
        desk.openText(cacao::encodeBlock(sample.signedOver("something else")).toHex());
        QCOMPARE(desk.textOf("verdict"), "Not genuine");
        QVERIFY(!desk.has("accept"));
        desk.click("cancel");
        desk.openText(jsonText(sample.commit()));
        QCOMPARE(desk.textOf("verdict"), "A genuine Ceramic change");
        QCOMPARE(desk.top()->findChildren<QWidget*>("step").size(), 3);
        desk.click("cancel");
        desk.openText(sessionText(sample.permission(), sample.appSecret));
        desk.see("contains the app's secret key");
        desk.click("accept");
        desk.go("Apps");
        desk.see("not given from here");
    }

    /// Runs in each language and text size, so it reads no words.
    void everyScreenFits() {
        const Ceramic sample = notesApp();
        User anna("Anna");
        anna.create("Family");
        Desk desk(anna);
        desk.openText(requestLink(recipeRequest("Recipe Box")));
        desk.look("app-prompt");
        desk.click("allow");
        desk.look("app-hand-over");
        desk.click("cancel");
        desk.trigger("connectAppAction");
        desk.type("appName", "Photo frame");
        desk.look("app-connect");
        desk.click({"allow", "cancel"});
        desk.look("app-secret");
        desk.click({"cancel", "endApp"});
        desk.look("app-end");
        desk.click("ok");

        desk.openText(textOf(sample.message));
        desk.look("ceramic-prompt");
        desk.click("allow");
        desk.look("ceramic-wallet");
        desk.click({"cancel", "addAccount"});
        desk.type("name", "Notes");
        desk.look("ceramic-account");
        desk.click({"ok", "allow"});
        desk.look("ceramic-hand-over");
        desk.click("cancel");
        desk.look("apps");
        desk.trigger("connectCeramicAction");
        desk.look("ceramic-connect");
        desk.click("cancel");
        desk.openText(jsonText(sample.commit()));
        desk.look("ceramic-commit");
    }
};

const bool appsAdded = addSuite<AppsTest>("apps");

} // namespace stile::test

#include "apps_test.moc"
