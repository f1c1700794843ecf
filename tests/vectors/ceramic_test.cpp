#include "actions/opening/open.h"
#include "cacao/forms.h"
#include "published.h"
#include "support/expect.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace stile::test {
namespace {

cacao::Message messageFrom(const QJsonValue& fields) {
    const auto text = [&](const char* key) { return fields[key].toString(); };
    const auto maybe = [&](const char* key) {
        return fields[key].isString() ? std::optional(text(key)) : std::nullopt;
    };
    return {maybe("scheme") ? text("scheme") + "://" + text("domain") : text("domain"),
            {cacao::Chain::Ethereum, QString::number(fields["chainId"].toInt()), text("address")},
            text("statement"),
            text("uri"),
            text("version"),
            text("nonce"),
            text("issuedAt"),
            maybe("expirationTime"),
            maybe("notBefore"),
            text("requestId"),
            fields["resources"].isArray() ? std::optional(fields["resources"].toVariant().toStringList())
                                          : std::nullopt};
}

Outcome<> signInVerdict(const QJsonValue& fields) {
    STILE_TRY(const cacao::Cacao made,
              cacao::verify(cacao::encodeBlock(jsonFor(messageFrom(fields), fields["signature"].toString()))));
    STILE_CHECK(made.checkMadeFor(fields["domainBinding"].toString(), fields["matchNonce"].toString()));
    return made.checkTimes(cacao::parseMoment(fields["time"].toString("2026-01-01T00:00:00Z")));
}

} // namespace

TEST(CacaoVectors, getTheirVerdictsThroughTheOneReader) {
    const QTemporaryDir folder;
    Session session(folder.filePath("none"));
    for (const QJsonValue sample : published("cacao.json", "cases").toArray()) {
        SCOPED_TRACE(sample["name"].toString().toStdString());
        Reader reader;
        reader.add(Source::memory({}, sample["input"].toString().toUtf8()), {});
        const Review seen = reviewAt(session, reader.finish().at(0), cacao::parseMoment(sample["at"].toString()), {});
        ASSERT_TRUE(seen.app && seen.app->claim);
        const cacao::UncheckedCacao& claim = *seen.app->claim;
        const QString why = sample["why"].toString();
        const Verdict ifGenuine = why == "expired" ? Verdict::Past : Verdict::Ahead;
        EXPECT_EQ(seen.verdict, sample["valid"].toBool()
                                    ? Verdict::Genuine
                                    : (why.startsWith("signature") ? Verdict::NotGenuine : ifGenuine));
        EXPECT_EQ(claim.issuer, sample["issuer"].toString());
        EXPECT_EQ(claim.message.uri, sample["audience"].toString());
        EXPECT_EQ(claim.resources(), sample["resources"].toVariant().toStringList());
        EXPECT_EQ(claim.cid().text(), sample["cid"].toString());
        EXPECT_EQ(seen.warnings.join(' ').contains("secret key"), sample["form"] == "did-session");
        EXPECT_TRUE(!seen.app->genuine || spellingsOf(claim.message).contains(sample["message"].toString().toUtf8()));
    }
}

TEST(CacaoVectors, ofCommitsFailForTheStatedReasons) {
    const std::map<QString, QString> reasons{{"signer-not-audience", "another app"},
                                             {"expired-capability", "expired"},
                                             {"altered-payload", "not signed by the app"},
                                             {"altered-linked-block", "not the content"},
                                             {"stream-not-granted", "does not cover"}};
    for (const QJsonValue sample : published("cacao.json", "commits").toArray()) {
        SCOPED_TRACE(sample["name"].toString().toStdString());
        const auto commit = cacao::readCommit(QJsonDocument(sample.toObject()).toJson());
        ASSERT_TRUE(commit);
        const auto verdict = verify(*commit, {sample["controller"].toString(), sample["stream"].toString()},
                                    cacao::parseMoment(sample["at"].toString()));
        ASSERT_EQ(static_cast<bool>(verdict), sample["valid"].toBool());
        if (!verdict) {
            EXPECT_TRUE(says(describe(verdict.error()), reasons.at(sample["name"].toString())));
        }
    }
}

TEST(SignInVectors, areParsedIntoTheirFieldsAndWrittenBack) {
    for (const QJsonValue sample : published("siwe.json", "parsing_positive").toObject()) {
        const QByteArray text = sample["message"].toString().toUtf8();
        const auto message = cacao::parseMessage(text);
        ASSERT_TRUE(message) << text.toStdString();
        EXPECT_EQ(jsonFor(*message, {}), jsonFor(messageFrom(sample["fields"]), {}));
        EXPECT_EQ(textOf(*message), text);
    }
}

TEST(SignInVectors, thatAreMalformedAreRefused) {
    for (const QJsonValue text : published("siwe.json", "parsing_negative").toObject()) {
        EXPECT_TRUE(fails(cacao::parseMessage(text.toString().toUtf8()), Cause::BadSignIn))
            << text.toString().toStdString();
    }
}

TEST(SignInVectors, thatAreSoundAreAcceptedUnlessJudgedBeforeTheyWereIssued) {
    const QJsonObject samples = published("siwe.json", "verification_positive").toObject();
    for (const QString& name : samples.keys()) {
        // This one is judged two years before its Issued At. SIWE ignores that field; Ceramic does not.
        EXPECT_TRUE(name == "expired message"
                        ? fails(signInVerdict(samples[name]), Cause::CacaoAhead)
                        : testing::AssertionResult(static_cast<bool>(signInVerdict(samples[name]))))
            << name.toStdString();
    }
}

TEST(SignInVectors, thatAreUnsoundFailForTheStatedReasons) {
    const std::map<QString, Cause> causes{
        {"expired message", Cause::CacaoEnded},       {"custom time", Cause::CacaoEnded},
        {"domain binding", Cause::OtherSignIn},       {"custom nonce", Cause::OtherSignIn},
        {"malformed signature", Cause::UnsoundCacao}, {"wrong signature", Cause::ForgedCacao},
        {"not yet valid", Cause::CacaoAhead},         {"invalid issuedAt", Cause::UnsoundCacao},
        {"invalid notBefore", Cause::UnsoundCacao},   {"invalid expirationTime", Cause::UnsoundCacao}};
    const QJsonObject samples = published("siwe.json", "verification_negative").toObject();
    for (const QString& name : samples.keys()) {
        EXPECT_TRUE(fails(signInVerdict(samples[name]), causes.at(name))) << name.toStdString();
    }
}

} // namespace stile::test
