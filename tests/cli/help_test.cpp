// Every example of the help is run, each on a fresh copy of a home that has all that the examples speak of.

#include "gate_kit/gate_process.h"
#include "support/ceramic.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/shell.h"
#include "support/site.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>
#include <csignal>

namespace stile::test {
namespace {

struct Help : testing::Test, Shell {
    Help() {
        prepareFamily();
        prepareApps();
        copyFolder(path("anna"), path("unlinked"));
        prepareLinks();
        ok("backup stile.backup");
        ok("keys sheet photo-of-sheet.jpg");
        copyFolder(path("anna"), path("start"));
        for (const QString& name : QDir(path(".")).entryList(QDir::Files)) {
            files[name] = read(name);
        }
    }

    /// Stile tells a file by its content, so the pictures and the drop can be stood in for by other forms.
    void prepareFamily() {
        write("secret.txt", read("pass"));
        write("old.txt", read("pass"));
        write("new.txt", "another passphrase\n");
        write("key.hex", QByteArray(64, '7'));
        write("soup.txt", "Leeks");
        const QString anna = ok("me new Anna")["key"].toString();
        ok("me new \"Anna at work\"");
        ok("me use Anna");
        ok("space new Family");
        for (const QString name : {"Ben", "Cleo", "Laptop"}) {
            ok(QString("--home %1 me new %1").arg(name));
            ok(QString("--home %1 me card --out %2.stile").arg(name, name.toLower()));
        }
        write("photo-of-card.jpg", read("ben.stile"));
        write("new-card.stile", read("laptop.stile"));
        ok("people add Ben ben.stile");
        ok("people add Cleo cleo.stile");
        ok("invite Family --to Ben --role editor --out for-ben.stile --until " + year + "-06-30");
        ok("invite Family --to Cleo --role viewer --format hex --out capabilities.hex --until " +
           QDateTime::currentDateTimeUtc().addSecs(3600).toString(Qt::ISODate));
        ok("--home Ben import for-ben.stile");
        ok("--home Cleo space new Garden");
        ok("--home Cleo invite Garden --role viewer --out invitation.stile --to " + anna);
        for (const char* copy : {"photo.jpg", "part1.png", "part2.png"}) {
            write(copy, read("invitation.stile"));
        }
        ok("entry sign Family soup.txt --path recipes/soup --out soup.entry");
        Site site;
        site.add("index.html", "hello");
        write("site.snk", site.drop.finished());
        write("post.html", "<p>news</p>");
        ok("import site.snk");
        write("export.drop", read("soup.entry"));
        ok("reader challenge files.example.org --out challenge.txt");
        ok("--home Ben reader answer files.example.org challenge.txt --space Family --out answer.txt");
    }

    void prepareApps() {
        const QString key = hexText(sample.appSecret.userKey().bytes);
        ok("app request \"Recipe Box\" --space Family --write recipes --until 90d --out ask.json --key " + key);
        ok("app allow ask.json --out access.bin");
        write("app.key", byteArray(sample.appSecret.seed()).toHex());
        write("account.key", byteArray(sample.accountSecret.seed()).toHex());
        write("change.json", QJsonDocument(sample.change()).toJson());
        ok("account new Notes --key-file account.key");
        sample.message.domain = "notes.example.org";
        sample.message.expires.reset();
        sample.message.resources = QStringList{"ceramic://*"};
        write("sign-in.txt", textOf(sample.message));
        ok("cacao draft sign-in.txt --until 7d --out to-sign.txt");
        const QString signature = sample.signatureOn(read("to-sign.txt"));
        ok("cacao attach to-sign.txt " + signature + " --out permission.car");
        ok("commit sign change.json --cacao permission.car --seed-file app.key --out commit.json");
        standIns = {{"--key KEY", "--key " + key},
                    {"--to DID", "--to " + sample.message.uri},
                    {"--controller DID", "--controller " + sample.message.account.did()},
                    {"SIGNATURE", signature},
                    {"2027", year},
                    {"'", "\""}};
    }

    void prepareLinks() {
        write("line.txt", QByteArray::fromStdString(gate.line().text()));
        ok("gate connect line.txt");
        write("cousins.txt", ok("link new Family --role viewer --label Cousins")["link"].toString().toUtf8());
        ok("--home Ben link join cousins.txt");
        ok("link renew");
        ok("--home Cleo gate connect line.txt");
        write("message.txt", ok("--home Cleo link new Garden --role viewer")["link"].toString().toUtf8());
    }

