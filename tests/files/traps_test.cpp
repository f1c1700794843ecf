// What went wrong for the users of other programs that keep folders alike.

#include "choir.h"

#include <QFile>
#include <QRegularExpression>
#include <QScopeGuard>
#include <fstream>

using namespace stile;
using namespace stile::test;

using Marker = Choir;
using Names = Choir;
using Changes = Choir;
using Outside = Choir;
using Limits = Choir;

namespace {

Tree manyFiles() {
    Tree all;
    for (const std::string name : {"a", "b", "c", "d", "e", "f"}) {
        all["all/" + name] = name;
    }
    return all;
}

Path pathFrom(const std::vector<std::string>& components) {
    return *Path().appended(std::vector<std::string_view>(components.begin(), components.end()));
}

} // namespace

TEST_F(Marker, pausesAFolderThatIsGoneOrEmptyAndKnowsItElsewhere) {
    anna.put("a", "1");
    join(ben, Role::Editor);
    const std::string elsewhere = anna.root + " renamed";
    fs::rename(anna.root, elsewhere);
    EXPECT_TRUE(fails(syncSpace(anna.session, space, {}, {}), Cause::FolderGone));
    fs::create_directory(anna.root);
    EXPECT_TRUE(fails(syncSpace(anna.session, space, {}, {}), Cause::FolderGone));
    EXPECT_FALSE(must(listFiles(anna.session, space, {})).folderIsThere);
    must(addFolder(anna.session, space, pathText(elsewhere), {}, {}));
    EXPECT_EQ(hand(anna, ben).received, 0);
    EXPECT_EQ(sent.report.shared, 0);
}

TEST_F(Marker, takesAnotherFolderAsLackingTheFilesAndNotAsTheirDeletion) {
    anna.put("a", "1");
    join(ben, Role::Editor);
    fs::remove_all(anna.root);
    must(addFolder(anna.session, space, pathText(anna.root), {}, {}));
    exchange(anna, ben);
    EXPECT_EQ(anna.tree(), (Tree{{"a", "1"}}));
    EXPECT_EQ(ben.tree(), anna.tree());
}

TEST_F(Marker, isNotFollowedIfItIsALink) {
    const fs::path marker = fs::directory_iterator(anna.root)->path();
    fs::remove(marker);
    cleo.put("precious", "1");
    fs::create_directory_symlink(cleo.root, marker);
    EXPECT_TRUE(fails(syncSpace(anna.session, space, {}, {}), Cause::FolderGone));
    EXPECT_EQ(cleo.tree().size(), 1);
}

TEST_F(Marker, asksBeforeMostFilesAreDeletedForEveryone) {
    anna.put(manyFiles());
    join(ben, Role::Editor);
    anna.erase("all");
    hand(anna, ben);
    EXPECT_EQ(sent.report.heldDeletions(), 6);
    EXPECT_EQ(ben.tree(), manyFiles());

    sync(anna, MassDeletion::BringBack);
    exchange(anna, ben);
    EXPECT_EQ(anna.tree(), manyFiles());

    anna.erase("all");
    EXPECT_EQ(sync(anna, MassDeletion::Share).shared, 6);
    hand(anna, ben);
    EXPECT_EQ(ben.tree(), Tree());
    EXPECT_TRUE(remembers(ben, "f"));
}

TEST_F(Marker, doesNotAskAboutFilesThatWereOnlyMoved) {
    anna.put(manyFiles());
    join(ben, Role::Editor);
    anna.rename("all", "moved");
    hand(anna, ben);
    EXPECT_EQ(sent.report.heldDeletions(), 0);
    EXPECT_EQ(ben.tree(), anna.tree());
}

TEST_F(Marker, takesNoUnreadableFolderForADeletion) {
    anna.put("closed/a", "1");
    sync(anna);
    anna.drive.allows = [](Drive::Call, const std::string& where) { return !where.ends_with("closed/"); };
    const SyncReport report = sync(anna);
    EXPECT_EQ(report.shared, 0);
    EXPECT_EQ(reasonsIn(report), (Reasons{{"closed", "unreadable"}}));
}

TEST_F(Names, surviveARenameOfTheCaseAlone) {
    ben.drive.ignoresCase = true;
    anna.put({{"test", "1"}, {"docs/a", "2"}});
    join(ben, Role::Editor);
    anna.rename("test", "Test");
    anna.rename("docs", "Docs");
    hand(anna, ben);
    EXPECT_EQ(ben.tree(), (Tree{{"Test", "1"}, {"Docs/a", "2"}}));
    ben.rename("Test", "TEST");
    ben.rename("Docs", "DOCS");
    exchange(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"TEST", "1"}, {"DOCS/a", "2"}}));
    EXPECT_EQ(ben.tree(), anna.tree());
}

