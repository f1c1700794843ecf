#include "keys/recovery_phrase.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/shell.h"

#include <QDir>

using namespace stile::test;

namespace {

/// Anna owns Family, and has invited Ben to edit the recipes. Each of the three has a home and a card.
struct Story : testing::Test, Shell {
    Story() {
        for (const QString& name : QStringList{"Anna", "Ben", "Cleo"}) {
            keys[name] = ok(QString("--home %1 me new %2").arg(name.toLower(), name))["key"].toString();
            ok(QString("--home %1 me card --out %1.stile").arg(name.toLower()));
        }
        space = ok("space new Family")["id"].toString();
        ok("people add Ben ben.stile");
        ok("invite Family --to Ben --role editor --path recipes --until 2090-03-31 --out for-ben.stile");
        ok("--home ben import for-ben.stile --name Anna");
        QDir(path(".")).mkdir("out");
    }

    /// The files that a command wrote, as arguments.
    static QString filesOf(const Ran& ran) { return '"' + ran["files"].toVariant().toStringList().join("\" \"") + '"'; }

    QMap<QString, QString> keys;
    QString space;
};

} // namespace

TEST_F(Story, passesAccessOnAndCompletesTheOwnersTree) {
    ok("--home ben people add Cleo cleo.stile");
    const Ran tooMuch = run("--home ben invite Family --to Cleo --mode write --path accounts");
    EXPECT_EQ(tooMuch.status, 1);
    EXPECT_TRUE(says(tooMuch.err, "you cannot edit accounts"));
    EXPECT_EQ(run("--home ben invite Family --to Cleo --mode write --until 2090-04-01").status, 1);

    ok("--home ben invite Family --to Cleo --role contributor --path recipes/soups --out for-cleo.png");
    EXPECT_TRUE(says(run("--home cleo inspect for-cleo.png").out, "Genuine, and for you. You can view"));
    EXPECT_TRUE(ok("--home cleo space list")["spaces"].toArray().isEmpty());
    const QJsonValue item = ok("--home cleo import for-cleo.png").item();
    EXPECT_TRUE(item["chain"] == QJsonArray({keys["Anna"], keys["Ben"], keys["Cleo"]}));

    write("soup", "leek and potato");
    ok("--home cleo entry sign Family soup --path recipes/soups/leek --out soup.entry");
    EXPECT_EQ(run("--home cleo entry sign Family soup --path recipes/cake").status, 1);
    EXPECT_EQ(run("entry verify soup.entry --payload soup").status, 0);
    EXPECT_EQ(run("entry verify soup.entry --payload pass").status, 1);

    ok("people add Cleo cleo.stile");
    const QString question = "can Family Cleo write --section Cleo --path recipes/soups";
    EXPECT_EQ(run(question).status, 1);
    ok("--home cleo receipt Family --out receipt.stile");
    ok("import receipt.stile");
    EXPECT_EQ(ok(question)["because"].toString(), "Anna (you) → Ben → Cleo");
    EXPECT_EQ(ok("who Family --section Cleo --path recipes/soups")["people"].toArray().size(), 3);
}

TEST_F(Story, redeemsATicketWithItsPassword) {
    write("word", "open sesame\r\n");
    ok("invite Family --ticket --label Neighbours --role viewer --password-file word --out ticket.stile");
    EXPECT_TRUE(says(run("--home cleo import ticket.stile").err, "--password-file"));
    EXPECT_EQ(run("--home cleo import ticket.stile --password-file pass").status, 1);
    EXPECT_EQ(ok("--home cleo import ticket.stile --password-file word").item()["receiver"].toString(), keys["Cleo"]);
    EXPECT_EQ(run("--home cleo can Family me read").status, 0);
}

TEST_F(Story, renewsAndThenMovesAwayFromSomeone) {
    ok("--home cleo request Family --edit --path recipes --out ask.stile");
    ok("import ask.stile");
    ok("invite Family --to Cleo --role viewer --until 10d");
    ok("--home cleo import -", run("renew Family Cleo --until 2091-01-01").out);
    EXPECT_EQ(run("--home cleo can Family me read --at 2091-01-01").status, 0);
    EXPECT_TRUE(ok("end Family Ben")["can_move"].toBool());

    ok("space move Family --without Ben --preview");
    EXPECT_EQ(ok("space list")["spaces"].toArray().size(), 1);
    const Ran moved = ok("space move Family --without Ben --out out");
    EXPECT_TRUE(says(run("--home cleo import " + filesOf(moved)).out, "It replaces “Family”"));
    EXPECT_EQ(ok("--home cleo space list")["spaces"][0]["replaced_by"].toString(), moved["id"].toString());
    EXPECT_EQ(run("can Family Ben read --path recipes").status, 1);
    EXPECT_EQ(run("can " + space + " Ben read --path recipes").status, 0);
}

