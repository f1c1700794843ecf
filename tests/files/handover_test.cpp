// Bundles for tickets, after a move, for a new key and for a home from a backup.

#include "choir.h"
#include "support/disk.h"

using namespace stile;
using namespace stile::test;

using Bundles = Choir;
using Moves = Choir;
using OtherKeys = Choir;

TEST_F(Bundles, sayWhatTheyWouldDoBeforeAnythingIsStored) {
    anna.put({{"changed", "1"}, {"deleted", "2"}, {"same", "3"}});
    join(ben, Role::Editor);
    const Tree before = ben.tree();
    anna.put({{"changed", "4"}, {"added", "5"}});
    anna.erase("deleted");
    const Review seen = ben.open(bundle(anna, ben.key)).at(0);
    ASSERT_TRUE(seen.files);
    EXPECT_EQ(seen.files->added.count, 1);
    EXPECT_TRUE(says(seen.files->added.names, "added"));
    EXPECT_TRUE(says(seen.files->changed.names, "changed"));
    EXPECT_TRUE(says(seen.files->deleted.names, "deleted"));
    EXPECT_EQ(sync(ben).received, 0);
    EXPECT_EQ(ben.tree(), before);
    EXPECT_EQ(must(accept(ben.session, seen, {}, {})).files.value().received, 3);
}

TEST_F(Bundles, carryFilesOfSeveralPiecesAndPacks) {
    const Bytes noise = Dice(1).bytes(1000);
    std::string large;
    while (large.size() < packSize + 300'000) {
        large += std::to_string(large.size()).append(willow::textOf(noise));
    }
    anna.put({{"a", "small"}, {"large", large}, {"piece", large.substr(0, 1 << 18)}});
    join(ben, Role::Viewer);
    EXPECT_TRUE(ben.tree() == anna.tree());
}

TEST_F(Bundles, holdATicketAndItsFilesInOne) {
    anna.put({{"scores/a", "1"}, {"accounts/b", "2"}});
    const QString file = anna.folder.filePath("ticket.stile");
    must(sendFilesWith(anna.session, anna.give(space, {}, Role::Contributor, "scores"), file, {}));
    EXPECT_TRUE(isPrivate(file));
    must(accept(ben.session, ben.open(contentOf(file)).at(0), {.folder = pathText(ben.root)}, {}));
    EXPECT_EQ(ben.tree(), (Tree{{"scores/a", "1"}}));
    ben.put("scores/c", "3");
    hand(ben, anna);
    EXPECT_EQ(anna.tree().at("scores/c"), "3");
    anna.put("scores/a", "4");
    hand(anna, ben);
    EXPECT_EQ(ben.tree().at("scores/a"), "4");
}

TEST_F(Bundles, reachATicketThatHasNotBeenAnswered) {
    const Parcel ticket = anna.give(space, {}, Role::Viewer);
    anna.put("a", "1");
    const QByteArray second = bundle(anna, ticket.envelope.capabilities.at(0).receiver());
    EXPECT_TRUE(sent.needsTicket);
    EXPECT_TRUE(fails(tryToTake(ben, second), Cause::BundleForAnother));
    ben.take(ticket);
    take(ben, second);
    EXPECT_EQ(ben.tree(), (Tree{{"a", "1"}}));
}

TEST_F(Bundles, leaveOutWhatTheirReaderHasSaidThatTheyHold) {
    anna.put({{"a", "1"}, {"b", "2"}});
    join(ben, Role::Viewer);
    bundle(anna, ben.key);
    EXPECT_EQ(sent.files, 2);
    hand(ben, anna);
    EXPECT_EQ(sent.files, 0);
    anna.put("c", "3");
    bundle(anna, ben.key);
    // That one was lost.
    anna.put("d", "4");
    hand(anna, ben);
    EXPECT_EQ(sent.files, 2);
    EXPECT_EQ(ben.tree(), anna.tree());
}

TEST_F(Bundles, changeNothingWhenTheyComeAgainOrLate) {
    anna.put({{"a", "1"}, {"b", "2"}});
    join(ben, Role::Editor);
    const QByteArray early = bundle(anna, ben.key);
    anna.put("a", "3");
    anna.erase("b");
    hand(anna, ben);
    EXPECT_EQ(take(ben, early).received, 0);
    EXPECT_EQ(ben.tree(), (Tree{{"a", "3"}}));
}

