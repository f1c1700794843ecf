// A keychain that is locked, slow, gone or missing never leads to a new key.

#include "window_kit/desk.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

#include <QDirIterator>

namespace stile::test {

class KeychainTest : public QObject {
    Q_OBJECT

    static void chooseVaultPassphrase(Desk& desk) {
        desk.type("passphrase", "blue garden gate");
        desk.type("repeat", "blue garden gate");
        desk.click("ok");
    }

private Q_SLOTS:
    void storesShortAsciiAndNothingInTheHome() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        const QStringList secrets = Keyring::secrets();
        QCOMPARE(secrets.filter(QRegularExpression("^stile-key-1:[0-9a-f]{64}$")).size(), 2);
        int files = 0;
        for (QDirIterator file(desk.home(), QDir::Files, QDirIterator::Subdirectories); file.hasNext(); ++files) {
            const QByteArray content = contentOf(file.next());
            for (const QString& secret : secrets) {
                const QByteArray seed = secret.right(64).toLatin1();
                QVERIFY(!content.contains(seed) && !content.contains(QByteArray::fromHex(seed)));
            }
        }
        QVERIFY(files > 0);
    }

    void offersRetryAndRestoreWhileLocked() {
        Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        const QStringList before = Keyring::secrets();
        Keyring::lock();
        desk.trigger("cardAction");
        desk.see("is locked");
        QVERIFY(desk.has("retry") && desk.has("restore"));
        desk.look("keychain-locked");
        desk.click("newSpaceButton");
        desk.type("name", "Club");
        desk.click("ok");
        desk.see("is locked");
        QCOMPARE(desk.workspace().known()->spaces.size(), 1);
        desk.click("cancel");

        keyring.unlock();
        desk.click("retry");
        desk.find("code");
        QCOMPARE(Keyring::secrets(), before);
    }

    void staysResponsiveWhileTheKeychainWaits() {
        Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        keyring.freeze(true);
        desk.window().findChild<QAction*>("cardAction")->trigger();
        desk.see("Waiting for your keychain");
        desk.click("stop");
        desk.see("Cancelled");
        // The answer to the abandoned question comes after its window has gone.
        desk.restart([&] { keyring.freeze(false); });
        desk.trigger("cardAction");
        desk.find("code");
    }

    void opensWithoutItsKeychainAndNamesIt() {
        Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        desk.restart([&] { keyring.stop(); });
        QCOMPARE(desk.rowsOf("tree").size(), 1);
        desk.trigger("cardAction");
        desk.see("Your keys were kept in GNOME Keyring");
        QVERIFY(desk.has("restore"));
        keyring.start();
        desk.click("retry");
        desk.find("code");
    }

    void makesNoNewKeyForOneThatIsGone() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        Keyring::erase();
        desk.trigger("cardAction");
        desk.see("Stile will not make a new one");
        desk.click("retry");
        QVERIFY(desk.has("restore"));
        QCOMPARE(Keyring::secrets(), QStringList());
    }

    void refusesAnItemThatCameBackChanged() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        const Overview& known = *desk.workspace().known();
        const QString item = known.homeId + '/' + hexText(known.me->bytes);
        Keyring::erase();
        outputOf(
            "sh",
            {"-c",
             R"(printf %s "$1" | secret-tool store --label=x server Stile user "$0" type plaintext xdg:schema org.qt.keychain)",
             item, "stile-key-1:" + QString(64, '5')});
        desk.trigger("cardAction");
        desk.see("did not give back what Stile stored");
    }

    void asksBeforeUsingAVaultWhereThereIsNoKeychain() {
        Desk desk;
        desk.type("firstName", "Anna");
        desk.click("createSpace");
        desk.see("This computer has no keychain");
        desk.look("new-vault");
        desk.click("cancel");
        QVERIFY(!desk.workspace().known()->me);

        desk.click("createSpace");
        desk.type("passphrase", "blue garden gate");
        desk.type("repeat", "blue garden goat");
        desk.click("ok");
        desk.see("not the same");
        chooseVaultPassphrase(desk);
        desk.type("name", "Family");
        desk.click("ok");

        desk.restart();
        QCOMPARE(desk.rowsOf("tree").size(), 1);
        desk.trigger("cardAction");
        desk.type("passphrase", "wrong");
        desk.click("ok");
        desk.see("That is not the passphrase");
        desk.look("unlock");
        desk.type("passphrase", "blue garden gate");
        desk.click("ok");
        desk.find("code");
    }

    void movesKeysToTheVaultAndBack() {
        const Keyring keyring;
        Desk desk;
        desk.begin("Anna", "Family");
        const QStringList before = Keyring::secrets();
        desk.go("Me");
        desk.look("me");
        desk.trigger("toVault", "moreKeyCare");
        chooseVaultPassphrase(desk);
        desk.see("Your keys have moved");
        QCOMPARE(Keyring::secrets(), QStringList());

        desk.trigger("changePassphrase", "moreKeyCare");
        desk.type("old", "blue garden gate");
        desk.type("passphrase", "red orchard door");
        desk.type("repeat", "red orchard door");
        desk.click("ok");
        desk.trigger("lockNow", "moreKeyCare");
        desk.trigger("toKeychain", "moreKeyCare");
        desk.type("passphrase", "red orchard door");
        desk.click("ok");
        desk.see("Your keys have moved");
        QCOMPARE(Keyring::secrets(), before);
    }
};

const bool keychainAdded = addSuite<KeychainTest>("keychain");

} // namespace stile::test

#include "keychain_test.moc"
