// What servers do that the two real ones cannot be made to.

#include "box/address.h"
#include "box/webdav.h"
#include "choir.h"
#include "mock_dav.h"
#include "platform/disk.h"

namespace {

using namespace stile;
using namespace stile::test;

struct WebDav : testing::Test {
    static gate::Response redirect(const QString& to) { return {307, "", {{"Location", to.toStdString()}}}; }
    static gate::Response later(int status, const char* seconds) { return {status, "", {{"Retry-After", seconds}}}; }

    MockDav dav{"/box/", "anna:secret"};
    std::unique_ptr<BoxStorage> storage = must(openBox({dav.address().replace("//", "//anna:secret@")}, realDisk()));
    Bytes content{1, 2, 3};
};

TEST_F(WebDav, triesAgainAfterALockOrABusyServer) {
    for (const gate::Response& first : {gate::Response{423}, later(429, "1"), later(503, "0")}) {
        const std::string name = std::to_string(first.status);
        dav.answerNext({first});
        must(storage->put(name, content, {}));
        EXPECT_EQ(must(storage->get(name, {})), content);
    }
    EXPECT_EQ(dav.host.seen().size(), 9U);
}

TEST_F(WebDav, leavesALongWaitToTheNextSync) {
    for (const int status : {423, 429, 503}) {
        dav.answerNext({later(status, "3600")});
        EXPECT_TRUE(fails(storage->remove("a", {}), Cause::BoxBusy));
    }
    EXPECT_EQ(dav.host.seen().size(), 3U);
}

TEST_F(WebDav, saysWhatTheServerRefuses) {
    for (const auto& [status, cause] : {std::pair(507, Cause::BoxFull),
                                        {413, Cause::BoxFull},
                                        {401, Cause::BoxRefused},
                                        {403, Cause::BoxRefused},
                                        {409, Cause::NotABox}}) {
        dav.answerNext({{status}});
        const Outcome<> put = storage->put("a", content, {});
        ASSERT_TRUE(fails(put, cause, "127.0.0.1"));
        EXPECT_FALSE(describe(put.error()).contains("secret"));
    }
}

TEST_F(WebDav, followsARedirectOnItsHostAlone) {
    dav.answerNext({redirect("/box/b")});
    must(storage->put("a", content, {}));
    EXPECT_EQ(must(storage->get("b", {})), content);

    MockDav other;
    dav.answerNext({redirect(other.address())});
    EXPECT_TRUE(fails(storage->list({}), Cause::BoxMoved));
    dav.answerNext({redirect(other.address() + 'a')});
    EXPECT_TRUE(fails(storage->put("a", content, {}), Cause::BoxMoved));
    EXPECT_TRUE(other.host.seen().empty());

    dav.answerNext(std::vector(9, redirect(dav.address())));
    EXPECT_TRUE(fails(storage->list({}), Cause::BoxMoved));
}

TEST_F(WebDav, takesNoPageOrCutListingForAnEmptyBox) {
    const std::string page = "<!DOCTYPE html><html><body>Log in</body></html>";
    for (const gate::Response& answer : {gate::Response{200, page}, {207, page}, {207, "<html/>"}, {207, ""}}) {
        dav.answerNext({answer});
        EXPECT_TRUE(fails(storage->list({}), Cause::NotABox));
    }
    const QByteArray whole =
        R"(<multistatus xmlns="DAV:"><response><href>http://127.0.0.1/b/%61-0</href><propstat>)"
        "<prop><getcontentlength> 5 </getcontentlength></prop></propstat></response></multistatus>";
    EXPECT_EQ(readMultistatus(whole), (BoxListing{{"a-0", 5}}));
    for (qsizetype size = 0; size < whole.size(); ++size) {
        EXPECT_FALSE(readMultistatus(whole.first(size))) << size;
    }
    EXPECT_FALSE(readMultistatus(R"(<!DOCTYPE multistatus [<!ENTITY a "b">]>)" + whole));
}

TEST(NextcloudLink, isEnoughInEitherStyleWithOrWithoutAPassword) {
    struct Case {
        const char* folder;
        const char* login;
        const char* link;
        const char* password;
    };
    for (const auto& [folder, login, link, password] :
         {Case{"/public.php/dav/files/Tok3n/", "", "/s/Tok3n", ""},
          {"/public.php/dav/files/Tok3n/", "anonymous:p@ss:/%41 ö", "/index.php/s/Tok3n?dir=/", "p@ss:/%41 ö"},
          {"/cloud/public.php/webdav/", "Tok3n:", "/cloud/s/Tok3n/", ""},
          {"/public.php/webdav/", "Tok3n:word", "/s/Tok3n/authenticate/showShare", "word"}}) {
        const MockDav dav(folder, login);
        const auto tried = [&, pasted = ' ' + dav.origin() + link + '\n'](const QString& with) {
            return tryBoxAddresses(must(readBoxAddress(pasted, with)), realDisk(), {});
        };
        EXPECT_TRUE(must(tried(password)).place.endsWith(folder)) << link;
        EXPECT_TRUE(fails(tried("wrong"), Cause::BoxRefused)) << link;
    }
}

TEST(BoxAddresses, arePlainOnLoopbackAlone) {
    for (const char* host : {"127.0.0.1:8080", "127.8.9.255", "localhost", "[::1]:80"}) {
        EXPECT_TRUE(readBoxAddress(QString("http://%1/box").arg(host))) << host;
    }
    for (const char* host : {"cloud.example", "127.0.0.1.example", "localhost.example", "127.0.0.1@cloud.example",
                             "127.0.0.999", "192.0.2.1", "[2001:db8::1]"}) {
        EXPECT_TRUE(fails(readBoxAddress(QString("http://%1/box").arg(host)), Cause::BoxUnencrypted)) << host;
    }
    EXPECT_TRUE(fails(readBoxAddress("dav://cloud.example/box"), Cause::BoxUnencrypted));
    EXPECT_EQ(must(readBoxAddress("davs://me:word@cloud.example/box")).at(0).shown(), "cloud.example");
    for (const char* typed : {"", "ftp://cloud.example/box", "https://"}) {
        EXPECT_TRUE(fails(readBoxAddress(typed), Cause::BadBoxAddress)) << typed;
    }
}

struct ChoirOnAServer : testing::Test, Choir {
    ChoirOnAServer() {
        useBox(anna, dav.address());
        anna.write("alto", "one");
    }

