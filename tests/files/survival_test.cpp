// The real program is killed or starved of disk at each write of an import, those of its databases included.

#include "choir.h"
#include "support/shell.h"

using namespace stile;
using namespace stile::test;

namespace {

struct RealImport : Ensemble, testing::TestWithParam<const char*> {
    /// The program goes by the real date.
    RealImport() : Ensemble(QDateTime::currentDateTimeUtc().addSecs(-60)) {
        anna.put({{"changed", "old"}, {"gone/deleted", "deleted"}});
        join(ben, Role::Editor);
        anna.erase("gone");
        anna.put({{"changed", "new"}, {"new/added", "added"}});
        shell.write("bundle", bundle(anna, ben.key));
        fs::copy(ben.root, spare / "folder", fs::copy_options::recursive);
        fs::copy(ben.folder.filePath("home").toStdString(), spare / "start", fs::copy_options::recursive);
        shell.environment.insert("LD_PRELOAD", "libfailing_disk.so " + shell.environment.value("LD_PRELOAD"));
    }

    void reset() const {
        for (const auto& [from, to] : {std::pair(spare / "folder", fs::path(ben.root)), {spare / "start", home}}) {
            fs::remove_all(to);
            fs::copy(from, to, fs::copy_options::recursive);
        }
        ben.put("his", "Ben's");
    }

    Shell shell;
    fs::path spare = diskPath(cleo.folder.path());
    fs::path home = diskPath(shell.path("anna"));
};

} // namespace

TEST_P(RealImport, losesNothingAndSharesNothingFalse) {
    reset();
    const int steps = shell.ok("import bundle").err.section("disk steps: ", 1).trimmed().toInt();
    EXPECT_GT(steps, 20);
    RecordProperty("steps", steps);
    const Tree all{{"changed", "new"}, {"new/added", "added"}, {"his", "Ben's"}};
    for (int step = 1; step <= steps; ++step) {
        SCOPED_TRACE(step);
        reset();
        shell.environment.insert(GetParam(), QString::number(step));
        const Ran ran = shell.run("import bundle");
        ASSERT_TRUE(QByteArray(GetParam()) == "DISK_KILL_AT" ? ran.status == -1 : ran.status >= 0) << ran.status;

        Session session(pathText(home.native()));
        session.vault().offer(Passphrase(User::passphrase));
        must(syncSpace(session, space, {}, {}));
        must(acceptBundle(session, {must(Source::file(shell.path("bundle")))}, {}, {}));
        ASSERT_EQ(ben.tree(), all);
        const std::vector<ListedFile> versions = must(fileHistory(session, space, {}, {}));
        ASSERT_EQ(std::ranges::count(versions, ben.key, &ListedFile::writer), 1);
        ASSERT_TRUE(std::ranges::all_of(versions, &ListedFile::here));
    }
}

INSTANTIATE_TEST_SUITE_P(Struck, RealImport, testing::Values("DISK_KILL_AT", "DISK_FULL_FROM"),
                         [](const auto& each) { return each.param; });