TEST_F(Names, thatADiskCannotTellApartGetDistinctOnes) {
    ben.drive.ignoresCase = true;
    anna.put({{"Test", "upper"}, {"test", "lower"}, {"Dir/a", "1"}, {"dir/a", "2"}});
    join(ben, Role::Editor);
    EXPECT_EQ(ben.tree(), (Tree{{"Test", "upper"}, {"test (2)", "lower"}, {"Dir/a", "1"}, {"dir (2)/a", "2"}}));
    ben.put({{"test (2)", "changed"}, {"dir (2)/b", "3"}});
    hand(ben, anna);
    EXPECT_EQ(anna.tree(),
              (Tree{{"Test", "upper"}, {"test", "changed"}, {"Dir/a", "1"}, {"dir/a", "2"}, {"dir/b", "3"}}));
}

TEST_F(Names, stayPutInAFolderThatCouldNotChangeItsCase) {
    ben.drive.ignoresCase = true;
    anna.put("docs/a", "1");
    join(ben, Role::Editor);
    ben.put("docs/.DS_Store", "litter");
    anna.rename("docs", "Docs");
    hand(anna, ben);
    anna.put("other", "2");
    EXPECT_EQ(hand(anna, ben).received, 1);
    EXPECT_EQ(sync(ben).shared, 0);
}

TEST_F(Names, areSharedComposedAndMapBackToTheSameFile) {
    anna.put("Cafe\u0301/Ba\u0308ume", "1");
    join(ben, Role::Editor);
    EXPECT_EQ(ben.tree(), (Tree{{"Caf\u00e9/B\u00e4ume", "1"}}));
    ben.put({{"Caf\u00e9/B\u00e4ume", "2"}, {"Caf\u00e9/new", "3"}});
    hand(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"Cafe\u0301/Ba\u0308ume", "2"}, {"Cafe\u0301/new", "3"}}));
    EXPECT_EQ(sync(anna).shared, 0);
}

TEST_F(Names, thatDifferOnlyInComposingAreNotSharedTwice) {
    anna.put({{"e\u0301", "1"}, {"\u00e9", "2"}});
    EXPECT_EQ(reasonsIn(sync(anna)), (Reasons{{"\u00e9", "name-taken"}}));
    EXPECT_EQ(anna.tree().size(), 2);
}

TEST_F(Changes, ofTheSameSizeAndDateAreNoticed) {
    anna.put("a", "one");
    join(ben, Role::Editor);
    const auto dated = fs::last_write_time(ben.at("a"));
    ben.put("a", "two");
    fs::last_write_time(ben.at("a"), dated);
    hand(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"a", "two"}}));
}

TEST_F(Changes, withinOneTickOfACoarseClockAreNoticed) {
    anna.drive.coarse = true;
    for (const char* content : {"one", "two", "six"}) {
        anna.put("a", content);
        EXPECT_EQ(sync(anna).shared, 1);
    }
}

TEST_F(Changes, waitWhileTheFileIsBeingWritten) {
    std::ofstream open(anna.at("a"));
    open << "half" << std::flush;
    EXPECT_EQ(reasonsIn(sync(anna)), (Reasons{{"a", "being-written"}}));
    open.close();
    const SyncChoices unasked{{.quiet = std::chrono::hours(1)}};
    EXPECT_EQ(reasonsIn(must(syncSpace(anna.session, space, unasked, {}))), (Reasons{{"a", "being-written"}}));
    EXPECT_EQ(sync(anna).shared, 1);
}

TEST_F(Changes, byOthersWaitWhileTheFileIsOpenHere) {
    anna.put("a.docx", "1");
    join(ben, Role::Editor);
    anna.put("a.docx", "2");
    std::ofstream open(ben.at("a.docx"), std::ios::app);
    EXPECT_EQ(reasonsIn(hand(anna, ben)), (Reasons{{"a.docx", "blocked"}}));
    EXPECT_EQ(ben.tree(), (Tree{{"a.docx", "1"}}));
    open.close();
    EXPECT_EQ(reasonsIn(sync(ben)), Reasons());
    EXPECT_EQ(ben.tree(), (Tree{{"a.docx", "2"}}));
}

