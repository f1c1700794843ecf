// What scripts rely on.

#include "support/disk.h"
#include "support/expect.h"
#include "support/shell.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QRegularExpression>

using namespace stile::test;

namespace {

// The first three keys of RFC 8032, section 7.1. The last bit of the second is 0, of the third 1.
const QByteArray annaSeed = "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";
const QString anna = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";
const QByteArray clubSeed = "4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb";
const QString club = "3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c";
const QByteArray familySeed = "c5aa8df43f9f837bedb7442f31dcb7b166d38535076f094b85ce3a2e0b4458f7";
const QString family = "fc51cd8e6218a1a38da47ed00230f0580816ed13ba3303ac5deb911548908025";
const QString ben = QString("b0").repeated(32);

struct Contract : testing::Test, Shell {
    Contract() {
        write("anna.seed", annaSeed + '\n');
        write("family.seed", familySeed);
        write("club.seed", clubSeed);
        EXPECT_EQ(ok("me new Anna --seed-file anna.seed")["key"].toString(), anna);
        EXPECT_EQ(ok("space new Family --seed-file family.seed")["id"].toString(), '-' + family);
        EXPECT_EQ(ok("people add Ben " + ben)["key"].toString(), ben);
    }

    QJsonValue give(const QString& rest) { return ok("invite Family --to Ben " + rest).item(); }
    QByteArray hexFor(const QString& rest) { return run("invite Family --to Ben --format hex " + rest).out; }
};

QString endOf(const QJsonValue& item) {
    EXPECT_TRUE(item["end"].isString());
    return item["end"].toString();
}

} // namespace

TEST_F(Contract, describesACapabilityWithEveryPromisedField) {
    const QJsonValue made =
        give("--mode write --section Ben --path /a%2Fb/%ff/ --from @5 --until @18446744073709551615 "
             "--format hex --out one.hex");
    const QJsonObject expected{{"kind", "capability"},
                               {"valid", true},
                               {"problem", QJsonValue()},
                               {"mode", "write"},
                               {"space", '-' + family},
                               {"receiver", ben},
                               {"section", ben},
                               {"path_hex", QJsonArray{"612f62", "ff"}},
                               {"start", "5"},
                               {"end", "18446744073709551615"},
                               {"chain", QJsonArray{anna, ben}},
                               {"hex", QString(read("one.hex").trimmed())}};
    for (const QJsonValue& item : {made, ok("inspect one.hex").item(), ok("import one.hex").item()}) {
        for (const QString& name : expected.keys()) {
            EXPECT_TRUE(item[name] == expected[name]) << name.toStdString();
        }
        EXPECT_TRUE(says(item["summary"].toString(), "Ben can edit"));
        EXPECT_TRUE(give("--mode read --path " + item["path"].toString())["path_hex"] == expected["path_hex"]);
    }
}

TEST_F(Contract, leavesAModeAsWideAsMyOwnAccessAndGivesARoleItsDefaults) {
    const Ran wide = ok("invite Family --to Ben --mode read-write");
    ASSERT_EQ(wide["items"].toArray().size(), 2);
    EXPECT_TRUE(wide.item(1)["section"].isNull() && wide.item(1)["end"].isNull());
    EXPECT_EQ(wide.item(1)["start"].toString(), "0");
    EXPECT_TRUE(wide.item(1)["path_hex"] == QJsonArray());
    EXPECT_TRUE(says(wide.err, "nobody can ever overwrite"));

    const Ran role = ok("invite Family --to Ben --role contributor");
    EXPECT_TRUE(role.item(0)["mode"] == "read" && role.item(0)["section"].isNull());
    EXPECT_TRUE(role.item(1)["mode"] == "write" && role.item(1)["section"] == ben);
    EXPECT_TRUE(says(role.item()["summary"].toString(), "until"));
    EXPECT_EQ(ok("invite Family --to Ben --role drop-off")["items"].toArray().size(), 1);
}

