// What a folder shows, whose a file is, and what history keeps.

#include "choir.h"

using namespace stile;
using namespace stile::test;

using FolderSections = Choir;
using Conflicts = Choir;
using Shapes = Choir;
using Rights = Choir;
using Dates = Choir;
using Past = Choir;

TEST_F(FolderSections, showAsOneTreeInWhichTheOwnerKeepsTheName) {
    join(ben, Role::Contributor);
    join(cleo, Role::Contributor);
    ben.put({{"scores/Solo.pdf", "Ben's"}, {"scores/Duet.pdf", "duet"}});
    cleo.put("scores/Solo.pdf", "Cleo's");
    anna.put("scores/Solo.pdf", "Anna's");
    hand(cleo, anna);
    exchange(ben, anna);
    hand(anna, ben);
    const Tree all{{"scores/Duet.pdf", "duet"},
                   {"scores/Solo.pdf", "Anna's"},
                   {"scores/Solo (Ben).pdf", "Ben's"},
                   {"scores/Solo (Cleo).pdf", "Cleo's"}};
    EXPECT_EQ(anna.tree(), all);
    EXPECT_EQ(ben.tree(), all);
}

TEST_F(FolderSections, letAContributorChangeTheirOwnAndAnEditorAnyones) {
    anna.put("hers", "1");
    join(ben, Role::Contributor);
    ben.put({{"his", "1"}, {"hers", "by Ben"}});
    hand(ben, anna);
    EXPECT_EQ(reasonsIn(sent.report), (Reasons{{"hers", "not-allowed"}}));
    join(cleo, Role::Editor);
    cleo.put({{"his", "by Cleo"}, {"hers", "by Cleo too"}});
    hand(cleo, anna);
    EXPECT_EQ(anna.tree(), cleo.tree());
    const ListedFile his = must(listFiles(anna.session, space, {})).files.at(1);
    EXPECT_EQ(his.section, ben.key);
    EXPECT_EQ(his.writer, cleo.key);
}

TEST_F(FolderSections, keepARenamedFileWhoseItWas) {
    join(ben, Role::Contributor);
    ben.put("his", "1");
    hand(ben, anna);
    anna.rename("his", "sorted/his");
    hand(anna, ben);
    EXPECT_EQ(ben.tree(), (Tree{{"sorted/his", "1"}}));
    EXPECT_TRUE(ben.mayWrite("sorted/his"));
}

TEST_F(FolderSections, areShownOneAtATimeInAnOpenSpace) {
    space = ben.create("Square", NamespaceKind::Communal);
    must(addFolder(ben.session, space, pathText(ben.root), {}, {}));
    ben.put("page", "Ben's");
    ben.give(space, cleo.key, Role::Editor);
    hand(ben, cleo);
    cleo.put("reply", "Cleo's");
    hand(cleo, ben);
    const FileListing listing = must(listFiles(ben.session, space, {}));
    ASSERT_EQ(listing.files.size(), 2);
    EXPECT_EQ(listing.files[1].section, ben.key);
    EXPECT_EQ(ben.tree(), cleo.tree());
}

TEST_F(Conflicts, leaveBothVersionsUnderNamesThatEditingDoesNotSwap) {
    anna.put("Notes.txt", "first");
    join(ben, Role::Editor);
    ben.put("Notes.txt", "Ben 1");
    sync(ben);
    anna.put("Notes.txt", "Anna 1");
    exchange(anna, ben);
    EXPECT_EQ(anna.tree(), (Tree{{"Notes.txt", "Anna 1"}, {"Notes (Ben's version).txt", "Ben 1"}}));
    EXPECT_EQ(ben.tree(), anna.tree());

    ben.put("Notes (Ben's version).txt", "Ben 2");
    exchange(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"Notes.txt", "Anna 1"}, {"Notes (Ben's version).txt", "Ben 2"}}));
    for (const ListedFile& file : must(listFiles(anna.session, space, {})).files) {
        EXPECT_EQ(file.path, path("Notes.txt"));
    }

    anna.erase("Notes (Ben's version).txt");
    exchange(anna, ben);
    EXPECT_EQ(ben.tree(), (Tree{{"Notes.txt", "Anna 1"}}));
    EXPECT_TRUE(remembers(ben, "Ben 2"));
}

