// The real program is killed, starved of disk and run against itself. Then the home is opened and examined.

#include "actions/keys/backup.h"
#include "support/dice.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/shell.h"
#include "support/user.h"

#include <QDir>
#include <QRegularExpression>

using namespace stile;
using namespace stile::test;

namespace {

/// How much a home holds.
struct Census {
    std::size_t keys = 0;
    std::size_t spaces = 0;
    std::size_t retired = 0;
    std::size_t steps = 0;

    bool operator==(const Census&) const = default;
};

struct Survival : testing::Test, Shell {
    Survival() {
        ok("--home dora me new Dora");
        ok("--home dora space new Garden");
        ok("--home dora backup dora.backup");
        const QString anna = ok("me new Anna")["key"].toString();
        ok("--home dora invite Garden --role editor --out garden.stile --to " + anna);
        ok("space new Family");
        ok("people add Ben " + QString("b0").repeated(32));
        ok("people add Cleo " + QString("c0").repeated(32));
        ok("invite Family --to Ben --to Cleo --role contributor");
        copyFolder(path("anna"), path("start"));
        environment.insert("LD_PRELOAD", "libfailing_disk.so " + environment.value("LD_PRELOAD"));
    }

    void reset() {
        copyFolder(path("start"), path("anna"));
        QDir(path("out")).removeRecursively();
        QDir().mkdir(path("out"));
    }

    Ran runWith(const char* setting, int step, const QString& line) {
        environment.insert(setting, QString::number(step));
        Ran ran = run(line);
        environment.remove(setting);
        return ran;
    }

    static int stepsOf(const Ran& ran) { return ran.err.section("disk steps: ", 1).trimmed().toInt(); }

    /// Also checks all that must hold of any home, and that whatever was handed out is whole and on record.
    Census examine() {
        Session session(path("anna"));
        session.vault().offer(Passphrase(User::passphrase));
        EXPECT_TRUE(session.home().isSound());
        const SharedOverview known = must(session.overview());
        Census census{known->keys.size(), known->spaces.size()};
        for (const KeyRecord& record : known->keys) {
            EXPECT_TRUE(session.secret(record.key, {}));
        }
        std::vector<UncheckedCapability> recorded;
        for (const Space& space : known->spaces) {
            const SharedView view = must(session.view(space.id));
            EXPECT_TRUE(!view->ownedByMe() || known->find(UserKey{space.id.bytes}) != nullptr);
            census.retired += space.replacedBy ? 1 : 0;
            for (const Step& step : view->steps()) {
                recorded.push_back(must(session.capability(step)).chain());
            }
        }
        census.steps = recorded.size();
        for (const QFileInfo& file : QDir(path("out")).entryInfoList({"*.stile"})) {
            Reader reader;
            reader.add(must(Source::file(file.filePath())), {});
            const Review seen = review(session, reader.finish().at(0), {});
            EXPECT_FALSE(seen.problem);
            for (const Evidence& item : seen.items) {
                EXPECT_EQ(std::ranges::count(recorded, *item.chain), 1);
            }
        }
        if (const auto backup = Source::file(path("out/backup"))) {
            EXPECT_TRUE(openBackup(*backup, Passphrase(User::passphrase), {}));
        }
        return census;
    }

    void setWritable(bool writable) {
        const auto write = writable ? QFile::WriteOwner : QFile::Permissions();
        for (const QFileInfo& file : QDir(path("anna")).entryInfoList(QDir::Files)) {
            QFile::setPermissions(file.filePath(), QFile::ReadOwner | write);
        }
        QFile::setPermissions(path("anna"), QFile::ReadOwner | QFile::ExeOwner | write);
    }
};

struct Operation {
    const char* name;
    const char* line;
};

struct Interrupted : Survival, testing::WithParamInterface<Operation> {
    Interrupted() {
        reset();
        before = examine();
        const Ran whole = run(line);
        EXPECT_EQ(whole.status, 0) << whole.err.toStdString();
        steps = stepsOf(whole);
        after = examine();
    }

