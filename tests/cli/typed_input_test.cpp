// What people really type and save, through the real program.

#include "support/expect.h"
#include "support/shell.h"

using namespace stile;
using namespace stile::test;

namespace {

struct TypedInput : testing::Test {
    TypedInput() {
        shell.ok("me new Anna");
        shell.ok("space new Club");
        bensKey = shell.ok("--home ben me new Ben")["key"].toString();
        shell.ok("--home ben me card --out ben.stile");
        shell.ok("people add Ben ben.stile");
    }

    Shell shell;
    QString bensKey;
};

QByteArray utf16(const QString& text) {
    return "\xff\xfe" + QByteArray(reinterpret_cast<const char*>(text.utf16()), text.size() * 2);
}

} // namespace

TEST_F(TypedInput, aKeyIsTakenAsAnArgumentAndFromAFileThatWindowsSaved) {
    shell.write("key.csv", utf16("Key\r\n" + bensKey + "\r\n"));
    for (const QString& given : {'"' + bensKey + " \"", bensKey + u'\u200b', QString("key.csv")}) {
        EXPECT_EQ(shell.ok("people add Ben " + given)["key"], bensKey);
    }
}

TEST_F(TypedInput, anEmptyFolderGivesNothingAndErasesNothing) {
    shell.write("page", "text");
    for (const char* line : {"invite Club --to Ben --role viewer --path=", "entry sign Club page --path=",
                             "app connect Club Frame --out app.json --read="}) {
        const Ran ran = shell.run(line);
        EXPECT_EQ(ran.status, 2) << line;
        EXPECT_TRUE(says(ran.err, "write / for all folders")) << line;
    }
    EXPECT_EQ(shell.ok("can Club me read --path=")["allowed"], true);
}

TEST_F(TypedInput, aFolderMeansTheSameWhenGivenAndAskedAbout) {
    const Ran given = shell.ok("invite Club --to Ben --role viewer --path .\\Ba\u0308ume\\*");
    EXPECT_EQ(given.item()["path"], "/B%C3%A4ume");
    EXPECT_TRUE(says(given.err, "read as the folder “Bäume”"));
    EXPECT_EQ(shell.ok("can Club Ben read --path Ba\u0308ume\\2027")["allowed"], true);
    EXPECT_TRUE(says(shell.ok("invite Club --to Ben --role viewer --path bäume").err, "Did you mean “Bäume”?"));
}

TEST_F(TypedInput, whoeverIsRenamedIsNamed) {
    EXPECT_TRUE(says(shell.ok("people add Dora ben.stile").err, "“Ben” is now called “Dora”"));
    EXPECT_TRUE(says(QString::fromUtf8(shell.run("import ben.stile --name Eva").out), "“Dora” is now called “Eva”"));
    EXPECT_TRUE(says(shell.ok("me add-computer Laptop ben.stile --compared").err, "“Eva” is now called “Laptop”"));
    const QString id = shell.ok("space new Books --open")["id"].toString();
    EXPECT_TRUE(says(shell.ok("space join Films " + id).err, "“Books” is now called “Films”"));
}

TEST_F(TypedInput, onlyMeRenameRenamesMe) {
    shell.write("seed", QByteArray(64, '7'));
    shell.ok("me new Work --seed-file seed");
    shell.ok("me card --out mine.stile");
    for (const char* line : {"people add Carla mine.stile", "me new Carla --seed-file seed"}) {
        const Ran ran = shell.run(line);
        EXPECT_EQ(ran.status, 1) << line;
        EXPECT_TRUE(says(ran.err, "you are still called “Work”")) << line;
    }
    shell.ok("me rename Office");
    EXPECT_EQ(shell.ok("me list")["identities"][0]["name"], "Office");
}

TEST_F(TypedInput, aPassphraseUnlocksHoweverItsFileWasSaved) {
    shell.write("plain", "fünf € “Äpfel”\n");
    shell.ok("--home cleo --passphrase-file plain me new Cleo");
    const QByteArray windows = "f\xfcnf \x80 \x93\xc4pfel\x94\r\n";
    for (const QByteArray& saved :
         {windows, utf16("fünf € “Äpfel”"), QByteArray("\u200bfünf\u00a0€ “Äpfel”\u200b"),
          QByteArray("Passphrase\r\nfünf € “Äpfel”\r\n"), QByteArray("\"fünf € “Äpfel”\";;\n")}) {
        shell.write("saved", saved);
        EXPECT_EQ(shell.run("--home cleo --passphrase-file saved me card").status, 0) << saved.toStdString();
    }
    shell.write("saved", "fünf € Äpfel");
    EXPECT_EQ(shell.run("--home cleo --passphrase-file saved me card").status, 1);
}
