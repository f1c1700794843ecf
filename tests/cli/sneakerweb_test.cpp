#include "support/expect.h"
#include "support/shell.h"
#include "support/site.h"

using namespace stile;
using namespace stile::test;

namespace {

struct Sneakerweb : testing::Test {
    /// Anna has her secret and her site in Stile, and Ben his secret.
    void bringBoth() {
        annas.add({}, {});
        annas.add("index.html", "hello");
        shell.write("site.snk", annas.drop.finished());
        shell.write("anna.txt", annas.printed());
        shell.write("ben.txt", bens.printed());
        shell.write("page", "by Ben");
        shell.ok("import site.snk");
        shell.ok("me new Anna --seed-file anna.txt");
        shell.ok("--home ben me new Ben --seed-file ben.txt");
    }

    QString inspected() {
        shell.write("site.snk", annas.drop.finished());
        return QString::fromUtf8(shell.run("inspect site.snk").out);
    }

    Shell shell;
    Site annas;
    Site bens;
    QDateTime now = QDateTime::currentDateTimeUtc();
};

} // namespace

TEST_F(Sneakerweb, letsAnOwnerInviteADomainWithoutJoining) {
    bringBoth();
    const Ran given = shell.ok("invite sneakerweb --role editor --path \"my café\" --to " + bens.domain());
    EXPECT_EQ(given["items"].toArray().size(), 2);
    EXPECT_EQ(given.item()["path"], "/my%2520caf%25c3%25a9");
    EXPECT_EQ(given.item()["domain"], annas.domain());
    EXPECT_TRUE(says(given.err, "view and edit my café in your domain " + annas.domain()));
}

TEST_F(Sneakerweb, warnsOfAContributorAndNamesEditor) {
    bringBoth();
    EXPECT_TRUE(says(shell.ok("invite sneakerweb --role contributor --to " + bens.domain()).err, "choose Editor"));
    EXPECT_TRUE(says(shell.run("invite sneakerweb --role drop-off --to " + bens.domain()).err, "choose Editor"));
}

TEST_F(Sneakerweb, refusesASecretWhereADomainBelongsAndTheReverse) {
    bringBoth();
    const QString secret = QString::fromUtf8(annas.printed()).section(' ', -1).trimmed();
    EXPECT_TRUE(says(shell.run("people add Ben " + secret).err, "That is a secret key"));
    EXPECT_TRUE(says(shell.run("invite sneakerweb --role viewer --to " + secret).err, "That is a secret key"));
    shell.write("domain.txt", annas.domain().toUtf8());
    EXPECT_TRUE(says(shell.run("me new Other --seed-file domain.txt").err, "That is a domain"));
}

TEST_F(Sneakerweb, saysWhenAGuestSignsIntoTheirOwnSection) {
    bringBoth();
    shell.ok("invite sneakerweb --role editor --path blog --out ben.stile --to " + bens.domain());
    shell.ok("--home ben import ben.stile");
    const QString sign = "--home ben entry sign sneakerweb page --path blog/ben.html ";
    EXPECT_TRUE(says(shell.ok(sign).err, "You can also edit blog in the domain " + annas.domain()));
    EXPECT_EQ(shell.ok(sign + "--section " + annas.domain()).err, "");
}

TEST_F(Sneakerweb, signsOnTheClockOfTheSiteAndPutsTheContentIntoADrop) {
    bringBoth();
    shell.ok("invite sneakerweb --role editor --path blog --out ben.stile --to " + bens.domain());
    shell.ok("--home ben import ben.stile --name Anna");
    const Ran made =
        shell.ok("--home ben entry sign sneakerweb - --section Anna --path blog/ben.html --out page.snk", "piped");
    const QDateTime dated = Calendar{Clock::Willow25}.timeOf({made.item()["timestamp"].toString().toULongLong()});
    EXPECT_LT(std::abs(dated.secsTo(now)), 3600);
    EXPECT_EQ(shell.ok("import page.snk")["payloads"], 1);
    EXPECT_EQ(shell.ok("entry verify page.snk").item()["payload_length"], "5");
    EXPECT_TRUE(says(QString::fromUtf8(shell.run("audit sneakerweb").out), "Used to write blog/ben.html"));
}

TEST_F(Sneakerweb, sumsUpADropInAFewLinesAndKeepsTheJsonWhole) {
    annas.add({}, {});
    for (int i = 0; i < 2000; ++i) {
        annas.add(QString("café %1.txt").arg(i), "0123456789");
    }
    annas.add("old", {});
    annas.add("film", "frames", now, false);
    annas.add("later", "x", now.addDays(9));
    const QString text = inspected();
    EXPECT_LE(text.count('\n'), 3);
    for (const QString& part :
         {annas.domain(), QString("2,002 files, 20.0 kB: café 0.txt"), QString("replaces the whole site"),
          QString("Deleted or empty: old."), QString("missing for film."), QString("1 is dated ahead")}) {
        EXPECT_TRUE(says(text, part)) << part.toStdString();
    }
    EXPECT_EQ(shell.ok("inspect site.snk")["items"].toArray().size(), 2004);
}

TEST_F(Sneakerweb, callsAWipeADeletion) {
    annas.add({}, {});
    EXPECT_TRUE(says(inspected(), "The whole site is deleted."));
    EXPECT_TRUE(says(shell.ok("inspect site.snk").item()["summary"].toString(), "deleted everything in"));
}

TEST_F(Sneakerweb, keepsAClockForEachSection) {
    bens.clock = Clock::Willow25v2;
    for (Site* site : {&annas, &bens}) {
        site->add("index.html", "hello", now.addSecs(-1200));
        shell.write("site.snk", site->drop.finished());
        shell.ok("import site.snk");
    }
    const QString audit = QString::fromUtf8(shell.run("audit sneakerweb").out);
    EXPECT_EQ(audit.count("dated " + QLocale("en_GB").toString(now.addSecs(-1200), "d MMMM yyyy 'at' HH:mm") + '.'), 2)
        << audit.toStdString();
}

TEST_F(Sneakerweb, saysThatAnOldDateMayBeADayOffUntilItIsTold) {
    annas.add("index.html", "hello", now.addDays(-40));
    EXPECT_TRUE(says(inspected(), "may be a day off"));
    shell.ok("import site.snk");
    shell.ok("space set sneakerweb --clock willow25 --section " + annas.domain());
    EXPECT_TRUE(says(inspected(), QLocale("en_GB").toString(now.addDays(-40), "d MMMM yyyy 'at' HH:mm") + ':'));
}