TEST_F(Contract, includesAllOfADateAndExcludesAnExactTime) {
    EXPECT_EQ(endOf(give("--mode read --until 2090-03-31")), endOf(give("--mode read --until 2090-04-01T00:00:00Z")));
    EXPECT_EQ(endOf(give("--mode read --until 2090-03-31T19:00:00-05:00")),
              endOf(give("--mode read --until 2090-03-31")));
    EXPECT_TRUE(give("--role viewer --until never")["end"].isNull());
    const QString can = "can Family Ben write --section Ben --path a/b --at ";
    give("--mode write --path a --until 2090-03-31");
    EXPECT_TRUE(ok(can + "2090-03-31T23:59:59.999999Z")["allowed"].toBool());
    const Ran late = run(can + "2090-04-01 --json");
    EXPECT_EQ(late.status, 1);
    EXPECT_TRUE(late["allowed"] == false);
    give("--mode write --path span --until 30d");
    EXPECT_EQ(run("can Family Ben write --section Ben --path span --at 29d").status, 0);
    EXPECT_EQ(run("can Family Ben write --section Ben --path span --at 31d").status, 1);
    EXPECT_EQ(run("can Family Ben write --section Ben --path spanner --at 1d").status, 1);
}

TEST_F(Contract, countsTimeByTheSpacesClock) {
    for (const auto& [clock, micros] :
         {std::pair("spec", "753272069184000"), std::pair("willow25", "753185632000000")}) {
        ok(QString("space new %1 --clock %1").arg(clock));
        EXPECT_EQ(endOf(ok(QString("invite %1 --to Ben --mode read --until 2023-11-14T22:13:20Z").arg(clock)).item()),
                  micros);
    }
}

TEST_F(Contract, ignoresSlashesAtEitherEndOfAPath) {
    const QByteArray plain = hexFor("--mode read --path a/b");
    EXPECT_EQ(hexFor("--mode read --path /a/b"), plain);
    EXPECT_EQ(hexFor("--mode read --path a/%62/"), plain);
    EXPECT_EQ(hexFor("--mode read --path /"), hexFor("--mode read"));
}

TEST_F(Contract, takesIdsWithOrWithoutTheirSign) {
    for (const QString& space : QStringList{'-' + family, family, family.toUpper(), "family"}) {
        EXPECT_EQ(ok("invite " + space + " --to " + ben + " --mode read").item()["space"].toString(), '-' + family);
        EXPECT_EQ(run("can " + space + ' ' + ben + " read --section " + anna + " --path / --at @1").status, 0);
    }
    EXPECT_EQ(ok("space new Club --open --seed-file club.seed")["id"].toString(), '+' + club);
    ok("--home ben me new Ben");
    EXPECT_EQ(ok("--home ben space join Club " + club)["id"].toString(), '+' + club);
    EXPECT_EQ(ok("--home ben space join Club +" + club)["id"].toString(), '+' + club);
    EXPECT_EQ(run("--home ben space join Family -" + family).status, 1);
    EXPECT_EQ(ok("invite +" + club + " --to Ben --mode write").item()["section"].toString(), anna);
}

TEST_F(Contract, takesGlobalOptionsAnywhere) {
    environment.remove("STILE_HOME");
    environment.remove("STILE_PASSPHRASE_FILE");
    for (const char* line :
         {"--home anna --passphrase-file pass --json me card", "me --json --home anna card --passphrase-file pass",
          "me card --json --home=anna --passphrase-file=pass"}) {
        EXPECT_EQ(run(line)["key"].toString(), anna) << line;
    }
}

TEST_F(Contract, unlocksTheVaultOnlyWhenASecretIsNeeded) {
    give("--mode read --out ben.stile");
    write("wrong", "guess");
    for (const char* file : {"wrong", "missing", ""}) {
        environment.insert("STILE_PASSPHRASE_FILE", file);
        for (const char* line :
             {"inspect ben.stile", "import ben.stile", "audit Family", "can Family Ben read", "digest pass"}) {
            EXPECT_EQ(run(line).status, 0) << line << " with " << file;
        }
        const Ran refused = run("invite Family --to Ben --mode write");
        EXPECT_EQ(refused.status, file == QString("missing") ? 2 : 1);
        EXPECT_TRUE(refused.out.isEmpty());
    }
    EXPECT_EQ(run("can Family Ben write").status, 1);
}

