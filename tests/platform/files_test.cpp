#include "platform/file_lock.h"
#include "platform/files.h"
#include "platform/files_in_use.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/user.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <thread>

using namespace stile;
using namespace stile::test;

namespace {

struct Files : testing::Test {
    [[nodiscard]] QString at(const QString& name) const { return QDir(folder.path()).canonicalPath() + '/' + name; }

    QTemporaryDir folder;
};

} // namespace

TEST_F(Files, areReplacedWhollyOrNotAtAll) {
    must(saveFile(at("a"), Privacy::OwnerOnly, "first"));
    EXPECT_TRUE(isPrivate(at("a")));
    const auto halfWay = [](QIODevice& file) -> Outcome<> {
        file.write("sec");
        return Cause::Cancelled;
    };
    EXPECT_TRUE(fails(saveFile(at("a"), Privacy::Ordinary, halfWay), Cause::Cancelled));
    EXPECT_EQ(contentOf(at("a")), "first");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"a"});
}

TEST_F(Files, reportAFullDeviceAndAMissingFolder) {
    EXPECT_TRUE(fails(saveFile("/dev/full", Privacy::Ordinary, "x"), Cause::CannotWrite, "No space left"));
    EXPECT_TRUE(fails(saveFile(at("none/a"), Privacy::Ordinary, "x"), Cause::CannotWrite));
}

TEST_F(Files, getAPrivateFolderWithItsParents) {
    must(makePrivateFolder(at("a/b")));
    EXPECT_TRUE(isPrivate(at("a/b")));
    putFile(at("c"), "x");
    EXPECT_TRUE(fails(makePrivateFolder(at("c")), Cause::CannotWrite));
}

TEST_F(Files, resolveThroughLinksAsTheSystemDoes) {
    QDir().mkpath(at("deep/er"));
    QFile::link("deep/er", at("short"));
    QFile::link("short/new", at("dangling"));
    EXPECT_EQ(resolvedPath(at("short/../a")), at("deep/a"));
    EXPECT_EQ(resolvedPath(at("dangling")), at("deep/er/new"));
}

TEST_F(Files, haveOneLockHolderAtATime) {
    FileLock held = must(lockFile(at("a.lock")));
    EXPECT_TRUE(fails(lockFile(at("a.lock")), Cause::HomeBusy));
    held.reset();
    EXPECT_TRUE(lockFile(at("a.lock")));
}

TEST_F(Files, areInUseOnlyForTheWorkThatNotedThem) {
    putFile(at("a"), "x");
    putFile(at("b"), "x");
    QFile::link("a", at("alias"));
    {
        const FilesInUse inputs;
        FilesInUse::note(at("a"));
        EXPECT_TRUE(FilesInUse::includes(at("alias")));
        EXPECT_FALSE(FilesInUse::includes(at("b")));
        std::jthread([&] { EXPECT_FALSE(FilesInUse::includes(at("a"))); }).join();
    }
    EXPECT_FALSE(FilesInUse::includes(at("a")));
}

// Whatever goes to a place that the user named must go through `saveOutput`. A file joins this list only if it writes
// into a home or a scratch folder alone.
TEST(Sources, writeFilesOnlyThroughTheGuardOrIntoStilesOwnPlaces) {
    static const QRegularExpression writing(
        R"(\b(saveFile|replaceFile|fopen|mkstemp)\(|QSaveFile|ofstream|O_CREAT|QFile::(copy|rename)\()"
        R"(|(?s:QFile\b[^:>].*(WriteOnly|ReadWrite|::Append)))");
    QStringList writers;
    for (const char* layer : {"/app", "/cli", "/core", "/ui"}) {
        for (QDirIterator files(STILE_SOURCE_DIR + QString(layer), {"*.cpp"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            if (QString::fromUtf8(contentOf(files.next())).contains(writing)) {
                writers << files.fileName();
            }
        }
    }
    writers.sort();
    EXPECT_EQ(writers.join(' '),
              "autostart.cpp backup.cpp backup_ledger.cpp data_folder.cpp diagnostic_log.cpp disk.cpp file_lock.cpp "
              "file_store.cpp files.cpp folder.cpp heic.cpp home.cpp output.cpp tray.cpp vault.cpp");
}