TEST_F(Conflicts, endWhenTheCopyIsRenamedOverTheOther) {
    anna.put("Notes.txt", "first");
    join(ben, Role::Editor);
    ben.put("Notes.txt", "Ben");
    sync(ben);
    anna.put("Notes.txt", "Anna");
    exchange(anna, ben);
    ben.rename("Notes (Ben's version).txt", "Notes.txt");
    exchange(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"Notes.txt", "Ben"}}));
    EXPECT_EQ(ben.tree(), anna.tree());
}

TEST_F(Conflicts, doNotAriseFromTheSameChange) {
    anna.put("Notes.txt", "first");
    join(ben, Role::Editor);
    ben.put("Notes.txt", "same");
    sync(ben);
    anna.put("Notes.txt", "same");
    exchange(anna, ben);
    ben.put("Notes.txt", "next");
    hand(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"Notes.txt", "next"}}));
}

TEST_F(Conflicts, letAChangeOutliveADeletionThatDidNotKnowOfIt) {
    anna.put("Notes.txt", "first");
    join(ben, Role::Editor);
    ben.put("Notes.txt", "changed");
    sync(ben);
    anna.erase("Notes.txt");
    exchange(anna, ben);
    EXPECT_EQ(anna.tree(), (Tree{{"Notes.txt", "changed"}}));
    EXPECT_EQ(ben.tree(), anna.tree());
    // Ben has shared it again, so that it is the newest for apps that know no notes.
    const ListedFile newest = must(fileHistory(anna.session, space, path("Notes.txt"), {})).at(0);
    EXPECT_FALSE(newest.deletion);
    EXPECT_EQ(newest.writer, ben.key);
}

TEST_F(Conflicts, letAFileAddedMeanwhileOutliveItsFolder) {
    anna.put({{"old/a", "a"}, {"old/b", "b"}});
    join(ben, Role::Editor);
    ben.put("old/new", "new");
    sync(ben);
    anna.erase("old");
    exchange(anna, ben);
    EXPECT_EQ(anna.tree(), (Tree{{"old/new", "new"}}));
    EXPECT_EQ(ben.tree(), anna.tree());
}

TEST_F(Shapes, emptyFilesAndFoldersComeAndGo) {
    const Tree all{{"empty", ""}, {"hollow/", ""}, {"deep/er/", ""}, {"full/a", "a"}};
    anna.put(all);
    join(ben, Role::Editor);
    EXPECT_EQ(ben.tree(), all);
    ben.erase("empty");
    ben.erase("hollow");
    ben.erase("full/a");
    ben.put("deep/er/file", "");
    hand(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"deep/er/file", ""}, {"full/", ""}}));
}

TEST_F(Shapes, aFileBecomesAFolderAndBack) {
    anna.put("a", "file");
    join(ben, Role::Editor);
    anna.erase("a");
    anna.put("a/c", "inside");
    hand(anna, ben);
    EXPECT_EQ(ben.tree(), (Tree{{"a/c", "inside"}}));
    ben.erase("a");
    ben.put("a", "file again");
    hand(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"a", "file again"}}));
}

TEST_F(Shapes, aNewFileIsSharedThoughAnotherHasItsPathUnderANumber) {
    anna.put("a", "first");
    join(ben, Role::Editor);
    ben.erase("a");
    ben.put("a/c", "inside");
    anna.put("a", "second");
    exchange(ben, anna);
    ASSERT_EQ(anna.tree(), (Tree{{"a (2)", "second"}, {"a/c", "inside"}}));
    anna.erase("a");
    anna.put("a", "third");
    hand(anna, ben);
    EXPECT_EQ(reasonsIn(sent.report), Reasons());
    EXPECT_EQ(ben.tree(), (Tree{{"a", "third"}, {"a (Anna's version)", "second"}}));
}

