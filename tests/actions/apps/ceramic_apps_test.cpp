#include "actions/apps/accounts.h"
#include "actions/apps/app_list.h"
#include "actions/apps/ceramic.h"
#include "actions/opening/open.h"
#include "actions/people/identity.h"
#include "cacao/forms.h"
#include "support/ceramic.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/grove.h"
#include "support/user.h"

namespace stile::test {
namespace {

struct CeramicApps : testing::Test {
    CeramicApps() { anna.session.setCalendar(calendar); }

    void keepAccount() { must(addAccount(anna.session, "Notes", cacao::Chain::Ethereum, sample.accountSecret, {})); }
    Outcome<cacao::Message> narrowed(const QStringList& resources, const QDateTime& end = {}) const {
        return narrowMessage(sample.message, {sample.message.account, resources, end}, calendar);
    }
    bool homeHolds(ByteView secret) {
        const QByteArray content = contentOfAll(anna.session.home().folder());
        const QByteArray raw = byteArray(secret);
        return content.contains(raw) || content.contains(raw.toHex()) || content.contains(raw.toBase64());
    }

    Ceramic sample;
    Calendar calendar{.now = sample.inDate, .zone = QTimeZone::utc()};
    User anna{"Anna"};
};

} // namespace

TEST_F(CeramicApps, areExplainedFromEveryFormThatStileExports) {
    const cacao::Cacao given = sample.permission();
    for (const CacaoFormat format : {CacaoFormat::Block, CacaoFormat::Hex, CacaoFormat::Json, CacaoFormat::Car,
                                     CacaoFormat::Text, CacaoFormat::Png, CacaoFormat::Svg}) {
        const Review seen = anna.open(must(render(given, format))).at(0);
        EXPECT_EQ(seen.verdict, Verdict::Genuine);
        EXPECT_TRUE(seen.sentence.plain().startsWith("Until 8 March 2024"));
        EXPECT_TRUE(says(seen.sentence.plain(), ", the Ethereum account " + sample.message.account.shortAddress() +
                                                    " lets the app at notes.example.org do this: change 1 document."));
    }
}

TEST_F(CeramicApps, fitThreeModelsIntoACodeAndSaySoWhenThereAreTooMany) {
    sample.message.resources = QStringList(3, QString("ceramic://*?model=" + sample.model));
    const Review seen = anna.open(must(render(sample.permission(), CacaoFormat::Png))).at(0);
    EXPECT_TRUE(seen.app && seen.app->genuine.value().block() == sample.permission().block());
    sample.message.resources = QStringList(6, sample.message.resources->front());
    EXPECT_TRUE(fails(render(sample.permission(), CacaoFormat::Png), Cause::TooLongForCodes));
}

TEST_F(CeramicApps, areFoundInAMessageAndSeveralAtOnce) {
    const QByteArray first = carText(sample.permission()).toLatin1();
    const QByteArray second = Ceramic(2).permission().block().toHex();
    for (const QByteArray& text :
         {QByteArray("Hi!\n" + first + ",\n" + second + "\nBye"), QByteArray(second + '\n' + first)}) {
        const std::vector<Review> seen = anna.open(text);
        ASSERT_EQ(seen.size(), 2);
        EXPECT_TRUE(seen[0].acceptable() && seen[1].acceptable());
    }
}

TEST_F(CeramicApps, doNotHideTheCapabilitiesOfABatch) {
    const QByteArray line = hexLine(sample.dice.chain(Mode::Read, 1).capability.chain());
    const Tally tally = anna.open(line + sample.permission().block().toHex() + '\n' + line).at(0).tally.value();
    EXPECT_EQ(tally.capabilities, 2);
    EXPECT_EQ(tally.failures.at(0).number, 2);
}

TEST_F(CeramicApps, areReadAsChatAndEditorsLeaveThem) {
    EXPECT_TRUE(anna.open("Look:\n```json\n" + jsonText(sample.commit()) + "```\n").at(0).app->commit);
    const QByteArray text = textOf(sample.message);
    const Review pasted = anna.open(QByteArray(text).replace(' ', "\u00a0").replace('\n', " \r\n")).at(0);
    EXPECT_EQ(textOf(pasted.app->signIn.value()), text);
    const Review mistyped = anna.open(jsonText(sample.permission()).replace("\"eip4361\"", "\"eip4361\",")).at(0);
    EXPECT_TRUE(says(mistyped.sentence.plain(), "line 4 is not valid JSON"));
}

TEST_F(CeramicApps, warnOfASessionsSecretAndDoNotKeepIt) {
    const Review seen = anna.open(sessionText(sample.permission(), sample.appSecret)).at(0);
    EXPECT_TRUE(says(seen.warnings, "secret key"));
    must(accept(anna.session, seen, {}, {}));
    const AppEntry entry = must(listApps(anna.session)).at(0);
    EXPECT_FALSE(entry.mine);
    EXPECT_FALSE(homeHolds(sample.appSecret.seed()));
    must(dropCacao(anna.session, entry));
    EXPECT_FALSE(must(anna.session.overview())->hasApps);
}

TEST_F(CeramicApps, haveTheirMessageSignedUnchangedOrNarrowedButNeverWidened) {
    const QStringList asked = *sample.message.resources;
    EXPECT_EQ(textOf(must(narrowed(asked))), textOf(sample.message));
    EXPECT_EQ(must(narrowed(asked, calendar.now.addDays(1))).expires, "2024-03-03T12:00:00.000Z");
    EXPECT_TRUE(fails(narrowed(asked, calendar.now.addDays(7)), Cause::MoreThanAsked));
    EXPECT_TRUE(fails(narrowed({"ceramic://*"}), Cause::MoreThanAsked));
    EXPECT_TRUE(fails(narrowed(asked, calendar.now), Cause::EndsInThePast));
    sample.message.resources = {"ceramic://*"};
    sample.message.expires.reset();
    sample.message.statement = "Für Müller";
    const cacao::Message made = must(narrowed(asked));
    EXPECT_EQ(made.expires, "2024-06-03T00:00:00.000Z");
    EXPECT_EQ(made.statement.toUtf8().size(), made.statement.size());
    EXPECT_TRUE(fails(narrowed({"https://example.org"}), Cause::MoreThanAsked));
}

TEST_F(CeramicApps, useAccountKeysThatAreNeverWillowKeys) {
    keepAccount();
    EXPECT_FALSE(homeHolds(sample.accountSecret.seed()));
    EXPECT_TRUE(fails(createIdentity(anna.session, "Other", sample.accountSecret, {}), Cause::KeyHasOtherUse));
    EXPECT_TRUE(
        fails(addAccount(anna.session, "Mine", cacao::Chain::Solana, must(anna.session.secret(anna.key, {})), {}),
              Cause::KeyHasOtherUse));
    EXPECT_TRUE(fails(addAccount(anna.session, "notes", cacao::Chain::Solana, {}, {}), Cause::NameTaken));
    EXPECT_EQ(must(anna.session.overview())->identities(), std::vector{anna.key});
}

TEST_F(CeramicApps, comeBackFromABackupWithTheirAccount) {
    EXPECT_TRUE(fails(grantCacao(anna.session, sample.message, {}, {}), Cause::UnknownAccount));
    keepAccount();
    const cacao::Cacao given = must(grantCacao(anna.session, sample.message, "Notebook", {}));

    Session other(anna.folder.filePath("other"));
    other.vault().offer(Passphrase("another"));
    anna.backUpInto(other);
    EXPECT_EQ(must(listApps(other)).at(0).name, "Notebook");
    EXPECT_EQ(must(grantCacao(other, sample.message, {}, {})).block(), given.block());
}

TEST_F(CeramicApps, areListedOnceAfterRenewalAndLastUntilTheyExpire) {
    keepAccount();
    must(grantCacao(anna.session, sample.message, {}, {}));
    sample.message = messageAgain(sample.message, calendar);
    must(grantCacao(anna.session, must(narrowed(*sample.message.resources)), {}, {}));
    ASSERT_EQ(must(listApps(anna.session)).size(), 1);
    const AppEntry entry = must(findApp(anna.session, "notes.example.org"));
    EXPECT_TRUE(says(entry.ifEnded, "go on using this one until 2 June 2024"));
    must(endApp(anna.session, entry));
    EXPECT_EQ(must(listApps(anna.session)).at(0).state, AppEntry::State::Stopped);
    EXPECT_FALSE(dropCacao(anna.session, entry));

    anna.session.setCalendar({.now = calendar.now.addYears(1)});
    must(dropCacao(anna.session, must(listApps(anna.session)).at(0)));
    EXPECT_TRUE(must(listApps(anna.session)).empty());
}

TEST_F(CeramicApps, showTheChainOfACommitAndWhatItDoesNotProve) {
    const Review seen = anna.open(carOf(sample.commit())).at(0);
    EXPECT_EQ(seen.verdict, Verdict::Genuine);
    ASSERT_EQ(seen.app->chain.size(), 3);
    EXPECT_TRUE(says(seen.app->chain[1], "notes.example.org"));
    EXPECT_TRUE(says(seen.warnings, "only if the document belongs"));
    EXPECT_FALSE(seen.acceptable());
}

TEST_F(CeramicApps, cannotSteerTheScreenOrSendAHugeFile) {
    sample.message.statement = "Safe" + QString(QChar(0x202e)) + "txt.exe";
    EXPECT_TRUE(says(anna.open(jsonText(sample.permission())).at(0).facts, "Safetxt.exe"));
    EXPECT_EQ(anna.open(jsonText(sample.permission()) + QByteArray(1 << 20, ' ')).at(0).problem->cause,
              Cause::FileTooLarge);
}

} // namespace stile::test
