// One suite for every kind of storage.

#include "box/address.h"
#include "choir.h"
#include "platform/disk.h"
#include "servers.h"

namespace {

using namespace stile;
using namespace stile::test;

struct EveryStorage : testing::TestWithParam<const char*> {
    EveryStorage() {
        if (const std::string kind = GetParam(); kind != "folder") {
            server.emplace(kind == "apache" ? DavServer::Kind::Apache : DavServer::Kind::Rclone,
                           DavServer::Login::Password);
        }
        place = server ? server->address() : drive.path();
        folder = server ? server->folder() : drive.path();
        storage = must(openBox({place}, realDisk()));
    }

    QTemporaryDir drive;
    std::optional<DavServer> server;
    QString place;
    QString folder;
    std::unique_ptr<BoxStorage> storage;
};

TEST_P(EveryStorage, listsGetsPutsAndRemoves) {
    const Bytes small{0, 255, '\r', '\n', 0};
    Bytes large(9 << 20, 7);
    large.back() = 8;
    const std::string longest(64, 'z');
    EXPECT_EQ(must(storage->list({})), BoxListing());
    must(storage->put("a-0", small, {}));
    must(storage->put("a-0", small, {}));
    must(storage->put(longest, large, {}));
    EXPECT_EQ(must(storage->list({})), (BoxListing{{"a-0", small.size()}, {longest, large.size()}}));
    EXPECT_EQ(must(storage->get("a-0", {})), small);
    EXPECT_TRUE(must(storage->get(longest, {})) == large);

    must(storage->remove(longest, {}));
    must(storage->remove(longest, {}));
    EXPECT_EQ(must(storage->get(longest, {})), Bytes());
    EXPECT_EQ(QDir(folder).entryList(QDir::Files | QDir::Hidden), QStringList{"a-0"});

    QDir(folder).mkpath("inner");
    for (const QString& other :
         QStringList{"Readme.txt", "a-0 (conflicted copy)", "ä", "inner/b-0", QString(65, 'a')}) {
        putFile(folder + '/' + other, "x");
    }
    EXPECT_EQ(must(storage->list({})), (BoxListing{{"a-0", small.size()}}));
}

TEST_P(EveryStorage, isTriedInAFolderThatItMakesAndIsOutOfReachWhenGone) {
    const BoxAddress chosen =
        must(tryBoxAddresses(must(readBoxAddress(place + (server ? "new" : "/new"))), realDisk(), {}));
    EXPECT_TRUE(QFileInfo(folder + "/new").isDir());
    EXPECT_EQ(namesIn(folder + "/new"), QStringList());
    EXPECT_FALSE(chosen.shown().contains(DavServer::password));
    if (server) {
        const auto wrong = must(readBoxAddress(place, "another"));
        EXPECT_TRUE(fails(tryBoxAddresses(wrong, realDisk(), {}), Cause::BoxRefused, server->host()));
        server->stop();
    } else {
        drive.remove();
    }
    EXPECT_TRUE(fails(storage->list({}), Cause::BoxUnreachable));
}

TEST_P(EveryStorage, carriesFilesBothWaysAndFillsAgainWhenEmptied) {
    Choir choir;
    choir.box = folder;
    choir.useBox(choir.anna, place);
    choir.anna.write("scores/alto", "one");
    choir.anna.write("scores/empty", "");
    choir.anna.write("concert", QByteArray(300'000, 'a'));
    Singer& ben = choir.join("Ben", choir.anna, Role::Editor);
    choir.settle({&choir.anna, &ben});
    EXPECT_TRUE(ben.tree() == choir.anna.tree());

    ben.write("scores/alto", "two");
    ben.remove("concert");
    choir.sync(ben);
    removeAllIn(folder);
    choir.settle({&choir.anna, &ben});
    EXPECT_EQ(choir.anna.shown(), "scores/alto=two scores/empty=");
    EXPECT_EQ(choir.sync(ben).summary(), "All is up to date.");
}

INSTANTIATE_TEST_SUITE_P(Box, EveryStorage, testing::Values("folder", "apache", "rclone"),
                         [](const auto& each) { return std::string(each.param); });

TEST(RealServers, needNoPassword) {
    for (const auto kind : {DavServer::Kind::Apache, DavServer::Kind::Rclone}) {
        const DavServer server(kind);
        EXPECT_EQ(must(tryBoxAddresses(must(readBoxAddress(server.address())), realDisk(), {})).place,
                  server.address());
    }
}

} // namespace
