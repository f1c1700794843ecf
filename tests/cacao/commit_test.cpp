#include "cacao/resources.h"
#include "support/ceramic.h"
#include "support/expect.h"

#include <QJsonArray>

using namespace stile;
using namespace stile::cacao;
using namespace stile::test;

namespace {

Outcome<AllowedCommit> judged(const Ceramic& sample, const Commit& commit, const Document& document = {}) {
    return verify(commit, document, sample.inDate);
}

} // namespace

TEST(Commit, isAllowedWithEitherCurveAndInEitherForm) {
    for (const Curve curve : {Curve::Ed25519, Curve::P256}) {
        const Ceramic sample(4, Chain::Ethereum, curve);
        const Commit made = sample.commit();
        for (const QByteArray& file : {jsonText(made), carOf(made)}) {
            const auto read = readCommit(file);
            ASSERT_TRUE(read);
            EXPECT_EQ(read->cid(), made.cid());
            const auto allowed = judged(sample, *read, {sample.message.account.did().toLower(), sample.stream});
            ASSERT_TRUE(allowed);
            EXPECT_EQ(allowed->signer, sample.message.uri);
            EXPECT_TRUE(allowed->controllerChecked);
        }
        EXPECT_FALSE(judged(sample, made)->controllerChecked);
        Commit changed = made;
        changed.signature[5] = static_cast<char>(changed.signature[5] ^ 1);
        EXPECT_TRUE(fails(judged(sample, changed), Cause::CommitRefused, "not signed by the app"));
        EXPECT_TRUE(
            fails(signCommit(sample.change(), sample.permission(), sample.accountSecret), Cause::CommitRefused));
    }
}

TEST(Commit, isRefusedForAnotherControllerOrAfterTheEnd) {
    const Ceramic sample;
    const QString otherNetwork = "did:pkh:eip155:137:" + sample.message.account.address;
    for (const QString& controller : {Ceramic(2).message.account.did(), otherNetwork, sample.message.uri}) {
        EXPECT_TRUE(fails(judged(sample, sample.commit(), {controller}), Cause::CommitRefused, "another account"));
    }
    EXPECT_TRUE(fails(verify(sample.commit(), {}, sample.inDate.addDays(7)), Cause::CacaoEnded));
}

TEST(Commit, thatCreatesADocumentNamesItsOwnControllerAndModel) {
    Ceramic sample;
    sample.message.resources = {*Resource::uriFor(sample.model)};
    const auto creating = [&](const QString& controller, const QByteArray& model) {
        const QJsonObject header{{"controllers", QJsonArray{controller}}, {"model", jsonBytes(model)}};
        return judged(sample, *signCommit({{"header", header}}, sample.permission(), sample.appSecret));
    };
    const auto allowed = creating(sample.message.account.did(), sample.modelBytes);
    ASSERT_TRUE(allowed);
    EXPECT_TRUE(allowed->creates && allowed->controllerChecked);
    EXPECT_TRUE(fails(creating(Ceramic(2).message.account.did(), sample.modelBytes), Cause::CommitRefused));
    EXPECT_TRUE(fails(creating(sample.message.account.did(), Ceramic(2).modelBytes), Cause::CommitRefused));
}

TEST(Strictness, refusesACommitThatNamesAnotherPermission) {
    Ceramic sample;
    Commit commit = sample.commit();
    sample.message.resources = {"ceramic://*"};
    commit.cacaoBlock = sample.permission().block();
    EXPECT_TRUE(fails(judged(sample, commit), Cause::CommitRefused, "another permission"));
}

TEST(Strictness, refusesContentThatIsNotWhatWasSigned) {
    const Ceramic sample;
    Commit commit = sample.commit();
    commit.linkedBlock = encodeBlock(sample.change("Changed"));
    EXPECT_TRUE(fails(judged(sample, commit), Cause::CommitRefused, "not the content"));
}

TEST(Strictness, refusesAChangeOutsideTheResources) {
    Ceramic sample;
    const Ceramic other(2);
    const QString payload = sample.commit().payload.text();
    const QString mine = "ceramic://" + sample.stream;
    for (const auto& [resource, covers] :
         std::initializer_list<std::pair<QString, bool>>{{"ceramic://*", true},
                                                         {mine, true},
                                                         {mine + "?payload=" + payload, true},
                                                         {"ceramic://*?model=" + sample.model, true},
                                                         {"ceramic://" + other.stream, false},
                                                         {mine + "?payload=" + other.commit().payload.text(), false},
                                                         {"ceramic://*?model=" + other.model, false},
                                                         {mine + '/', false},
                                                         {mine.chopped(1), false},
                                                         {"ceramic://**", false},
                                                         {"https://example.org/*", false}}) {
        sample.message.resources = {resource};
        for (const QString& stream : {sample.stream, QString()}) {
            const auto verdict = judged(sample, sample.commit(), {{}, stream, sample.model});
            EXPECT_TRUE(covers ? testing::AssertionResult(static_cast<bool>(verdict))
                               : fails(verdict, Cause::CommitRefused, "does not cover"))
                << resource.toStdString();
        }
    }
    sample.message.resources.reset();
    EXPECT_TRUE(fails(judged(sample, sample.commit()), Cause::CommitRefused, "does not cover"));
}

TEST(Strictness, refusesAChangeToOneDocumentPassedOffAsAnother) {
    const Ceramic sample;
    const Commit commit = *signCommit(Ceramic(2).change(), sample.permission(), sample.appSecret);
    EXPECT_TRUE(fails(judged(sample, commit, {{}, sample.stream}), Cause::CommitRefused, "another document"));
}

TEST(Commit, saysSoWhenTheModelIsNeededAndUnknown) {
    Ceramic sample;
    sample.message.resources = {"ceramic://*?model=" + sample.model};
    EXPECT_TRUE(fails(judged(sample, sample.commit()), Cause::BadCommit, "--model"));
}
