#include "cacao/forms.h"
#include "support/ceramic.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/shell.h"

#include <QJsonDocument>

namespace stile::test {
namespace {

struct AppCommands : testing::Test, Shell {
    void makeFamily() {
        ok("me new Anna");
        ok("space new Family");
        write("app.seed", byteArray(sample.appSecret.seed()).toHex());
    }
    QString appKey() const { return hexText(sample.appSecret.userKey().bytes); }

    Ceramic sample;
};

} // namespace

TEST_F(AppCommands, inspectACacaoWithEveryPromisedField) {
    write("p.car", carOf(sample.permission()));
    const QJsonValue item = ok("inspect p.car --at 2024-03-02T12:00:00Z").item();
    EXPECT_EQ(item["kind"], "cacao");
    EXPECT_EQ(item["valid"], true);
    EXPECT_TRUE(item["problem"].isNull());
    EXPECT_EQ(item["issuer"], sample.message.account.did());
    EXPECT_EQ(item["audience"], sample.message.uri);
    EXPECT_EQ(item["resources"], QJsonArray{"ceramic://" + sample.stream});
    EXPECT_EQ(item["cid"], sample.permission().claim().cid().text());

    const Ran late = run("inspect p.car --json");
    EXPECT_EQ(late.status, 1);
    EXPECT_EQ(late.item()["valid"], false);
    EXPECT_TRUE(says(late.item()["problem"].toString(), "expired"));
    const Ran forged = run("inspect - --json", cacao::encodeBlock(sample.signedOver("other")));
    EXPECT_EQ(forged.status, 1);
    EXPECT_EQ(forged.item()["issuer"], item["issuer"]);
    EXPECT_EQ(run("inspect -", read("p.car").chopped(1)).status, 2);
    EXPECT_EQ(run("cacao verify p.car --at 2024-03-02 --domain notes.example.org").status, 0);
    EXPECT_EQ(run("cacao verify p.car --at 2024-03-02 --nonce another1").status, 1);
}

TEST_F(AppCommands, giveNoMoreThanWasAskedUntilRenewedAndListAnEndedAppAsStopped) {
    makeFamily();
    const QString ask = "app request Box --space Family --read / --write recipes --until 30d --key " + appKey();
    const QString link = ok(ask + " --link")["text"].toString().trimmed();
    EXPECT_EQ(run("import " + link).status, 1);
    EXPECT_EQ(run("app allow " + link + " --write photos").status, 1);
    EXPECT_EQ(run("app allow " + link + " --until 60d").status, 1);
    EXPECT_TRUE(ok("app list")["apps"].toArray().isEmpty());

    ok("app allow " + link + " --write recipes/soups --until 7d --out access.bin");
    const Ran given = ok("inspect access.bin");
    ASSERT_EQ(given["items"].toArray().size(), 1);
    EXPECT_EQ(given.item()["path"], "/recipes/soups");
    EXPECT_EQ(given.item()["receiver"], appKey());
    const QString later = "can Family Box write --section me --path recipes/soups/leek --at 20d";
    EXPECT_EQ(run(later).status, 1);
    ok("app renew Box --until 30d");
    EXPECT_EQ(run(later).status, 0);
    EXPECT_NE(ok("inspect access.bin").item()["end"], given.item()["end"]);
    EXPECT_TRUE(says(ok("app end Box")["summary"].toString(), "lasts until it expires"));
    EXPECT_EQ(ok("app list")["apps"][0]["state"], "stopped");
}

TEST_F(AppCommands, passAnImportedRenewalOnToAConnectedApp) {
    makeFamily();
    const QString invite = "invite Family --role editor --to " + ok("me new Ben --home ben")["key"].toString();
    ok(invite + " --until 7d --out first.stile");
    ok("import first.stile --home ben");
    const Ran connected = ok("app connect Family Frame --read photos --out frame.json --home ben");
    EXPECT_TRUE(says(connected.err, "is a secret"));
    EXPECT_TRUE(isPrivate(path("frame.json")));
    const QJsonDocument before = QJsonDocument::fromJson(read("frame.json"));
    EXPECT_FALSE((connected.out + connected.err).contains(before["secret_key"].toString()));

    const QJsonValue end = ok(invite + " --until 14d --format hex --out second.hex").item()["end"];
    ok("import second.hex --home ben");
    const QJsonDocument after = QJsonDocument::fromJson(read("frame.json"));
    EXPECT_EQ(after["secret_key"], before["secret_key"]);
    EXPECT_EQ(ok("inspect -", after["capabilities"][0].toString().toLatin1()).item()["end"], end);
}

TEST_F(AppCommands, letAServerCheckAReader) {
    makeFamily();
    ok("app request Box --space Family --read recipes --out ask.json --key " + appKey());
    ok("app allow ask.json --out access.bin");
    ok("reader challenge files.example --out first");
    ok("reader challenge files.example --out second");
    EXPECT_EQ(run("reader answer other.example first --space Family").status, 2);
    ok("reader answer files.example first --access access.bin --seed-file app.seed --out apps");
    ok("reader answer files.example first --space Family --out mine");

    const QString soup = " --section me --path recipes/soup --at now";
    EXPECT_EQ(ok("reader check Family first apps" + soup)["reader"], appKey());
    EXPECT_EQ(run("reader check Family second apps --json" + soup)["allowed"], false);
    EXPECT_EQ(run("reader check Family first apps --section me --path photos --at now").status, 1);
    EXPECT_EQ(run("reader check Family first apps --section me --path recipes --until 7d").status, 0);
    EXPECT_EQ(run("reader check Family first apps --section me --path recipes").status, 1);
    EXPECT_EQ(run("reader check Family first mine").status, 0);
}

TEST_F(AppCommands, grantWithAKeptAccountThenSignAndCheckACommit) {
    const QString account = ok("account new Notes --solana")["did"].toString();
    ok("cacao grant --account Notes --domain notes.example.org --new-key --out session --resource ceramic://" +
       sample.stream);
    EXPECT_TRUE(isPrivate(path("session")));
    write("change.json", QJsonDocument(sample.change()).toJson());
    ok("commit sign change.json --cacao session --out commit.car");
    EXPECT_EQ(ok("commit verify commit.car --controller " + account).item()["chain"].toArray().size(), 3);
    EXPECT_EQ(run("commit verify commit.car --controller " + sample.message.account.did()).status, 1);
    EXPECT_EQ(run("commit verify commit.car --at 1y").status, 1);
    ok("cacao renew notes.example.org --until 2y --out renewed.png");
    EXPECT_EQ(ok("inspect renewed.png --at 1y").item()["issuer"], account);
    EXPECT_EQ(ok("keys list")["keys"][0]["role"], "account");
}

TEST_F(AppCommands, grantWithAWalletsSignatureOnTheDraft) {
    sample.message.expires.reset();
    write("sign-in.txt", textOf(sample.message));
    ok("cacao draft sign-in.txt --until 7d --out to-sign.txt");
    EXPECT_EQ(run("cacao attach to-sign.txt " + sample.signatureOn(read("sign-in.txt"))).status, 1);
    EXPECT_TRUE(ok("app list")["apps"].toArray().isEmpty());
    ok("cacao attach to-sign.txt " + sample.signatureOn(read("to-sign.txt")) + " --out permission.cbor");
    EXPECT_EQ(ok("app list")["apps"][0]["id"], cacao::Cid::of(read("permission.cbor")).text());
    EXPECT_EQ(run("inspect permission.cbor --at 8d").status, 1);
}

} // namespace stile::test