    std::size_t requests() { return dav.host.seen().size(); }

    MockDav dav;
};

TEST_F(ChoirOnAServer, namesTheHostAndLeavesItAloneUntilAccepted) {
    Singer& ben = add("Ben");
    const Parcel parcel = invitation(anna, ben, Role::Viewer);
    sync(anna);
    const std::size_t before = requests();
    const Review seen = ben.open(parcel);
    EXPECT_TRUE(says(seen.facts + seen.warnings, QString::fromStdString(dav.host.name())));
    EXPECT_FALSE(byteArray(parcel.bytes).contains("/box/"));
    EXPECT_EQ(requests(), before);

    enter(ben, parcel);
    sync(ben);
    EXPECT_EQ(ben.shown(), "alto=one");
}

TEST_F(ChoirOnAServer, asksOnceWhenNothingIsNew) {
    Singer& ben = join("Ben", anna, Role::Editor);
    for (Singer* each : {&anna, &ben, &anna, &ben, &anna}) {
        sync(*each);
    }
    const std::size_t before = requests();
    sync(ben);
    passDays(1);
    sync(anna);
    EXPECT_EQ(requests(), before + 2);
}

TEST_F(ChoirOnAServer, saysThatTheBoxIsFullAndMakesRoomInIt) {
    dav.setQuota(150'000);
    Singer& ben = join("Ben", anna, Role::Viewer);
    anna.write("alto", noise(1, 100'000));
    sync(anna);
    anna.write("alto", noise(2, 100'000));
    EXPECT_TRUE(says(trySync(anna).summary(), "full"));
    pass(7200);
    trySync(anna);
    sync(anna);
    sync(ben);
    EXPECT_TRUE(ben.tree() == anna.tree());
}

TEST_F(ChoirOnAServer, readsAgainWhatTheServerFailedToHandOver) {
    Singer& ben = join("Ben", anna, Role::Viewer);
    sync(anna);
    const auto storage = must(openBox({dav.address()}, realDisk()));
    std::string listing = R"(<multistatus xmlns="DAV:">)";
    const BoxListing files = must(storage->list({}));
    for (const auto& [name, size] : files) {
        listing += "<response><href>" + name + "</href><getcontentlength>" + std::to_string(size) +
                   "</getcontentlength></response>";
    }
    dav.answerNext({{207, listing + "</multistatus>"}, {404}});
    sync(ben);
    EXPECT_EQ(ben.shown(), "");
    sync(ben);
    EXPECT_EQ(ben.shown(), "alto=one");
}

TEST_F(ChoirOnAServer, followsToAnotherHostOnlyAfterAccept) {
    Singer& ben = join("Ben", anna, Role::Viewer);
    sync(anna);
    sync(ben);
    MockDav next;
    EXPECT_TRUE(fails(setBox(ben.session, space, next.address(), {}, {}), Cause::OnlyOwnersChangeTheBox));
    useBox(anna, next.address());
    anna.write("alto", "two");
    sync(anna);
    const std::size_t before = next.host.seen().size();
    sync(ben);
    ASSERT_EQ(ben.letters().size(), 1U);
    EXPECT_EQ(next.host.seen().size(), before);

    ben.acceptLetter();
    sync(ben);
    EXPECT_EQ(ben.shown(), "alto=two");
    EXPECT_TRUE(ben.letters().empty());
}

} // namespace