TEST_F(Rights, keepAViewersChangesOnTheirComputer) {
    anna.put({{"changed", "1"}, {"deleted", "2"}});
    join(ben, Role::Viewer);
    EXPECT_FALSE(ben.mayWrite("changed"));
    ben.put({{"changed", "mine"}, {"added", "mine too"}});
    ben.erase("deleted");
    const SyncReport report = sync(ben);
    EXPECT_EQ(report.shared, 0);
    EXPECT_EQ(reasonsIn(report),
              (Reasons{{"added", "not-allowed"}, {"changed", "not-allowed"}, {"deleted", "may-not-delete"}}));
    EXPECT_TRUE(says(report.remarks.at(0).reason(), "You may not edit here"));
    EXPECT_EQ(hand(ben, anna).received, 0);
    EXPECT_EQ(anna.tree(), (Tree{{"changed", "1"}, {"deleted", "2"}}));

    anna.put({{"changed", "3"}, {"added", "4"}});
    EXPECT_EQ(reasonsIn(hand(anna, ben)),
              (Reasons{{"added (my version)", "my-version"}, {"changed (my version)", "my-version"}}));
    EXPECT_EQ(ben.tree(), (Tree{{"added", "4"},
                                {"added (my version)", "mine too"},
                                {"changed", "3"},
                                {"changed (my version)", "mine"},
                                {"deleted", "2"}}));
}

TEST_F(Rights, keepAViewersVersionOfAFileThatIsDeleted) {
    anna.put("a", "1");
    join(ben, Role::Viewer);
    ben.put("a", "mine");
    anna.erase("a");
    hand(anna, ben);
    EXPECT_EQ(ben.tree(), (Tree{{"a (my version)", "mine"}}));
}

TEST_F(Rights, makeFilesWritableOnceTheyAreGiven) {
    anna.put("a", "1");
    join(ben, Role::Viewer);
    join(ben, Role::Editor);
    EXPECT_TRUE(ben.mayWrite("a"));
    EXPECT_EQ(sync(ben).shared, 0);
}

TEST_F(Dates, keepAChangeAfterMyEndUntilIHaveAccessAgain) {
    anna.put({{"a", "1"}, {"b", "2"}});
    Offer offer = must(offerFor(Role::Editor, space, {}));
    offer.until = Until::Time;
    offer.end = calendar.endOf({2027, 1, 10});
    anna.give(space, ben.key, offer);
    hand(anna, ben);
    passDays(10);
    ben.put("a", "late");
    const SyncReport report = sync(ben);
    EXPECT_EQ(report.shared, 0);
    EXPECT_EQ(reasonsIn(report), (Reasons{{"a", "out-of-date"}}));
    EXPECT_FALSE(ben.mayWrite("b"));

    anna.put("later", "3");
    hand(anna, ben);
    EXPECT_EQ(ben.tree(), (Tree{{"a", "late"}, {"b", "2"}}));

    const Timestamp invitedAgain = calendar.present();
    join(ben, Role::Editor);
    hand(ben, anna);
    EXPECT_EQ(anna.tree().at("a"), "late");
    EXPECT_GE(must(listFiles(anna.session, space, {})).files.at(0).time, invitedAgain);
}

TEST_F(Dates, putAVersionAfterTheOneThatItReplacesOnASlowClock) {
    join(ben, Role::Editor);
    pass(200);
    anna.put("a", "1");
    hand(anna, ben);
    pass(-100);
    ben.put("a", "2");
    hand(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"a", "2"}}));
    EXPECT_EQ(must(fileHistory(anna.session, space, path("a"), {})).at(0).writer, ben.key);
}

TEST_F(Dates, letAVersionThatIsDatedAheadWait) {
    join(ben, Role::Editor);
    const Forged ahead = version(ben, path("a"), "soon", [](Version& made) { made.time.micros += microsPerDay / 24; });
    take(anna, forgedBundle(ben, anna, {ahead}));
    EXPECT_EQ(anna.tree(), Tree());
    EXPECT_EQ(must(listFiles(anna.session, space, {})).ahead.size(), 1);
    pass(3600);
    EXPECT_EQ(sync(anna).received, 1);
    EXPECT_EQ(anna.tree(), (Tree{{"a", "soon"}}));
}

TEST_F(Past, isKeptForThirtyDays) {
    anna.put({{"a", "replaced"}, {"b", "deleted"}});
    join(ben, Role::Editor);
    ben.put("a", "new");
    ben.erase("b");
    hand(ben, anna);
    passDays(29);
    sync(anna);
    EXPECT_TRUE(remembers(anna, "replaced") && remembers(anna, "deleted"));
    passDays(2);
    sync(anna);
    EXPECT_FALSE(remembers(anna, "replaced") || remembers(anna, "deleted"));
    EXPECT_TRUE(fails(undoFile(anna.session, space, path("a"), {}), Cause::NothingToUndo));
    EXPECT_EQ(anna.tree(), (Tree{{"a", "new"}}));
}