TEST_F(Story, replacesAKeyOnceTheCheckCodeIsCompared) {
    const Ran replaced = ok("--home ben me replace-key --out out");
    const QString notice = '"' + replaced["files"][0].toString() + '"';
    EXPECT_EQ(run("import " + notice).status, 1);
    ok("import --compared " + notice);
    EXPECT_EQ(ok("invite Family --to Ben --role viewer").item()["receiver"].toString(), replaced["key"].toString());
}

TEST_F(Story, addsAnotherComputerOnceItsCheckCodeIsCompared) {
    ok("--home laptop me new Anna");
    ok("--home laptop me card --out laptop.stile");
    EXPECT_EQ(run("me add-computer Laptop laptop.stile --out out").status, 1);
    EXPECT_TRUE(QDir(path("out")).isEmpty());
    ok("--home laptop import " + filesOf(ok("me add-computer Laptop laptop.stile --compared --out out")));
    EXPECT_EQ(run("--home laptop invite Family --to " + keys["Cleo"] + " --role editor").status, 0);
    EXPECT_TRUE(says(run("people list").out, "Laptop (your other computer)"));
}

TEST_F(Story, forgetsMoreThanANameOnlyWhenAskedTwice) {
    ok("people forget Ben");
    EXPECT_EQ(run("can Family " + keys["Ben"] + " read --path recipes").status, 0);
    const Ran asked = run("space forget Family --json");
    EXPECT_EQ(asked.status, 1);
    EXPECT_TRUE(asked["loses_key"].toBool());
    EXPECT_EQ(ok("keys list")["keys"].toArray().size(), 2);
    ok("space forget Family --yes");
    ok("me forget Anna --yes");
    EXPECT_TRUE(ok("keys list")["keys"].toArray().isEmpty());
}

TEST_F(Story, invitesAgainFromABackupOrASheetAlone) {
    ok("backup anna.backup");
    ok("keys sheet sheet.pdf");
    EXPECT_TRUE(isPrivate(path("anna.backup")) && isPrivate(path("sheet.pdf")));
    EXPECT_TRUE(says(run("inspect anna.backup").err, "Use Restore"));
    EXPECT_TRUE(says(run("restore for-ben.stile").err, "This is an invitation. It is not a backup"));
    ok("--home second restore -", read("anna.backup"));
    EXPECT_EQ(run("--home second can Family Ben write --path recipes").status, 0);
    ok("--home third restore sheet.pdf");
    for (const QString& home : QStringList{"second", "third"}) {
        const QJsonValue item = ok("--home " + home + " invite Family --role viewer --to " + keys["Cleo"]).item();
        EXPECT_TRUE(item["space"] == space && item["chain"][0] == keys["Anna"]);
    }
}

TEST_F(Story, restoresByARecoveryPhraseHoweverItIsWrittenDown) {
    const QStringList words = stile::newRecoveryPhrase();
    write("phrase", words.join(' ').toUtf8());
    ok("backup anna.backup --phrase-file phrase");
    QString list;
    for (qsizetype i = 0; i < words.size(); ++i) {
        list += QString("%1. %2\r\n").arg(i + 1).arg(words[i].toUpper());
    }
    write("list", list.toUtf8());
    ok("--home second restore anna.backup --phrase-file list");
    write("typo", list.replace("\n3. ", "\n3. X").toUtf8());
    EXPECT_TRUE(says(run("--home third restore anna.backup --phrase-file typo").err, "Word 3"));
    EXPECT_EQ(run("--home third restore anna.backup").status, 1);
    EXPECT_FALSE(QFile::exists(path("third")));
}

TEST_F(Story, getsPastAForgottenPassphraseWithTheSheet) {
    ok("keys sheet sheet.pdf");
    write("new", "another one");
    environment.insert("STILE_PASSPHRASE_FILE", "new");
    EXPECT_EQ(run("restore sheet.pdf").status, 1);
    ok("restore sheet.pdf --new-vault");
    ok("keys passphrase pass");
    EXPECT_EQ(run("me card").status, 1);
    EXPECT_EQ(run("me card --passphrase-file pass").status, 0);
}

TEST(FirstRun, makesNoKeyWithoutAKeychainOrAPassphrase) {
    Shell shell;
    shell.environment.remove("STILE_PASSPHRASE_FILE");
    const Ran ran = shell.run("me new Anna");
    EXPECT_EQ(ran.status, 1);
    EXPECT_TRUE(says(ran.err, "--passphrase-file"));
    EXPECT_TRUE(shell.ok("keys list")["keys"].toArray().isEmpty());

    shell.environment.remove("LD_PRELOAD");
    shell.ok("me new Anna --passphrase-file pass");
    EXPECT_EQ(shell.run("keys move keychain --passphrase-file pass").status, 1);
    shell.ok("me card --passphrase-file pass");
    for (const char* name : {"anna", "anna/home.sqlite", "anna/last-good.sqlite", "anna/keys.vault"}) {
        EXPECT_TRUE(isPrivate(shell.path(name))) << name;
    }
}
