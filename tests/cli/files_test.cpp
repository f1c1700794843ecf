// The commands for files, as a script meets them.

#include "support/expect.h"
#include "support/shell.h"
#include "willow/william3.h"

#include <QDir>
#include <QJsonArray>

using namespace stile;
using namespace stile::test;

namespace {

struct FileCommands : testing::Test, Shell {
    FileCommands() {
        ok("me new Anna");
        ok("space new Choir");
        ben = ok("--home ben me new Ben")["key"].toString();
        ok("people add Ben " + ben);
        ok("invite Choir --to Ben --role editor --path scores --out invitation.stile");
    }

    static std::array<int, 3> counts(const Ran& ran) {
        return {ran["shared"].toInt(-1), ran["received"].toInt(-1), ran["not_shared"].toInt(-1)};
    }

    QString ben;
};

} // namespace

TEST_F(FileCommands, takeAScoreToBenAndHisChangeBack) {
    EXPECT_EQ(run("files Choir").status, 1);
    EXPECT_EQ(run("folder add Choir anna").status, 1);
    const QJsonValue kept = ok("folder add Choir hers")["folder"];
    EXPECT_EQ(kept, QDir(path("hers")).canonicalPath());
    QDir().mkpath(path("hers/scores"));
    write("hers/scores/solo", "first");
    write("hers/accounts", "closed");
    write("hers/.hidden", "x");
    const Ran synced = ok("sync");
    EXPECT_EQ(counts(synced), (std::array{2, 0, 1}));
    EXPECT_EQ(synced["remarks"][0]["why"], "hidden");

    EXPECT_EQ(run("send Choir --to Ben").status, 2);
    EXPECT_EQ(ok("send Choir --to Ben --out for-ben.stile")["sent"], 1);
    write("cut.stile", read("for-ben.stile").chopped(9));
    EXPECT_EQ(run("--home ben import cut.stile --folder his").status, 2);
    EXPECT_FALSE(QFile::exists(path("his")));
    ok("--home ben import for-ben.stile --folder his --name Anna");
    const QJsonArray files = ok("--home ben files Choir")["files"].toArray();
    ASSERT_EQ(files.size(), 1);
    EXPECT_EQ(files[0]["path"], "/scores/solo");
    EXPECT_EQ(files[0]["size"], 5);
    EXPECT_EQ(files[0]["digest"], hexText(willow::william3(willow::bytesOf("first")).bytes));
    EXPECT_EQ(files[0]["section"].toString().size(), 64);

    write("his/scores/solo", "second");
    write("his/scores/duet", "added");
    write("his/outside", "stays");
    const Ran sent = run("--home ben send Choir --to Anna --out for-anna.stile");
    EXPECT_EQ(sent.status, 0);
    EXPECT_TRUE(says(sent.err, "Not shared"));
    EXPECT_EQ(counts(ok("import for-anna.stile")), (std::array{0, 2, 1}));
    EXPECT_EQ(read("hers/scores/solo"), "second");
    const Ran history = ok("history Choir --path scores/solo");
    EXPECT_EQ(history["versions"][0]["writer"], ben);
    EXPECT_EQ(history["versions"][1]["state"], "replaced");

    EXPECT_EQ(run("undo Choir").status, 2);
    EXPECT_EQ(ok("undo Choir --path scores/solo")["restored"], 1);
    EXPECT_EQ(read("hers/scores/solo"), "first");
    EXPECT_EQ(ok("undo Choir --by Ben --since 7d")["removed"], 1);
    EXPECT_EQ(run("undo Choir --path accounts").status, 1);

    EXPECT_EQ(ok("export Choir --out all.drop")["sent"], 2);
    EXPECT_TRUE(read("all.drop").contains("closed"));
    ok("end Choir Ben --now --out notice.stile");
    EXPECT_EQ(run("send Choir --to Ben --out more.stile").status, 1);
}

TEST_F(FileCommands, wantAYesForAMassDeletionAndPauseWithoutTheFolder) {
    ok("folder add Choir hers");
    QDir().mkpath(path("hers/scores"));
    for (const char name : {'a', 'b', 'c', 'd', 'e'}) {
        write(QString("hers/scores/") + name, QByteArray(1, name));
    }
    ok("box set Choir box");
    EXPECT_EQ(ok("box show Choir")["kind"], "folder");
    EXPECT_EQ(counts(ok("sync Choir")), (std::array{5, 0, 0}));
    QDir(path("hers/scores")).removeRecursively();
    const Ran held = run("sync Choir --json");
    EXPECT_EQ(held.status, 1);
    EXPECT_EQ(counts(held), (std::array{0, 0, 5}));
    EXPECT_EQ(counts(ok("sync Choir --yes")), (std::array{5, 0, 0}));
    QDir().rename(path("hers"), path("unplugged"));
    EXPECT_EQ(run("sync Choir").status, 1);
}
