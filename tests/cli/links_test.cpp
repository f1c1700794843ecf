#include "gate_kit/gate_process.h"
#include "gate_kit/wire.h"
#include "support/expect.h"
#include "support/shell.h"

using namespace stile;
using namespace stile::test;

TEST(LinkCommands, leaseAccessToAMemberUntilTheOwnerRemovesThem) {
    const GateProcess gate;
    const Shell shell;
    const QString ben = "--home ben ";
    shell.ok("me new Anna");
    shell.ok("space new Family");
    const QString bensKey = shell.ok(ben + "me new Ben")["key"].toString();
    const QString share = "link new Family --role contributor --path recipes --label Cousins --seats 2 --lease 2d";
    EXPECT_TRUE(says(shell.run(share).err, "gate connect"));
    EXPECT_EQ(shell.run("gate connect " + QString::fromStdString(gate.line().text())).status, 2);
    shell.ok("gate connect -", QByteArray::fromStdString(gate.line().text()));
    EXPECT_EQ(shell.run(share + " --public").status, 2);
    const QString link = shell.ok(share)["link"].toString();

    EXPECT_EQ(shell.ok(ben + "inspect " + link).item()["kind"], "link");
    EXPECT_TRUE(says(shell.run(ben + "import " + link).err, "link join"));
    EXPECT_TRUE(says(shell.run(ben + "link open " + link).out, "edit recipes in your own section"));
    EXPECT_EQ(shell.ok(ben + "link join -", link.toUtf8()).item()["receiver"], bensKey);
    const QString can = "can Family " + bensKey + " write --section " + bensKey + " --path recipes --at ";
    EXPECT_EQ(shell.run(ben + can + "1d").status, 0);
    EXPECT_EQ(shell.run(ben + can + "3d").status, 1);
    EXPECT_EQ(shell.ok(ben + "link renew").item()["renewed"], true);

    shell.ok("link renew");
    EXPECT_EQ(shell.run(can + "1d").status, 0);
    EXPECT_EQ(shell.ok("link list").item()["members"].toArray().at(0)["key"], bensKey);
    shell.ok("link extend Family Cousins --until 1y");
    EXPECT_EQ(shell.ok("link show Family cousins")["link"], link);
    EXPECT_TRUE(says(shell.ok("link remove Family Cousins " + bensKey)["summary"].toString(), "Takes effect by"));
    const Ran refused = shell.run(ben + "link renew");
    EXPECT_EQ(refused.status, 1);
    EXPECT_TRUE(says(refused.err, "closed by the owner"));
    shell.ok("link close Family Cousins");
    EXPECT_EQ(shell.run(ben + "link open " + link).status, 1);
    EXPECT_EQ(shell.ok("link list").item()["state"], "closed");
}

TEST(LinkCommands, serveFromThisComputerUntilInterrupted) {
    const Shell shell;
    shell.ok("me new Anna");
    shell.ok("space new Family");
    shell.ok("--home ben me new Ben");
    const auto serving = shell.start("gate serve 127.0.0.1:" + QString::number(freePort()));
    awaitThat("the gate is connected", [&] { return shell.run("gate show").status == 0; });
    shell.ok("--home ben link join " + shell.ok("link new Family --role viewer --public")["link"].toString());
    kill(static_cast<pid_t>(serving->processId()), SIGINT);
    EXPECT_EQ(Shell::finish(*serving).status, 0);
    EXPECT_TRUE(says(shell.run("--home ben link renew").err, "cannot reach the gate"));
}