TEST_F(Contract, exitsWithTwoForAWrongCallAndStillPrintsOneObject) {
    write("short.seed", "abcd");
    write("empty", "");
    for (const char* line : {"frobnicate",
                             "me",
                             "me new",
                             "me new A B",
                             "me new Eve --seed-file short.seed",
                             "space new X --clock moon",
                             "space join X 12",
                             "people add X missing",
                             "invite Family --to Ben",
                             "invite Family --mode read",
                             "invite Family --to Ben --ticket --mode read",
                             "invite Family --to Ben --mode read --role viewer",
                             "invite Family --to Ben --mode all",
                             "invite Family --to Ben --mode read --until soon",
                             "invite Family --to Ben --mode read --until 2027-02-30",
                             "invite Family --to Ben --mode read --from never",
                             "invite Family --to Ben --mode read --path %zz",
                             "invite Family --to Ben --mode read --format xml",
                             "invite Family --ticket --mode read --format hex",
                             "invite Family --to Nobody --mode read",
                             "invite Nowhere --to Ben --mode read",
                             "invite Family --to Ben --mode read --colour",
                             "inspect",
                             "inspect missing",
                             "inspect empty",
                             "inspect pass",
                             "import pass",
                             "can Family Ben delete",
                             "audit Family --out report.doc",
                             "digest missing",
                             "restore pass",
                             "me card --home"}) {
        const Ran ran = run(QString("--json ") + line);
        EXPECT_EQ(ran.status, 2) << line;
        EXPECT_FALSE(ran.err.isEmpty() || ran.json().isEmpty()) << line;
    }
    EXPECT_EQ(run("can Family Ben read").status, 1);
}

TEST_F(Contract, exitsWithOneForARefusal) {
    for (const char* line :
         {"space new Family", "space new X --open --seed-file family.seed", "invite Family --to Anna --mode read",
          "invite Family --to Ben --mode read --from @9 --until @9", "--home new space new X",
          "invite Family --to Ben --mode read --out nowhere/x"}) {
        const Ran ran = run(line);
        EXPECT_EQ(ran.status, 1) << line;
        EXPECT_TRUE(ran.out.isEmpty() && !ran.err.isEmpty()) << line;
    }
}

TEST_F(Contract, inspectsStandardInputWithoutMakingAHome) {
    const QByteArray text = run("invite Family --to Ben --mode read --until @7").out;
    environment.remove("STILE_HOME");
    environment.remove("STILE_PASSPHRASE_FILE");
    const QJsonValue item = ok("inspect -", text).item();
    EXPECT_TRUE(item["valid"].toBool());
    EXPECT_EQ(item["dates"].toString(), "past");
    EXPECT_EQ(ok("inspect - --at @6 --home none", text).item()["dates"].toString(), "current");
    EXPECT_FALSE(QFile::exists(path("user")) || QFile::exists(path("none")));

    const Ran cut = run("inspect -", text.chopped(5));
    EXPECT_EQ(cut.status, 2);
    EXPECT_TRUE(says(cut.err, "incomplete"));
}

TEST_F(Contract, namesTheBadLinesOfABatchAndKeepsTheRest) {
    QByteArray forged = hexFor("--mode read --path forged").trimmed();
    forged[forged.size() - 20] = forged[forged.size() - 20] == '0' ? '1' : '0';
    write("batch", hexFor("--mode read --path a") + forged + "\nnot hex\n" + hexFor("--mode write --path b"));
    const Ran inspected = run("inspect batch --json");
    EXPECT_EQ(inspected.status, 1);
    for (int line = 0; line < 4; ++line) {
        EXPECT_EQ(inspected.item(line)["valid"].toBool(), line % 3 == 0);
        EXPECT_EQ(inspected.item(line)["problem"].isNull(), line % 3 == 0);
    }
    EXPECT_TRUE(says(inspected.err, "Line 2") && says(inspected.err, "Line 3"));
    const Ran imported = run("--home auditor import batch --json");
    EXPECT_EQ(imported.status, 1);
    EXPECT_EQ(imported["imported"].toInt(), 2);
    EXPECT_EQ(run("--home auditor can " + family + ' ' + ben + " write --path b").status, 0);
    EXPECT_EQ(run("--home auditor can " + family + ' ' + ben + " read --path forged").status, 1);
    EXPECT_EQ(run("inspect -", forged).status, 1);
}

