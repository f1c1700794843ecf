#include "support/disk.h"
#include "support/expect.h"
#include "support/shell.h"

#include <QDir>
#include <QJsonDocument>
#include <filesystem>

namespace stile::test {
namespace {

struct Outputs : testing::Test, Shell {
    Outputs() {
        ok("me new Anna");
        ok("space new Family");
        ok("people add Ben " + QString("b0").repeated(32));
    }

    /// The command must be refused for `reason`, with the file and the records as they were.
    void expectSpared(const QString& file, const QString& line, const QString& reason) {
        SCOPED_TRACE(line.toStdString());
        const QByteArray content = read(file);
        const QByteArray activity = ok("activity").out;
        const Ran ran = run(line);
        EXPECT_EQ(ran.status, 1);
        EXPECT_TRUE(says(ran.err, reason));
        EXPECT_EQ(read(file), content);
        EXPECT_EQ(ok("activity").out, activity);
    }

    const QString grant = "cacao grant --account Notes --domain notes.example.org --resource ceramic://* --new-key";
};

} // namespace

TEST_F(Outputs, ofEveryKindSpareABackupBeforeAnythingIsStored) {
    ok("account new Notes");
    ok(grant + " --out session");
    ok("app connect Family Frame --read photos --out frame.json");
    ok("app request Box --space Family --read a --out ask.json --key " + QString("c0").repeated(32));
    ok("backup only.json");
    for (const char* line : {"keys sheet", "me card --out", "invite Family --to Ben --role viewer --out",
                             "audit Family --out", "app allow ask.json --out", "app export Frame --out",
                             "app renew Frame --out", "app connect Family Diary --read a --out",
                             "cacao renew notes.example.org --out", "reader challenge a.example --out"}) {
        expectSpared("only.json", QString(line) + " only.json", "it is a backup");
    }
    expectSpared("session", grant + " --out session", "app's secret key");
    expectSpared("frame.json", "app connect Family Diary --read a --out frame.json", "app's secret key");
    expectSpared("frame.json", "app allow ask.json --out frame.json", "app's secret key");
    expectSpared("anna/keys.vault", "me card --out anna/keys.vault", "Stile's own files");
}

TEST_F(Outputs, spareTheirOwnInputsUnderAnyName) {
    write("word", "open sesame\n");
    QFile::link("pass", path("soft"));
    QFile::link("pass", path("pass.txt"));
    std::filesystem::create_hard_link(path("pass").toStdString(), path("hard").toStdString());
    ok("app request Box --space Family --read a --out ask.json --key " + QString("c0").repeated(32));
    for (const char* line :
         {"backup pass", "backup soft", "me card --out hard", "audit Family --out tmp/../pass.txt"}) {
        expectSpared("pass", line, "in use");
    }
    expectSpared("word", "backup word --phrase-file word", "in use");
    expectSpared("word", "invite Family --ticket --role viewer --password-file word --out word", "in use");
    expectSpared("ask.json", "app allow ask.json --out ask.json", "in use");
}

TEST_F(Outputs, spareTheFileOnStandardInput) {
    write("word", "open sesame\n");
    const auto process = start("--version");
    process->waitForFinished(-1);
    process->setStandardInputFile(path("word"));
    process->setArguments({"backup", "word", "--phrase-file", "-"});
    process->start();
    process->waitForFinished(-1);
    EXPECT_EQ(process->exitCode(), 1);
    EXPECT_EQ(read("word"), "open sesame\n");
}

TEST_F(Outputs, replaceWhatTheSameCommandWroteBefore) {
    for (const char* line : {"invite Family --ticket --role viewer --out ticket.stile", "backup daily",
                             "keys sheet sheet.pdf", "reader challenge a.example --out challenge"}) {
        ok(line);
        EXPECT_EQ(run(line).status, 0) << line;
    }
}

TEST_F(Outputs, makeAFolderThatEndsInASlashButNotForAPreview) {
    EXPECT_EQ(ok("invite Family --to Ben --role viewer --out new/folder/")["files"].toArray().size(), 1);
    EXPECT_EQ(QDir(path("new/folder")).entryList({"*.stile"}).size(), 1);
    ok("space move Family --preview --out unmade/");
    EXPECT_FALSE(QFileInfo::exists(path("unmade")));
    expectSpared("pass", "space move Family --out pass/", "a file is in the place of the folder");
}

TEST_F(Outputs, keepAnAppsSecretWhenItsSpaceHasMoved) {
    ok("app connect Family Frame --read photos --section all --out frame.json");
    const QJsonDocument before = QJsonDocument::fromJson(read("frame.json"));
    ok("space move Family --out moved/");
    ok("app export Frame --space Family --out frame.json");
    const QJsonDocument after = QJsonDocument::fromJson(read("frame.json"));
    EXPECT_EQ(after["secret_key"].toString().size(), 64);
    EXPECT_EQ(after["secret_key"], before["secret_key"]);
    EXPECT_NE(after["space"], before["space"]);
    EXPECT_NE(after["capabilities"], before["capabilities"]);
    EXPECT_TRUE(isPrivate(path("frame.json")));
}

} // namespace stile::test
