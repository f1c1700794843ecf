// Another reader must read our codes off the real screen. CTest runs this at 100%, 150% and 200%.

#include "actions/people/identity.h"
#include "exchange/parts.h"
#include "ui/files/hand_over.h"
#include "window_kit/desk.h"
#include "window_kit/suite.h"

#include <QScreen>

namespace stile::test {

class CodesTest : public QObject {
    Q_OBJECT

    static QString readScreen(Desk& desk) {
        if (!QTest::qWaitForWindowExposed(desk.top(), 60'000)) {
            giveUp("The dialog did not appear");
        }
        desk.settle();
        desk.top()->repaint();
        const QImage shot = QGuiApplication::primaryScreen()->grabWindow(0).toImage();
        const QString path = scratchFile("screen.png");
        shot.save(path);
        return outputOf("zbarimg", {"--quiet", "--raw", "--nodbus", "-Sdisable", "-Sqrcode.enable", path}).trimmed();
    }

private Q_SLOTS:
    void zbarReadsThemFromTheScreen_data() { // NOLINT(readability-identifier-naming): Qt Test's own convention.
        QTest::addColumn<bool>("dark");
        QTest::newRow("light") << false;
        QTest::newRow("dark") << true;
    }

    void zbarReadsThemFromTheScreen() {
        QFETCH(const bool, dark);
        ui::applyTheme(dark);
        User anna("Anna");
        const NamespaceId space = anna.create("Family");
        const Offer offer = must(offerFor(Role::Contributor, space, {}));
        const qsizetype spare = std::ssize(anna.give(space, UserKey{{7}}, offer, "x").bytes);
        const Parcel densest =
            anna.give(space, UserKey{{7}}, offer, QString(static_cast<qsizetype>(oneCodeSize) - spare, 'x'));
        QCOMPARE(must(codeTexts(densest.bytes)).size(), 1);
        QCOMPARE_GE(densest.bytes.size(), oneCodeSize - 2);

        Desk desk(anna);
        for (const Parcel& parcel :
             {must(myCard(anna.session, {})), densest, anna.give(space, UserKey{{7}}, offer, QString(600, 'x'))}) {
            const QStringList texts = must(codeTexts(parcel.bytes));
            ui::handOver(desk.workspace(), &desk.window(), {parcel});
            QSet<QString> read;
            for (qsizetype i = 0; i < texts.size(); ++i) {
                if (texts.size() > 1) {
                    desk.click("nextCode");
                }
                read << readScreen(desk);
            }
            QCOMPARE(read, QSet(texts.begin(), texts.end()));
            desk.click("cancel");
        }
    }
};

const bool codesAdded = addSuite<CodesTest>("codes");

} // namespace stile::test

#include "codes_test.moc"