TEST_F(Bundles, areNotWrittenIntoTheSharedFolder) {
    join(ben, Role::Viewer);
    EXPECT_TRUE(fails(sendFiles(anna.session, space, ben.key, pathText(anna.root + "/x"), {}), Cause::CannotWrite));
    EXPECT_EQ(anna.tree(), Tree());
}

TEST_F(Moves, carryTheFilesKeepTheFolderAndShutOutWhoIsLeftBehind) {
    anna.put("hers", "1");
    join(ben, Role::Editor);
    join(cleo, Role::Contributor);
    ben.put("his", "2");
    hand(ben, anna);
    cleo.put("unsent", "3");
    sync(cleo);
    ben.put("hers", "spoilt");
    const QByteArray late = bundle(ben, anna.key);

    moveWithout({ben.key});
    EXPECT_TRUE(fails(tryToTake(anna, late), Cause::BundleRetired));
    EXPECT_TRUE(fails(sendFiles(anna.session, space, ben.key, anna.folder.filePath("x"), {}), Cause::NotAReader));
    exchange(cleo, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"hers", "1"}, {"his", "2"}, {"unsent", "3"}}));
    EXPECT_EQ(cleo.tree(), anna.tree());
    EXPECT_TRUE(cleo.mayWrite("unsent"));
    EXPECT_EQ(must(listFiles(anna.session, space, {})).files.at(1).writer, ben.key);
}

TEST_F(Moves, leaveTheCopiesTheirWritersNames) {
    const std::array names{"a", "b", "c", "d", "e", "f", "g", "h"};
    const auto change = [&](Member& who) {
        for (const char* name : names) {
            who.put(name, who.name.toStdString());
        }
        sync(who);
    };
    change(anna);
    join(ben, Role::Editor);
    join(cleo, Role::Editor);
    change(ben);
    change(cleo);
    hand(ben, anna);
    hand(cleo, anna);
    const Tree before = anna.tree();
    ASSERT_TRUE(before.contains("a (Ben's version)"));
    moveWithout({});
    EXPECT_EQ(anna.tree(), before);
}

TEST_F(OtherKeys, goOnWithTheFilesOfTheOneThatTheyReplace) {
    anna.put("hers", "1");
    join(ben, Role::Contributor);
    ben.put("his", "2");
    hand(ben, anna);
    replaceKeyOf(ben);
    ben.put({{"his", "3"}, {"new", "4"}});
    anna.put("hers", "5");
    exchange(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"hers", "5"}, {"his", "3"}, {"new", "4"}}));
    EXPECT_EQ(ben.tree(), anna.tree());
}

TEST_F(OtherKeys, fromABackupGetTheFilesBackAndDeleteNothing) {
    anna.put("a", "a rare content");
    join(ben, Role::Editor);
    Member restored("", calendar);
    everyone.push_back(&restored);
    anna.backUpInto(restored.session);
    restored.key = anna.key;
    EXPECT_FALSE(fs::exists(restored.stores()));
    ben.put("b", "later");
    exchange(ben, anna);

    must(addFolder(restored.session, space, pathText(restored.root), {}, {}));
    exchange(restored, ben);
    EXPECT_EQ(restored.tree(), (Tree{{"a", "a rare content"}, {"b", "later"}}));
    EXPECT_EQ(ben.tree(), restored.tree());
}

TEST_F(OtherKeys, fromABackupKnowTheFolderThatOutlivedTheHome) {
    anna.put("hers", "1");
    join(ben, Role::Editor);
    ben.put("his", "2");
    const QByteArray file = bundle(ben, anna.key);
    take(anna, file);
    Member restored("", calendar);
    everyone.push_back(&restored);
    anna.backUpInto(restored.session);
    restored.key = anna.key;
    restored.put(anna.tree());
    take(restored, file);
    exchange(restored, ben);
    EXPECT_EQ(restored.tree(), (Tree{{"hers", "1"}, {"his", "2"}}));
    EXPECT_EQ(ben.tree(), restored.tree());
}

TEST_F(OtherKeys, withAStoreFromAnOlderDayLoseNothing) {
    anna.put({{"a", "1"}, {"b", "2"}});
    join(ben, Role::Editor);
    const QString stores = pathText(ben.stores().native());
    copyFolder(stores, ben.folder.filePath("earlier"));
    anna.put("a", "3");
    anna.erase("b");
    ben.put("c", "4");
    exchange(anna, ben);
    copyFolder(ben.folder.filePath("earlier"), stores);
    exchange(ben, anna);
    EXPECT_EQ(anna.tree(), (Tree{{"a", "3"}, {"c", "4"}}));
    EXPECT_EQ(ben.tree(), anna.tree());
}