TEST_F(Contract, inspectsAndImportsALongBatch) {
    const QByteArray batch = hexFor("--mode read-write").repeated(1500);
    EXPECT_EQ(ok("inspect -", batch)["items"].toArray().size(), 3000);
    EXPECT_EQ(ok("--home auditor import -", batch)["imported"].toInt(), 3000);
}

TEST_F(Contract, readsBackEveryFormThatItWrites) {
    const QList<std::pair<QString, QByteArray>> forms{
        {"a.stile", "This is a Stile"}, {"a.png", "\x89PNG"},        {"a.svg", "<"}, {"a.pdf", "%PDF"},
        {"a.bin --format raw", "\x81"}, {"a.txt --format hex", "81"}};
    for (const auto& [out, opening] : forms) {
        const Ran made = ok("invite Family --to Ben --role contributor --path recipes --out " + out);
        const QString file = out.section(' ', 0, 0);
        EXPECT_TRUE(read(file).startsWith(opening)) << out.toStdString();
        const Ran seen = ok("inspect " + file);
        EXPECT_EQ(seen.item(0)["hex"].toString(), made.item(0)["hex"].toString());
        EXPECT_EQ(seen.item(1)["hex"].toString(), made.item(1)["hex"].toString());
    }
    ok("me card --out card.png");
    EXPECT_EQ(ok("--home ben people add Anna card.png")["key"].toString(), anna);
    EXPECT_TRUE(run("me card --out -").out.startsWith("This is a Stile"));
    ok("invite Family --ticket --role viewer --out ticket.pdf");
    EXPECT_TRUE(isPrivate(path("ticket.pdf")));
}

TEST_F(Contract, writesTheAuditInTheFormatOfItsName) {
    give("--role editor --path accounts");
    for (const char* ending : {"csv", "html", "svg", "json"}) {
        ok(QString("audit Family --out report.") + ending);
        EXPECT_TRUE(read(QString("report.") + ending).contains("Ben")) << ending;
    }
    EXPECT_TRUE(QJsonDocument::fromJson(read("report.json")).isObject());
    ok("audit Family --out report.pdf");
    EXPECT_TRUE(read("report.pdf").startsWith("%PDF"));
    EXPECT_TRUE(ok("audit Family").out.contains(ben.toLatin1()));
    EXPECT_TRUE(run("audit Family").out.contains("accounts"));
}

TEST_F(Contract, digestsAFileOrStandardInputAsTheReferenceDoes) {
    QByteArray payload;
    for (int i = 0; i < 1025; ++i) {
        payload += static_cast<char>((3 + i * 7 + i / 251) % 256);
    }
    write("payload", payload);
    const QString expected = "6f3b2ac43899c2ccb38da010ce9059d3fdab3d85018ad5571846ea1145754162";
    EXPECT_EQ(ok("digest payload")["digest"].toString(), expected);
    EXPECT_EQ(run("digest -", payload).out, expected.toLatin1() + '\n');
}

TEST_F(Contract, letsNoNameSteerTheTerminal) {
    const QString evil = QString("E\x1b[2J\x07v") + QChar(0x9b) + QChar(0x202e) + "e";
    static const QRegularExpression steering("[\\x{0}-\\x{9}\\x{b}-\\x{1f}\\x{7f}-\\x{9f}\\x{202e}]");
    for (const QString& line : {"--home eve me new " + evil, "--home eve space new " + evil,
                                "--home eve invite " + evil + " --to " + anna + " --mode read --path %1b%5b2J --note " +
                                    evil + " --out " + evil,
                                "inspect " + evil, "import " + evil + " --name " + evil, "audit " + evil,
                                "people show " + evil, "inspect x" + evil, "people show x" + evil, "me list --" + evil,
                                evil, QString("space list"), QString("people list"), QString("activity")}) {
        const Ran ran = run(line);
        const QString shown = QString::fromUtf8(ran.out) + ran.err;
        EXPECT_FALSE(shown.isEmpty() || shown.contains(steering)) << shown.toStdString();
    }
    EXPECT_EQ(ok("space list")["spaces"].toArray().size(), 2);
}
