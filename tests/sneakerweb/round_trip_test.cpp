// With the real sneakerweb. Its `serve` listens on every address, and is never run.

#include "support/expect.h"
#include "support/shell.h"

#include <QDir>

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
