#include "actions/apps/ceramic.h"
#include "cacao/forms.h"
#include "node.h"
#include "support/ceramic.h"
#include "support/expect.h"
#include "support/user.h"

#include <QJsonDocument>

using namespace stile;
using namespace stile::cacao;
using namespace stile::test;

namespace {

constexpr int rounds = 60;

QList<QJsonObject> askLibraries(const QStringList& arguments, const QList<QJsonObject>& questions = {}) {
    QByteArray input;
    for (const QJsonObject& question : questions) {
        input += QJsonDocument(question).toJson(QJsonDocument::Compact) + '\n';
    }
    const QByteArray printed = runNode("ceramic.mjs", arguments, input);
    QList<QJsonObject> answers;
    for (const QByteArray& line : printed.trimmed().split('\n')) {
        answers << QJsonDocument::fromJson(line).object();
    }
    return answers;
}

QJsonObject questionAbout(const QByteArray& block, const Commit& commit, const Ceramic& sample) {
    return {{"block", QString(block.toHex())},
            {"issuer", sample.message.account.did()},
            {"commit", QJsonDocument::fromJson(jsonText(commit)).object()}};
}

/// What the prompt would sign, for a message with random fields.
Message randomMessage(Ceramic& sample) {
    Dice& dice = sample.dice;
    const auto word = [&] { return QString(byteArray(dice.bytes(4 + dice.upTo(12))).toHex()); };
    const Calendar calendar;
    Message asked = blankMessage(word() + ".example.org", sample.message.uri, *sample.message.resources, calendar);
    asked.statement = QStringList{{}, "Café ☕", word() + " & \"so\": on"}.at(static_cast<qsizetype>(dice.upTo(2)));
    asked.requestId = dice.oneIn(2) ? word() : QString();
    asked.notBefore = dice.oneIn(2) ? std::optional(momentField(calendar.now.addSecs(-60))) : std::nullopt;
    for (auto more = dice.upTo(3); more > 0; --more) {
        *asked.resources << "https://example.org/" + word();
    }
    if (sample.message.account.chain == Chain::Ethereum) {
        sample.message.account.network = QString::number(1 + dice.upTo(99'999));
    }
    const QDateTime end = dice.oneIn(2) ? calendar.now.addDays(1 + static_cast<qint64>(dice.upTo(900))) : QDateTime();
    return must(narrowMessage(asked, {sample.message.account, *asked.resources, end}, calendar));
}

} // namespace

TEST(CeramicLibraries, acceptWhatStileIssuesAndSigns) {
    QList<QJsonObject> questions;
    QList<QJsonObject> expected;
    for (int seed = 0; seed < rounds; ++seed) {
        const Curve curve = seed % 2 == 0 ? Curve::Ed25519 : Curve::P256;
        Ceramic sample(seed, seed % 3 == 0 ? Chain::Solana : Chain::Ethereum, curve);
        const Cacao given = must(sign(randomMessage(sample), sample.accountSecret));
        questions << questionAbout(given.block(), must(signCommit(sample.change(), given, sample.appSecret)), sample);
        expected << QJsonObject{{"cid", given.claim().cid().text()}, {"signer", sample.message.uri}};
        if (curve == Curve::Ed25519) {
            questions.back()["session"] = QString(sessionText(given, sample.appSecret));
            expected.back()["session"] = sample.message.uri;
        }
    }
    const QList<QJsonObject> answers = askLibraries({"judge"}, questions);
    for (int i = 0; i < rounds; ++i) {
        EXPECT_EQ(QString(QJsonDocument(answers.value(i)).toJson()), QString(QJsonDocument(expected[i]).toJson()));
    }
}

TEST(CeramicLibraries, issueAndSignWhatStileAccepts) {
    const QList<QJsonObject> samples = askLibraries({"make", "1", QString::number(rounds)});
    ASSERT_EQ(samples.size(), rounds);
    for (const QJsonObject& sample : samples) {
        SCOPED_TRACE(sample["json"].toString().toStdString());
        for (const char* form : {"json", "block", "session"}) {
            if (sample.contains(form)) {
                const Cacao read = must(verify(must(readCacao(sample[form].toString().toUtf8())).block));
                EXPECT_EQ(read.claim().cid().text(), sample["cid"].toString());
            }
        }
        const Commit commit = must(readCommit(QJsonDocument(sample["commit"].toObject()).toJson()));
        must(verify(commit, {sample["issuer"].toString(), sample["stream"].toString()},
                    QDateTime::currentDateTimeUtc()));
    }
}

// When this fails the libraries have become stricter, and docs/apps.md should say so.
TEST(CeramicLibraries, acceptFaultsThatStileRefusesButNotAForgery) {
    Ceramic sample;
    sample.message.expires = "2999-01-01T00:00:00Z";
    const Commit commit = sample.commit();
    QJsonObject padded = sample.json();
    padded["admin"] = true;
    sample.message.expires = "2024-03-08T10:00:00Z";
    const QByteArray expiredText = textOf(sample.message);
    sample.message.issuedAt += "\nExpiration Time: " + *std::exchange(sample.message.expires, std::nullopt);
    const QJsonObject swallowed = sample.signedOver(expiredText);
    sample.message = Ceramic().message;
    sample.message.expires = "tomorrow";

    QList<QJsonObject> questions;
    for (const QJsonObject& json : {padded, swallowed, sample.json(), sample.signedOver("something else")}) {
        EXPECT_FALSE(verify(encodeBlock(json)));
        questions << questionAbout(encodeBlock(json), commit, sample);
    }
    QStringList errors;
    for (const QJsonObject& answer : askLibraries({"judge"}, questions)) {
        errors << answer["error"].toString();
    }
    EXPECT_EQ(errors, QStringList({"", "", "", "Signature does not belong to issuer"}));
}
