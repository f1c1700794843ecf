// Tickets, requests, and every way into the window.

#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "exchange/parts.h"
#include "picture/qr_code.h"
#include "ui/window/single_instance.h"
#include "window_kit/desk.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QPainter>
#include <QVideoFrame>
#include <QVideoSink>

namespace stile::test {

class OpeningTest : public QObject {
    Q_OBJECT

    static QImage codeOf(const QString& text) { return picture::QrCode::of(text)->toImage(4); }

    static QVideoFrame frameWith(const QString& text) {
        QVideoFrame frame(QVideoFrameFormat({1280, 720}, QVideoFrameFormat::Format_RGBX8888));
        frame.map(QVideoFrame::WriteOnly);
        QImage scene(frame.bits(0), frame.width(), frame.height(), frame.bytesPerLine(0), QImage::Format_RGBX8888);
        scene.fill(Qt::gray);
        QPainter painter(&scene);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.translate(480, 60);
        painter.rotate(12);
        painter.drawImage(0, 0, codeOf(text));
        painter.end();
        frame.unmap();
        return frame;
    }

    Parcel longInvitation() {
        return anna_.give(space_, ben_.key, must(offerFor(Role::Editor, space_, {})), QString(600, 'x'));
    }

    User anna_{"Anna"};
    User ben_{"Ben"};
    NamespaceId space_ = anna_.create("Family");
    Parcel invitation_ = anna_.give(space_, ben_.key, Role::Viewer, "recipes");

private Q_SLOTS:
    void aTicketReachesSomeoneOnTheirFirstRun() {
        const Keyring keyring;
        User owner("Anna");
        owner.create("Family");
        Desk anna(owner);
        anna.click({"inviteButton", "noCard"});
        anna.see("anyone who holds it can use it, any number of times");
        anna.type("ticketLabel", "Grandma");
        anna.type("ticketPassword", "roses");
        anna.look("invite-ticket");
        anna.click({"next", "next", "next", "next"});
        QVERIFY(anna.textOf("sentence").contains("their own section"));
        anna.click({"next", "cancel"});
        anna.see("cannot be shown again");
        anna.look("hand-over-ticket");
        const QString ticket = anna.takeText();

        Desk grandma;
        grandma.window().open({ui::Arrival::argument(ticket)});
        QCOMPARE(grandma.textOf("verdict"), "A genuine ticket");
        QVERIFY(grandma.textOf("sentence").contains("their own section"));
        grandma.look("review-ticket");
        grandma.type("password", "tulips");
        grandma.click("accept");
        grandma.type("name", "Rose");
        grandma.click("ok");
        grandma.see("That is not the ticket's password");
        grandma.type("password", "roses");
        grandma.click({"accept", "sendReceipt"});
        QCOMPARE(Keyring::secrets().size(), 1);

        anna.openText(grandma.takeText());
        QVERIFY(grandma.rowsOf("tree").at(1).startsWith("  Your ticket |"));
        grandma.look("tree-after-ticket");
        anna.click("accept");
        const QStringList rows = anna.rowsOf("tree");
        QCOMPARE(rows.size(), 3);
        QVERIFY(rows[1].contains("Grandma") && rows[2].startsWith("    Rose"));
    }