TEST_F(Changes, savedWhileANewVersionArrivesAreKept) {
    anna.put("a", "1");
    join(ben, Role::Editor);
    anna.put("a", "Anna's");
    bool saved = false;
    ben.drive.allows = [&](Drive::Call call, const std::string& where) {
        if (call == Drive::Call::Change && where.ends_with(digestOfText("1").hex()) && !std::exchange(saved, true)) {
            ben.put("a", "at the last moment");
        }
        return true;
    };
    hand(anna, ben);
    ASSERT_TRUE(saved);
    exchange(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"a", "at the last moment"}, {"a (Anna's version)", "Anna's"}}));
}

TEST_F(Changes, toLockFilesHiddenFilesAndLinksAreNotShared) {
    anna.put({{"a", "1"}, {"~$a.docx", "x"}, {".~lock.a.odt#", "x"}, {"a.tmp", "x"}, {"a~", "x"}, {"Thumbs.db", "x"}});
    anna.put({{".git/config", "x"}, {".env", "x"}});
    cleo.put("secret", "x");
    fs::create_symlink(cleo.at("secret"), anna.at("link"));
    fs::create_directory_symlink(cleo.root, anna.at("linked"));
    join(ben, Role::Editor);
    EXPECT_EQ(ben.tree(), (Tree{{"a", "1"}}));
    EXPECT_EQ(reasonsIn(sent.report),
              (Reasons{{".env", "hidden"}, {".git", "hidden"}, {"link", "link"}, {"linked", "link"}}));
}

TEST_F(Outside, isNotReachedByAnyName) {
    join(ben, Role::Editor);
    const std::vector<std::vector<std::string>> hostile{{},
                                                        {"..", "..", "escape"},
                                                        {".."},
                                                        {".", "x"},
                                                        {"x/y"},
                                                        {"/tmp/x"},
                                                        {"..\\x"},
                                                        {"a"},
                                                        {"a", "c"},
                                                        {"", ""},
                                                        {"CON"},
                                                        {"nul.txt"},
                                                        {"com1", "x"},
                                                        {".bashrc"},
                                                        {".git", "hooks", "pre-commit"},
                                                        {std::string("zero\0byte", 9)},
                                                        {"line\nbreak\x1b[2J"},
                                                        {"turn\xe2\x80\xaegpj.exe"},
                                                        {std::string(300, 'x')},
                                                        {std::string(299, 'x') + 'y'},
                                                        {"\xff\xfe", "e\xcc\x81\xff"},
                                                        {"\xff\xcc\x87", "first"}};
    std::vector<Forged> versions;
    versions.reserve(hostile.size());
    std::set<std::string> contents;
    for (const auto& components : hostile) {
        versions.push_back(version(ben, pathFrom(components), *contents.insert(std::to_string(contents.size())).first));
    }
    EXPECT_EQ(reasonsIn(take(anna, forgedBundle(ben, anna, versions))), Reasons());
    contents.insert("later");
    const Forged later = version(ben, pathFrom({"\xff\xcc\x87", "second"}), "later");
    EXPECT_EQ(reasonsIn(take(anna, forgedBundle(ben, anna, {later}))), Reasons());

    static const QRegularExpression harmful(R"((^|/)(\.|(con|nul|com1)(\.|/|$))|[\x00-\x1f\\\x{202e}])",
                                            QRegularExpression::CaseInsensitiveOption);
    for (const auto& [name, content] : anna.tree()) {
        EXPECT_EQ(contents.erase(content), 1) << name;
        EXPECT_FALSE(pathText(name).contains(harmful)) << name;
        EXPECT_TRUE(QByteArray::fromStdString(name).isValidUtf8()) << name;
        EXPECT_EQ(fs::status(anna.at(name)).permissions() & fs::perms::owner_exec, fs::perms::none) << name;
    }
    EXPECT_EQ(contents, std::set<std::string>());
    EXPECT_EQ(sync(anna).shared, 0);
}

TEST_F(Outside, isNotReachedThroughALink) {
    anna.put({{"was/hollow/", ""}, {"was/a", "1"}});
    join(ben, Role::Editor);
    const Tree outside{{"hollow/", ""}, {"a", "1"}, {"target", "untouched"}};
    cleo.put(outside);
    ben.erase("was");
    for (const char* name : {"was", "new"}) {
        fs::create_directory_symlink(cleo.root, ben.at(name));
    }
    fs::create_symlink(cleo.at("target"), ben.at("file"));
    anna.erase("was");
    anna.put({{"new/hollow/x", "2"}, {"file", "3"}});
    const SyncReport report = hand(anna, ben);
    EXPECT_EQ(cleo.tree(), outside);
    EXPECT_EQ(report.shared, 0);
    EXPECT_EQ(reasonsIn(report).at("new/hollow/x"), "blocked");
}