TEST_F(Past, holdsNoSecondCopyOfACurrentFile) {
    anna.put({{"a", "a rare content"}, {"twin", "a rare content"}});
    join(ben, Role::Editor);
    EXPECT_EQ(ben.tree(), anna.tree());
    for (const Member* member : {&anna, &ben}) {
        for (const auto& [name, content] : treeAt(member->stores())) {
            EXPECT_EQ(content.find("a rare content"), std::string::npos) << name;
        }
    }
}

TEST_F(Past, staysInTheFolderWhileTheNewContentIsMissing) {
    anna.put("a", "old");
    join(ben, Role::Editor);
    join(cleo, Role::Editor);
    anna.put({{"a", "new"}, {"b", "added"}});
    const QByteArray whole = bundle(anna, ben.key);
    const std::vector<Forged> bare =
        must(readingFolder(anna.session, space, {}, [](SpaceFolder& folder, const SpaceView&) {
            std::vector<Forged> all;
            for (VersionIndex index = 0; index < folder.store.versions().all.size(); ++index) {
                const Version& each = folder.version(index);
                all.push_back(
                    {{each, folder.store.signaturesOf(index)}, folder.store.versions().chains[each.chain], {}});
            }
            return Outcome<std::vector<Forged>>(all);
        }));
    take(ben, forgedBundle(anna, ben, bare));
    EXPECT_EQ(ben.tree(), (Tree{{"a", "old"}}));
    EXPECT_EQ(std::ranges::count(must(listFiles(ben.session, space, {})).files, false, &ListedFile::here), 2);
    EXPECT_EQ(hand(ben, anna).received, 0);
    hand(anna, ben);
    EXPECT_EQ(sent.files, 2);
    EXPECT_EQ(ben.tree(), (Tree{{"a", "new"}, {"b", "added"}}));
    EXPECT_EQ(take(ben, whole).received, 0);
}

TEST_F(Past, ofOneFileComesBackForEveryone) {
    anna.put("a", "good");
    join(ben, Role::Editor);
    ben.put("a", "bad");
    hand(ben, anna);
    EXPECT_EQ(must(undoFile(anna.session, space, path("a"), {})).restored, 1);
    hand(anna, ben);
    EXPECT_EQ(ben.tree(), (Tree{{"a", "good"}}));
    EXPECT_TRUE(remembers(anna, "bad"));
}

TEST_F(Past, cannotBeBroughtBackByAViewer) {
    anna.put("a", "1");
    join(ben, Role::Viewer);
    anna.put("a", "2");
    hand(anna, ben);
    EXPECT_FALSE(undoFile(ben.session, space, path("a"), {}));
    EXPECT_EQ(ben.tree(), (Tree{{"a", "2"}}));
}

TEST_F(Past, ofOnePersonIsUndoneSinceADayUnlessAnotherChangedItAfterwards) {
    anna.put({{"changed", "1"}, {"deleted", "2"}, {"renamed", "3"}, {"mended", "4"}, {"early", "5"}});
    join(ben, Role::Editor);
    ben.put("early", "welcome");
    hand(ben, anna);
    passDays(2);
    const Timestamp since = calendar.startOf(calendar.today());
    ben.put({{"changed", "bad"}, {"added", "bad too"}, {"mended", "worse"}});
    ben.erase("deleted");
    ben.rename("renamed", "elsewhere/x");
    sync(ben);
    ben.put("changed", "bad again");
    hand(ben, anna);
    anna.put("mended", "by hand");
    sync(anna);
    const Undone preview = must(previewUndoPerson(anna.session, space, ben.key, since, {}));
    const Undone undone = must(undoPerson(anna.session, space, ben.key, since, {}));
    EXPECT_EQ(std::pair(undone.restored, undone.removed), std::pair(std::int64_t{3}, std::int64_t{2}));
    EXPECT_EQ(std::pair(preview.restored, preview.removed), std::pair(undone.restored, undone.removed));
    hand(anna, ben);
    EXPECT_EQ(
        ben.tree(),
        (Tree{{"changed", "1"}, {"deleted", "2"}, {"renamed", "3"}, {"mended", "by hand"}, {"early", "welcome"}}));
    EXPECT_EQ(anna.tree(), ben.tree());
}
