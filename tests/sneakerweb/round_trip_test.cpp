// With the real sneakerweb. Its `serve` listens on every address, and is never run.

#include "support/expect.h"
#include "support/shell.h"

#include <QDir>
#include <QJsonArray>

using namespace stile;
using namespace stile::test;

namespace {

QByteArray sneakerweb(const Shell& shell, const QString& line) {
    QProcess process;
    process.setWorkingDirectory(shell.path("."));
    process.setProcessEnvironment(shell.environment);
    process.start(qEnvironmentVariable("STILE_SNEAKERWEB"), QProcess::splitCommand(line));
    const Ran ran = Shell::finish(process);
    if (ran.status != 0) {
        throw std::runtime_error(("sneakerweb " + line + ": " + ran.err).toStdString());
    }
    return ran.out;
}

QString lineOf(const QByteArray& printed, int number) {
    return QString::fromUtf8(printed).section('\n', number, number).section(' ', 1);
}

} // namespace

TEST(RealSneakerweb, takesBensPageAndAnnasAuditShowsThatHeWroteIt) {
    Shell shell;
    QDir().mkpath(shell.path("site/blog"));
    shell.write("site/index.html", "<p>by Anna</p>");
    shell.write("site/blog/café menu.html", "<p>soup</p>");
    shell.write("page.html", "<p>by Ben</p>");
    const QByteArray annas = sneakerweb(shell, "domain");
    const QByteArray bens = sneakerweb(shell, "domain");
    const QString annasDomain = lineOf(annas, 0);
    shell.write("anna.txt", annas);
    shell.write("ben.txt", bens);
    sneakerweb(shell, "publish site -c sites -d " + annasDomain + " -s " + lineOf(annas, 1));
    sneakerweb(shell, "export site.snk -c sites");

    shell.ok("me new Anna --seed-file anna.txt");
    EXPECT_TRUE(says(QString::fromUtf8(shell.run("import site.snk").out), "blog/café menu.html"));
    shell.ok("people add Ben " + lineOf(bens, 0));
    shell.ok("invite sneakerweb --to Ben --role editor --path blog --out for-ben.stile");

    shell.ok("--home ben me new Ben --seed-file ben.txt");
    shell.ok("--home ben import for-ben.stile");
    shell.ok("--home ben entry sign sneakerweb page.html --path \"blog/Ben's page.html\" --out page.snk --section " +
             annasDomain);

    sneakerweb(shell, "import page.snk all sites");
    sneakerweb(shell, "export again.snk -c sites");
    EXPECT_TRUE(shell.read("again.snk").contains("<p>by Ben</p>"));
    const Ran imported = shell.ok("import again.snk");
    EXPECT_EQ(imported["entries"], 4);
    EXPECT_EQ(imported["new_entries"], 1);
    const QStringList audit = QString::fromUtf8(shell.run("audit sneakerweb").out).split('\n');
    EXPECT_TRUE(says(audit.filter("  Ben  |"), "Used to write blog/Ben's page.html"));
    EXPECT_FALSE(says(audit, "a day off"));
}

TEST(RealSneakerweb, keepsBensPageWhenAnnaPublishesHerFolderAgain) {
    Shell shell;
    const QByteArray annas = sneakerweb(shell, "domain");
    const QString publish = " -d " + lineOf(annas, 0) + " -s " + lineOf(annas, 1);
    shell.write("anna.txt", annas);
    QDir().mkpath(shell.path("first/blog"));
    const QStringList names{"index.html", "blog/café menu.html", "blog/50% & more's.html"};
    for (const QString& name : names) {
        shell.write("first/" + name, name.toUtf8());
    }
    sneakerweb(shell, "publish first -c sites" + publish);
    sneakerweb(shell, "export site.snk -c sites");

    shell.ok("me new Anna --seed-file anna.txt");
    shell.ok("import site.snk --folder site");
    for (const QString& name : names) {
        EXPECT_EQ(shell.read("site/" + name), name.toUtf8());
    }
    shell.ok("people add Ben " + shell.ok("--home ben me new Ben")["key"].toString());
    shell.ok("invite sneakerweb --to Ben --role editor --path blog --out invitation.stile");
    shell.ok("send sneakerweb --to Ben --out for-ben.stile");
    shell.ok("--home ben import for-ben.stile --folder his --name Anna");
    shell.write("his/blog/Ben's Bäume.html", "<p>by Ben</p>");
    shell.write("his/blog/café menu.html", "<p>more soup</p>");
    QFile::remove(shell.path("his/" + names[2]));
    shell.ok("--home ben send sneakerweb --to Anna --out for-anna.stile");
    shell.ok("import for-anna.stile");

    // A newcomer who has only what sneakerweb exports gets the same folder, by either way.
    const auto expectTheSite = [&](const QString& collection) {
        sneakerweb(shell, QString("export %1.snk -c %1").arg(collection));
        shell.ok(QString("--home %1-home me new Anna --seed-file anna.txt").arg(collection));
        shell.ok(QString("--home %1-home import %1.snk --folder %1-site").arg(collection));
        EXPECT_EQ(shell.read(collection + "-site/index.html"), "index.html");
        EXPECT_EQ(shell.read(collection + "-site/blog/Ben's Bäume.html"), "<p>by Ben</p>");
        EXPECT_EQ(shell.read(collection + "-site/blog/café menu.html"), "<p>more soup</p>");
        return shell.ok(QString("--home %1-home files sneakerweb").arg(collection))["files"].toArray();
    };
    shell.ok("export sneakerweb --out ours.snk");
    sneakerweb(shell, "import ours.snk all sites");
    const QJsonArray imported = expectTheSite("sites");
    sneakerweb(shell, "publish site -c again" + publish);
    const QJsonArray published = expectTheSite("again");
    ASSERT_EQ(imported.size(), 3);
    ASSERT_EQ(published.size(), 3);
    for (qsizetype i = 0; i < 3; ++i) {
        EXPECT_EQ(imported[i]["path"], published[i]["path"]);
    }

    // What she published is what her folder has.
    const Ran back = shell.ok("import again.snk");
    EXPECT_EQ(back["received"], 0);
    EXPECT_EQ(back["shared"], 0);
}