    /// One seeded step out of each of `count` equal stretches, so that no phase goes untried.
    [[nodiscard]] std::vector<int> points(int count) const {
        Dice dice(5);
        std::vector<int> chosen;
        for (int i = 0; i < count; ++i) {
            const int first = i * steps / count;
            chosen.push_back(first + 1 + static_cast<int>(dice.upTo(((i + 1) * steps / count) - first - 1)));
        }
        return chosen;
    }

    QString line = GetParam().line;
    Census before;
    Census after;
    int steps = 0;
};

} // namespace

INSTANTIATE_TEST_SUITE_P(
    Every, Interrupted,
    testing::Values(Operation{"create", "space new Work"},
                    Operation{"invite", "invite Family --to Ben --role editor --out out/ben.stile"},
                    Operation{"import", "import garden.stile"},
                    Operation{"move", "space move Family --without Ben --out out"},
                    Operation{"backup", "backup out/backup"}, Operation{"restore", "restore dora.backup"}),
    [](const auto& operation) { return operation.param.name; });

TEST_P(Interrupted, happensWhollyOrNotAtAllWhenKilled) {
    constexpr int kills = 34;
    ASSERT_GE(steps, kills);
    for (const int step : points(kills)) {
        SCOPED_TRACE(step);
        reset();
        ASSERT_EQ(runWith("DISK_KILL_AT", step, line).status, -1);
        const Census left = examine();
        ASSERT_TRUE(left == before || left == after);
        if (left == before) {
            ASSERT_EQ(run(line).status, 0);
            ASSERT_TRUE(examine() == after);
        }
    }
}

TEST_P(Interrupted, saysSoOrSucceedsWhenTheDiskFills) {
    static const QRegularExpression full("disk is full|No space left");
    for (const int step : points(12)) {
        SCOPED_TRACE(step);
        reset();
        const Ran ran = runWith("DISK_FULL_FROM", step, line);
        const Census left = examine();
        EXPECT_TRUE(ran.status == 0 || (ran.status == 1 && ran.err.contains(full))) << ran.err.toStdString();
        EXPECT_TRUE(left == after || (left == before && ran.status != 0));
        if (left != before && ran.status != 0) {
            // The records changed, so the last word must be about the one file that is missing.
            const QString lastLine = ran.err.section("disk steps: ", 0, 0).trimmed().section('\n', -1);
            const QString file = lastLine.section(u'“', 1).section(u'”', 0, -2);
            EXPECT_TRUE(says(file, "out/"));
            EXPECT_EQ(lastLine, describe({Cause::CannotWrite, {file, qt_error_string(ENOSPC)}}));
        }
    }
}

TEST_F(Survival, startsAfreshWhereverTheVeryFirstRunIsKilled) {
    const int steps = stepsOf(run("--home first me new Eve"));
    ASSERT_GT(steps, 5);
    for (int step = 1; step <= steps; step += 5) {
        QDir(path("anna")).removeRecursively();
        ASSERT_EQ(runWith("DISK_KILL_AT", step, "me new Eve").status, -1);
        if (examine().keys == 0) {
            ok("me new Eve");
        }
        ASSERT_EQ(examine().keys, 1U) << step;
    }
}

TEST_F(Survival, answersQuestionsOnAFullDisk) {
    const Ran ran = runWith("DISK_FULL_FROM", 1, "can Family Ben read");
    EXPECT_EQ(ran.status, 0) << ran.err.toStdString();
}