    void clearsATicketFromTheClipboardAndNothingElse() {
        Desk desk(anna_);
        auto* timer = desk.workspace().findChild<QTimer*>("clipboardTimer");
        QCOMPARE(timer->intervalAsDuration(), std::chrono::minutes(1));
        const auto afterAMinute = [&] {
            QVERIFY(timer->isActive());
            timer->setInterval(0);
            QTRY_VERIFY(!timer->isActive());
            timer->setInterval(60'000);
        };
        desk.click({"inviteButton", "byTicket", "next", "next", "next", "next", "next", "copyText"});
        QVERIFY(QApplication::clipboard()->text().startsWith("stile:"));
        afterAMinute();
        QCOMPARE(QApplication::clipboard()->text(), QString());

        desk.click("copyText");
        QApplication::clipboard()->setText("shopping list");
        afterAMinute();
        QCOMPARE(QApplication::clipboard()->text(), "shopping list");

        desk.click("copyText");
        desk.restart();
        QCOMPARE(QApplication::clipboard()->text(), QString());
    }

    void aRequestFillsInTheWizardAndCanBeNarrowed() {
        User cleo("Cleo");
        Desk asker(cleo);
        asker.trigger("requestAction");
        asker.type("space", "Family");
        asker.pick("modes", "View and edit");
        asker.type("folder", "photos");
        asker.type("why", "For the album");
        asker.look("request");
        asker.click("ok");

        Desk owner(anna_);
        owner.openText(asker.takeText());
        QCOMPARE(owner.textOf("note"), "For the album");
        owner.look("review-request");
        owner.click("accept");
        QVERIFY(owner.textOf("sentence").contains("edit photos"));
        owner.click({"back", "back", "back", "viewer", "next", "next", "next", "next"});
        asker.openText(owner.takeText());
        QVERIFY(asker.textOf("sentence").startsWith("You can view photos in all sections"));
    }

    void invitesSeveralPeopleInOneGo() {
        User owner("Anna");
        User cleo("Cleo");
        owner.create("Club");
        must(namePerson(owner.session, {ben_.key, "Ben"}));
        must(namePerson(owner.session, {cleo.key, "Cleo"}));
        Desk desk(owner);
        desk.click("inviteButton");
        desk.clickRow("contacts", "Ben");
        desk.clickRow("contacts", "Cleo");
        desk.click({"next", "next", "next", "next", "next", "saveAll"});
        const QTemporaryDir folder;
        desk.chooseFile(folder.path());
        desk.look("hand-over-several");
        QCOMPARE(ben_.open(contentOf(folder.filePath("Invitation for Ben.stile"))).at(0).verdict, Verdict::ForMe);
        QCOMPARE(cleo.open(contentOf(folder.filePath("Invitation for Cleo.stile"))).at(0).verdict, Verdict::ForMe);
    }

    void everyWayInGivesTheSameSentence() {
        Desk desk(ben_);
        const QImage code = codeOf(must(codeTexts(invitation_.bytes)).front());
        const QString file = scratchFile("any-name", must(render(invitation_, ParcelFormat::Stile)));
        const QString photo = scratchFile("photo.jpg");
        code.save(photo);
        const auto dropped = [&](const std::function<void(QMimeData&)>& fill) {
            QMimeData data;
            fill(data);
            desk.drop(data);
        };
        const std::map<QString, std::function<void()>> ways{
            {"file", [&] { desk.openFile(file); }},
            {"JPEG", [&] { desk.openFile(photo); }},
            {"sheet", [&] { desk.openFile(scratchFile("sheet.pdf", must(render(invitation_, ParcelFormat::Pdf)))); }},
            {"pasted prose",
             [&] { desk.openText("Hi Ben, here it is: " + invitation_.text().toLower() + ". Love, A."); }},
            {"pasted picture",
             [&] {
                 QApplication::clipboard()->setImage(code);
                 desk.trigger("pasteAction");
             }},
            {"dropped file", [&] { dropped([&](QMimeData& data) { data.setUrls({QUrl::fromLocalFile(file)}); }); }},
            {"dropped link", [&] { dropped([&](QMimeData& data) { data.setUrls({QUrl(invitation_.text())}); }); }},
            {"dropped picture", [&] { dropped([&](QMimeData& data) { data.setImageData(code); }); }},
            {"dropped mail",
             [&] {
                 dropped([&](QMimeData& data) {
                     data.setText("Click here");
                     data.setHtml("<a href=\"" + invitation_.text() + "\">Click here</a>");
                 });
             }},
            {"file address",
             [&] { desk.window().open({ui::Arrival::argument(QUrl::fromLocalFile(file).toString())}); }},
            {"screen", [&] {
                 QLabel chat;
                 chat.setPixmap(QPixmap::fromImage(code));
                 chat.show();
                 std::ignore = QTest::qWaitForWindowExposed(&chat, 60'000);
                 desk.click("openButton");
                 desk.look("open");
                 desk.click("scanScreen");
                 desk.find("verdict");
             }}};
        for (const auto& [name, open] : ways) {
            open();
            desk.find("verdict");
            QVERIFY2(desk.textOf("sentence") == ben_.open(invitation_).sentence.plain(),
                     qPrintable(name + ": " + desk.textOf("sentence")));
            desk.click("cancel");
        }
    }

    void theCameraCollectsPartsInAnyOrder() {
        const QStringList parts = must(codeTexts(longInvitation().bytes));
        QCOMPARE(parts.size(), 3);
        Desk desk(ben_);
        desk.click({"openButton", "camera"});
        const auto hold = [&](const QString& text) {
            desk.top()->findChild<QVideoSink*>()->setVideoFrame(frameWith(text));
            desk.settle();
        };
        hold("https://example.org/menu");
        desk.see("not one from Stile");
        hold(parts[2]);
        desk.see("1 of 3 codes read. Still missing: number 1, 2.");
        hold(parts[2]);
        hold(parts[0]);
        desk.see("2 of 3 codes read. Still missing: number 2.");
        desk.look("camera");
        hold(parts[1]);
        QCOMPARE(desk.textOf("verdict"), "Genuine, and for you");
        QTRY_VERIFY(desk.top()->findChild<QVideoSink*>() == nullptr);
    }

    void collectsPartsAcrossFiles() {
        const QStringList parts = must(codeTexts(longInvitation().bytes));
        Desk desk(ben_);
        for (const int part : {1, 2, 0}) {
            const QString path = scratchFile("part.png");
            codeOf(parts[part]).save(path);
            desk.openFile(path);
            QCOMPARE(desk.has("parts"), part != 0);
        }
        QCOMPARE(desk.textOf("verdict"), "Genuine, and for you");
    }

    void offersEverythingInOneText() {
        User dora("Dora");
        User cleo("Cleo");
        Desk desk(dora);
        desk.openText(must(myCard(cleo.session, {})).text() + " and " +
                      anna_.give(space_, dora.key, Role::Viewer).text());
        desk.see("Open: 1 of 2");
        desk.look("review-card");
        desk.click({"accept", "accept"});
        QVERIFY(desk.workspace().known()->names.isSaved(cleo.key));
        QCOMPARE(desk.textOf("spaceTitle"), "Family");
    }

    void saysWhatAccessIHaveToAnAddress() {
        User eva("Eva");
        eva.take(anna_.give(space_, eva.key, Role::Viewer, "recipes"));
        Desk desk(eva);
        const QString section = "willow://" + hexText(space_.bytes) + '.' + hexText(anna_.key.bytes);
        desk.window().open({ui::Arrival::argument(section + "/recipes/soup")});
        desk.see("You can view recipes/soup");
        desk.click("cancel");
        desk.window().open({ui::Arrival::argument(section + "/accounts")});
        desk.see("You have no access");
    }

    void aSecondStartHandsItsArgumentsToTheFirst() {
        const QTemporaryDir home;
        ui::SingleInstance first(home.path());
        QVERIFY(!first.handOver({}));
        QStringList received;
        first.onArguments = [&](const QStringList& arguments) { received = arguments; };
        outputOf(programPath("stile"), {"--home", home.path(), invitation_.text(), "nearby.stile"});
        QCOMPARE(received, QStringList({invitation_.text(), QDir::current().absoluteFilePath("nearby.stile")}));
    }

    void withoutADesktopItTellsItsVersionAndWhatElseToUse() {
        const QStringList bare{
            "-u", "DISPLAY", "-u", "QT_QPA_PLATFORM", "-u", "XDG_SESSION_TYPE", programPath("stile")};
        QCOMPARE(outputOf("env", bare + QStringList{"--version"}),
                 "stile " + QApplication::applicationVersion() + '\n');
        QProcess refused;
        refused.start("env", bare);
        QVERIFY(refused.waitForFinished(-1));
        QCOMPARE(refused.exitStatus(), QProcess::NormalExit);
        QCOMPARE(refused.exitCode(), 2);
        QVERIFY(refused.readAllStandardError().contains("use stile-cli"));
    }

    void theRealProgramReachesReviewFromALink() {
        const QTemporaryDir home;
        const auto reviewIsShown = [] {
            return QProcess::execute("sh", {"-c", "xdotool search --onlyvisible --name '^Open$' >/dev/null"}) == 0;
        };
        QProcess running;
        running.start(programPath("stile"), {"--home", home.path(), invitation_.text()});
        waitUntil("the first run shows the review", reviewIsShown);
        outputOf(programPath("stile"), {"--home", home.path(), invitation_.text()});
        QCOMPARE(running.state(), QProcess::Running);
        QCOMPARE(outputOf("xdotool", {"search", "--onlyvisible", "--name", "^Stile$"}).count('\n'), 1);

        // A lock left by a crash does not keep the next start out.
        running.kill();
        running.waitForFinished();
        waitUntil("its windows are gone", [&] { return !reviewIsShown(); });
        running.start(programPath("stile"), {"--home", home.path(), invitation_.text()});
        waitUntil("the next run shows the review", reviewIsShown);
        running.kill();
        running.waitForFinished();
    }
};

const bool openingAdded = addSuite<OpeningTest>("opening");

} // namespace stile::test

#include "opening_test.moc"