    /// Anna has a folder with a file that Ben has changed.
    void prepareFiles() {
        QDir(path("family-files")).removeRecursively();
        QDir(path("bens-files")).removeRecursively();
        copyFolder(path("Ben"), path("ben-with-files"));
        ok("me card --out anna.stile");
        ok("--home ben-with-files people add Anna anna.stile");
        ok("folder add Family family-files");
        QDir().mkpath(path("family-files/recipes"));
        write("family-files/recipes/soup.txt", "Leeks");
        ok("send Family --to Ben --out files.stile");
        ok("--home ben-with-files import files.stile --folder bens-files");
        write("bens-files/recipes/soup.txt", "Leeks and salt");
        ok("--home ben-with-files send Family --to Anna --out files.stile");
        ok("import files.stile");
    }

    /// Examples that make something start without it, and some speak of another person's home.
    void prepareFor(const QString& line) {
        copyFolder(path("start"), path("anna"));
        for (const auto& [name, content] : files) {
            write(name, content);
        }
        const auto begins = [&](const char* words) { return line.startsWith(words); };
        if (begins("me new") || begins("space new") || begins("account new")) {
            QDir(path("anna")).removeRecursively();
        }
        if (begins("space new")) {
            ok("me new Anna");
        } else if (begins("me notice")) {
            ok("me replace-key");
        } else if (begins("receipt") || begins("request")) {
            copyFolder(path("Ben"), path("anna"));
        } else if (begins("space records")) {
            ok("space add-owner Family Ben --compared");
        } else if (begins("space move") || line.contains(" --now")) {
            // Either would close the link or a seat at the gate, which later examples share.
            copyFolder(path("unlinked"), path("anna"));
        } else if (begins("space choose")) {
            copyFolder(path("unlinked"), path("anna"));
            copyFolder(path("unlinked"), path("twin"));
            ok("--home twin space move Family");
            ok("--home twin backup twin.backup");
            standIns.emplace_back(" ID", ' ' + ok("space move Family")["id"].toString());
            ok("restore twin.backup");
        } else if (begins("cacao forget")) {
            copyFolder(path("Ben"), path("anna"));
            ok("import permission.car");
        } else if (std::ranges::any_of(std::array{"files", "send", "export", "history", "undo", "sync"}, begins)) {
            prepareFiles();
        } else if (begins("box show") || begins("box tell")) {
            ok("box set Family shared-drive/family-box");
        }
    }

    Ran runExample(QString line) {
        prepareFor(line);
        for (const auto& [word, value] : standIns) {
            line.replace(word, value);
        }
        const auto process = start(line);
        if (line.startsWith("gate serve")) {
            // It says that it is serving, and goes on until Ctrl+C.
            process->setReadChannel(QProcess::StandardError);
            if (process->waitForReadyRead(-1) && process->peek(7) == "Serving") {
                kill(static_cast<pid_t>(process->processId()), SIGINT);
            }
        }
        return finish(*process);
    }

    const QString year = QString::number(QDate::currentDate().year() + 2);
    const GateProcess gate;
    Ceramic sample;
    std::map<QString, QByteArray> files;
    std::vector<std::pair<QString, QString>> standIns;
};

} // namespace

TEST_F(Help, givesEveryCommandExamplesThatWork) {
    static const QRegularExpression listed("^  ([a-z]+(?: [a-z-]+)?)  +[A-Z]", QRegularExpression::MultilineOption);
    static const QRegularExpression example("^  stile-cli (.*)$", QRegularExpression::MultilineOption);
    const QString overview = run("--help").out;
    int commands = 0;
    for (const auto& command : listed.globalMatch(overview)) {
        ++commands;
        const QString help = run(command.captured(1) + " --help").out;
        EXPECT_TRUE(help.contains(example)) << help.toStdString();
        for (const auto& found : example.globalMatch(help)) {
            const QString line = found.captured(1);
            SCOPED_TRACE(line.toStdString());
            EXPECT_TRUE(line.startsWith(command.captured(1)));
            const Ran ran = runExample(line);
            // Without --yes, this one says what it would do, and does not.
            EXPECT_EQ(ran.status, line == "space forget Family" ? 1 : 0) << ran.err.toStdString();
        }
    }
    EXPECT_EQ(commands, overview.section("\n\n", 1, 1).count('\n') + 1);
}

} // namespace stile::test