TEST_F(Survival, readsAReadOnlyHomeAndRefusesToChangeIt) {
    reset();
    const Census before = examine();
    setWritable(false);
    EXPECT_EQ(run("can Family Ben read").status, 0);
    EXPECT_EQ(run("me card").status, 0);
    for (const char* line :
         {"space new Work", "invite Family --to Ben --role editor", "import garden.stile", "people forget Ben"}) {
        const Ran ran = run(line);
        EXPECT_EQ(ran.status, 1) << line;
        EXPECT_TRUE(says(ran.err, "read-only")) << line;
    }
    EXPECT_EQ(run("invite Family --to Ben --role editor").out, "");
    EXPECT_EQ(run("backup rescue").status, 0);
    setWritable(true);
    EXPECT_TRUE(examine() == before);
    ok("--home rescued restore rescue");
    EXPECT_EQ(run("--home rescued can Family Ben read").status, 0);
}

TEST_F(Survival, keepsTheWorkOfAllWhoWriteAtOnce) {
    reset();
    const Census before = examine();
    Session window(path("anna"));
    const std::int64_t seen = must(window.home().revision());
    std::vector<std::unique_ptr<QProcess>> writers;
    for (int i = 0; i < 6; ++i) {
        writers.push_back(start(QString("space new S%1").arg(i)));
        writers.push_back(start(QString("invite Family --to Ben --mode read --path p%1 --out out/%1.stile").arg(i)));
        writers.push_back(start(QString("--home new me new P%1").arg(i)));
    }
    for (const auto& writer : writers) {
        const Ran ran = finish(*writer);
        EXPECT_EQ(ran.status, 0) << ran.err.toStdString();
    }
    EXPECT_GT(must(window.home().revision()), seen);
    EXPECT_TRUE((examine() == Census{before.keys + 6, before.spaces + 6, 0, before.steps + 18}));
    EXPECT_EQ(ok("--home new keys list")["keys"].toArray().size(), 6);
    ok("--home new backup all-six");
}

TEST_F(Survival, setsADamagedHomeAsideAndGoesBackToTheLastGoodCopy) {
    const Census before = examine();
    const QByteArray sound = read("start/home.sqlite");
    for (const QByteArray& damaged :
         {QByteArray(), QByteArray("not a database, but long enough to be taken for one").repeated(9),
          sound.left(sound.size() / 2), sound.left(4096) + QByteArray(sound.size() - 4096, '\x5a')}) {
        reset();
        write("anna/home.sqlite", damaged);
        for (const char* line : {"space list", "space new Work", "me new Eve", "backup rescue"}) {
            EXPECT_TRUE(says(run(line).err, "stile-cli repair")) << line;
        }
        EXPECT_EQ(run("inspect garden.stile").status, 0);
        EXPECT_EQ(contentOf(ok("repair")["set_aside"].toString()), damaged);
        EXPECT_TRUE(examine() == before);
    }
    EXPECT_TRUE(ok("repair")["set_aside"].isUndefined());
}

TEST_F(Survival, restoresABackupWhenNoGoodCopyIsLeft) {
    const Census before = examine();
    ok("backup anna.backup");
    for (const char* file : {"anna/home.sqlite", "anna/last-good.sqlite", "anna/keys.vault"}) {
        write(file, QByteArray(5000, 'x'));
    }
    EXPECT_TRUE(says(run("repair").err, "--empty"));
    ok("repair --empty");
    ok("restore anna.backup");
    EXPECT_TRUE(examine() == before);
    EXPECT_EQ(QDir(path("anna")).entryList({"*damaged*"}).size(), 3);
}

TEST_F(Survival, refusesANewerHomeUntouched) {
    const QByteArray newer = asNewerHome(read("anna/home.sqlite"));
    write("anna/home.sqlite", newer);
    const QByteArray vault = read("anna/keys.vault");
    for (const char* line : {"space list", "me new Eve", "import garden.stile", "restore dora.backup", "repair"}) {
        const Ran ran = run(line);
        EXPECT_EQ(ran.status, 1) << line;
        EXPECT_TRUE(says(ran.err, "Update Stile")) << line;
    }
    EXPECT_EQ(read("anna/home.sqlite"), newer);
    EXPECT_EQ(read("anna/keys.vault"), vault);
}