TEST_F(Outside, getsNoProgramThatCanBeRun) {
    anna.put("run.sh", "#!/bin/sh");
    fs::permissions(anna.at("run.sh"), fs::perms::owner_all);
    join(ben, Role::Editor);
    ben.rename("run.sh", "other.sh");
    hand(ben, anna);
    for (const Member* member : {&anna, &ben}) {
        EXPECT_EQ(fs::status(member->at("other.sh")).permissions() & fs::perms::owner_exec, fs::perms::none);
    }
}

TEST_F(Limits, refuseAFolderThatHoldsTheHomeAnotherSpaceOrAllPersonalFiles) {
    const QByteArray before = qgetenv("HOME");
    const auto restore = qScopeGuard([&] { qputenv("HOME", before); });
    cleo.put("user/Documents/a", "1");
    qputenv("HOME", cleo.at("user").c_str());
    fs::create_directory_symlink(anna.root, cleo.at("link"));
    const NamespaceId other = anna.create("Other");
    const auto add = [&](const std::string& folder) {
        return addFolder(anna.session, other, pathText(folder), {}, {});
    };
    EXPECT_TRUE(fails(add(diskPath(anna.folder.path())), Cause::BadSpaceFolder, "its own records"));
    EXPECT_TRUE(fails(add(anna.stores() / "inside"), Cause::BadSpaceFolder, "its own records"));
    EXPECT_TRUE(fails(add(anna.at("inside")), Cause::BadSpaceFolder, "Choir"));
    EXPECT_TRUE(fails(add(cleo.at("link/inside")), Cause::BadSpaceFolder, "Choir"));
    EXPECT_TRUE(fails(add(cleo.at("user")), Cause::BadSpaceFolder, "personal files"));
    EXPECT_TRUE(fails(add(cleo.root), Cause::BadSpaceFolder, "personal files"));
    EXPECT_TRUE(fails(add(cleo.at("user/Documents/a")), Cause::BadSpaceFolder, "not a folder"));
    EXPECT_EQ(anna.tree(), Tree());
    EXPECT_TRUE(add(cleo.at("user/Documents")));
    EXPECT_TRUE(fails(add(cleo.at("second")), Cause::HasFolder));
}

TEST_F(Limits, refuseAFileBeyondThemWithoutReadingIt) {
    static_assert(mostFiles > 1'000'000 && largestFile > 100'000'000'000);
    anna.put("huge", "");
    fs::resize_file(anna.at("huge"), largestFile + 1);
    anna.drive.allows = [](Drive::Call, const std::string& where) { return !where.ends_with("huge"); };
    EXPECT_EQ(reasonsIn(sync(anna)), (Reasons{{"huge", "too-large"}}));
    anna.erase("huge");

    join(ben, Role::Editor);
    const Forged claim = version(ben, path("huge"), "x", [](Version& made) { made.size = largestFile + 1; });
    EXPECT_EQ(take(anna, forgedBundle(ben, anna, {claim})).refused.first.at(0).second.cause, Cause::PastFileLimits);
}

TEST_F(Limits, leaveNothingBehindOfAPathThatIsTooDeepForTheDisk) {
    join(ben, Role::Editor);
    const Forged deep = version(ben, pathFrom(std::vector(30, std::string(100, '\1'))), "deep");
    EXPECT_EQ(take(anna, forgedBundle(ben, anna, {deep})).remarks.at(0).keyword(), "blocked");
    EXPECT_EQ(std::distance(fs::directory_iterator(anna.root), {}), 1);
}

TEST_F(Limits, refuseWhatThereIsNoRoomForBeforeAnythingIsWritten) {
    anna.put("a", "old");
    join(ben, Role::Editor);
    anna.erase("a");
    anna.put("b", std::string(50'000, 'b'));
    const QByteArray file = bundle(anna, ben.key);
    ben.drive.freeBytes = anna.drive.freeBytes = 40'000;
    EXPECT_TRUE(fails(tryToTake(ben, file), Cause::NoRoom));
    EXPECT_EQ(sync(ben).received, 0);
    EXPECT_EQ(ben.tree(), (Tree{{"a", "old"}}));
    const QString out = anna.folder.filePath("out");
    EXPECT_TRUE(fails(sendFiles(anna.session, space, ben.key, out, {}), Cause::NoRoom));
    EXPECT_TRUE(fails(exportDrop(anna.session, space, out, {}), Cause::NoRoom));
    EXPECT_FALSE(QFile::exists(out));
    ben.drive.freeBytes = 100'000;
    take(ben, file);
    EXPECT_EQ(ben.tree(), anna.tree());
}
