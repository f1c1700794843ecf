// The real program.

#include "choir.h"
#include "servers.h"
#include "support/shell.h"

#include <QDeadlineTimer>
#include <QThread>
#include <csignal>

namespace {

using namespace stile;
using namespace stile::test;

struct BoxProgram : testing::Test, Shell {
    BoxProgram() {
        ok("me new Anna");
        ok("space new Choir");
        ok("--home ben me new Ben");
        ok("--home ben me card --out ben.stile");
        ok("people add Ben ben.stile");
    }

    void inviteBen() const {
        ok("invite Choir --to Ben --role editor --out for-ben.stile");
        ok("--home ben import for-ben.stile --folder B");
    }
};

TEST_F(BoxProgram, watchesUntilItIsInterrupted) {
    const DavServer server(DavServer::Kind::Apache, DavServer::Login::Password);
    write("address", server.address().toUtf8() + '\n');
    ok("folder add Choir A");
    ok("box set Choir address");
    EXPECT_EQ(ok("box show Choir")["host"], server.host());
    inviteBen();
    ok("--home ben sync");

    const auto watching = start("sync --watch");
    write("A/alto", "one");
    for (const QDeadlineTimer patience(120'000); !QFile::exists(path("B/alto")) && !patience.hasExpired();) {
        QThread::msleep(300);
        ok("--home ben sync");
    }
    EXPECT_EQ(read("B/alto"), "one");
    kill(static_cast<pid_t>(watching->processId()), SIGINT);
    const Ran ran = finish(*watching);
    EXPECT_EQ(ran.status, 0);
    EXPECT_TRUE(says(ran.err, "Shared 1 change"));
    EXPECT_FALSE(ran.err.contains(DavServer::password));
}

TEST_F(BoxProgram, checksReadersAndEntriesAgainstTheNoticesThatItKnows) {
    ok("folder add Choir A");
    inviteBen();
    write("soup", "leek");
    ok("--home ben entry sign Choir soup --path seen --out seen.drop");
    ok("--home ben entry sign Choir soup --path unseen --out unseen.entry");
    ok("import seen.drop");
    ok("reader challenge files.example --out challenge");
    ok("--home ben reader answer files.example challenge --space Choir --out answer");
    const QString checkReader = "reader check Choir challenge answer --section me --path soup --at now";
    ok(checkReader);
    ok("entry verify unseen.entry");

    ok("end Choir Ben --now --out notice.stile");
    EXPECT_EQ(run(checkReader).status, 1);
    EXPECT_EQ(run("entry verify unseen.entry").status, 1);
    ok("entry verify seen.drop");
    ok("--home ben entry verify unseen.entry");
    ok("--home ben import notice.stile");
    EXPECT_EQ(run("--home ben entry verify unseen.entry").status, 1);
}

} // namespace
