#include "cacao/bases.h"
#include "cacao/forms.h"
#include "support/ceramic.h"
#include "support/expect.h"

using namespace stile;
using namespace stile::cacao;
using namespace stile::test;

namespace {

Outcome<Cacao> checked(const QJsonObject& json) {
    return verify(encodeBlock(json));
}

QJsonObject with(QJsonObject json, const char* part, const char* key, const QJsonValue& value) {
    QJsonObject inner = json[part].toObject();
    inner.insert(key, value);
    json[part] = inner;
    return json;
}

Outcome<Cacao> fromFile(const QByteArray& file) {
    STILE_TRY(const HeldCacao held, readCacao(file));
    return verify(held.block);
}

} // namespace

TEST(Cacao, isTheSameInEveryForm) {
    for (const Chain chain : {Chain::Ethereum, Chain::Solana}) {
        const Ceramic sample(2, chain);
        const Cacao made = sample.permission();
        for (const QByteArray& file :
             {made.block(), made.block().toHex(), QByteArray("0x" + made.block().toHex().toUpper() + "\r\n"),
              made.block().toHex(' '), jsonText(made), carOf(made), carText(made).toLatin1(),
              QByteArray('"' + carText(made).toLatin1().insert(70, "\r\n") + '"'),
              sessionText(made, sample.appSecret)}) {
            ASSERT_EQ(contentOf(file), Content::Cacao) << file.toStdString();
            ASSERT_TRUE(fromFile(file)) << file.toStdString();
            EXPECT_EQ(fromFile(file)->block(), made.block());
        }
        EXPECT_EQ(readCacao(sessionText(made, sample.appSecret))->appSecret->userKey(), sample.appSecret.userKey());
        EXPECT_FALSE(readCacao(jsonText(made))->hasSecret);
    }
}

TEST(Cacao, isIncompleteWhereverItIsCut) {
    const Ceramic sample;
    const Cacao made = sample.permission();
    for (const QByteArray& file : {made.block(), made.block().toHex(), carOf(made), carText(made).toLatin1(),
                                   jsonText(made).trimmed(), sessionText(made, sample.appSecret)}) {
        for (qsizetype size = 60; size < file.size(); ++size) {
            ASSERT_TRUE(fails(fromFile(file.left(size)), Cause::Incomplete)) << size << ' ' << file.toStdString();
        }
    }
}

TEST(Cacao, allowsNothingElseAfterAnyOneBitChanges) {
    const Cacao made = Ceramic().permission();
    for (qsizetype at = 0; at < made.block().size(); ++at) {
        QByteArray block = made.block();
        block[at] = static_cast<char>(block[at] ^ (1 << at % 8));
        if (const auto still = verify(block)) {
            // The case of a hex digit changes nothing that is signed.
            EXPECT_EQ(textOf(still->message()).toLower(), textOf(made.message()).toLower()) << at;
        }
    }
}

TEST(Cacao, takesASignatureAsBytesAndEitherRecoveryByte) {
    const QJsonObject json = Ceramic().json();
    QByteArray signature = *fromHexDigits(json["s"]["s"].toString().toLatin1());
    signature.back() = static_cast<char>(signature.back() - 27);
    const auto asBytes = checked(with(json, "s", "s", jsonBytes(signature)));
    ASSERT_TRUE(asBytes);
    EXPECT_EQ(fromFile(jsonText(*asBytes))->block(), asBytes->block());
    signature.back() = 2;
    EXPECT_TRUE(fails(checked(with(json, "s", "s", jsonBytes(signature))), Cause::ForgedCacao));
}

TEST(Cacao, takesBothSpellingsOfAMissingStatement) {
    Ceramic sample;
    sample.message.statement.clear();
    const QByteArray standard = textOf(sample.message);
    ASSERT_TRUE(standard.contains("\n\n\nURI"));
    EXPECT_TRUE(checked(sample.signedOver(standard)));
    EXPECT_TRUE(checked(sample.signedOver(QByteArray(standard).replace("\n\n\n", "\n\n"))));
}

TEST(Cacao, takesTheOldOrderOfLinesOnlyUntilItWasDropped) {
    Ceramic sample;
    const auto oldOrder = [&] {
        return sample.signedOver(
            textOf(sample.message).replace("Chain ID: 1\n", "").replace("Resources:", "Chain ID: 1\nResources:"));
    };
    EXPECT_TRUE(fails(checked(oldOrder()), Cause::ForgedCacao));
    sample.message.issuedAt = "2022-09-19T23:00:00Z";
    EXPECT_TRUE(checked(oldOrder()));
}

TEST(Cacao, allowsFiveMinutesOfSkewAtBothEnds) {
    const Cacao made = Ceramic().permission();
    EXPECT_TRUE(made.checkTimes(made.start().addSecs(-300)));
    EXPECT_TRUE(fails(made.checkTimes(made.start().addMSecs(-300'001)), Cause::CacaoAhead));
    EXPECT_TRUE(made.checkTimes(made.end().addSecs(300)));
    EXPECT_TRUE(fails(made.checkTimes(made.end().addMSecs(300'001)), Cause::CacaoEnded));
    EXPECT_EQ(parseMoment("2024-03-08T12:30:00.5+02:30"), made.end().addMSecs(500));
}

TEST(Cacao, doesNotCallAContractWalletForged) {
    const QJsonObject json = Ceramic().json();
    EXPECT_TRUE(fails(checked(with(json, "s", "t", "eip1271")), Cause::ContractWallet, "offline"));
    EXPECT_TRUE(fails(checked(with(json, "s", "s", "0x" + QString(260, '1'))), Cause::ContractWallet));
    EXPECT_TRUE(fails(checked(with(json, "s", "t", "tezos:ed25519")), Cause::OtherAccountKind, "tezos"));
    EXPECT_TRUE(fails(checked(with(json, "s", "t", "solana:ed25519")), Cause::UnsoundCacao));
}

TEST(Strictness, refusesAnEndThatIsNoDate) {
    for (const char* end : {"never", "", "2024-02-31T10:00:00Z", "2024-03-08", "2024-03-08T10:00:00"}) {
        Ceramic sample;
        sample.message.expires = end;
        EXPECT_TRUE(fails(checked(sample.json()), Cause::UnsoundCacao, "end date")) << end;
    }
    EXPECT_TRUE(fails(checked(with(Ceramic().json(), "p", "exp", 1709892000)), Cause::UnsoundCacao, "not text"));
}

TEST(Strictness, refusesALineBreakThatSwallowsTheEnd) {
    Ceramic sample;
    const QByteArray signedText = textOf(sample.message);
    sample.message.issuedAt += "\nExpiration Time: " + *std::exchange(sample.message.expires, std::nullopt);
    ASSERT_EQ(textOf(sample.message), signedText);
    EXPECT_TRUE(fails(checked(sample.signedOver(signedText)), Cause::UnsoundCacao));

    for (QString Message::* field :
         {&Message::domain, &Message::statement, &Message::uri, &Message::nonce, &Message::requestId}) {
        Ceramic other;
        other.message.*field += "x\nExpiration Time: 2024-03-08T10:00:00Z";
        EXPECT_TRUE(fails(checked(other.json()), Cause::UnsoundCacao, "line break"));
    }
    Ceramic listed;
    listed.message.resources = {"ceramic://a\n- ceramic://*"};
    EXPECT_TRUE(fails(checked(listed.json()), Cause::UnsoundCacao, "line break"));
}

TEST(Strictness, refusesFieldsThatTheSignatureDoesNotCover) {
    QJsonObject json = Ceramic().json();
    for (const char* part : {"h", "p", "s"}) {
        EXPECT_TRUE(fails(checked(with(json, part, "admin", "yes")), Cause::UnsoundCacao, "“admin”")) << part;
    }
    json["admin"] = true;
    EXPECT_TRUE(fails(checked(json), Cause::UnsoundCacao, "“admin”"));
}

TEST(Strictness, refusesAFieldThatIsThereTwiceAndBytesAfterTheEnd) {
    const QByteArray block = encodeBlock(with(Ceramic().json(), "p", "exq", "2999-01-01T00:00:00Z"));
    EXPECT_TRUE(fails(verify(QByteArray(block).replace("exq", "exp")), Cause::Damaged));
    EXPECT_TRUE(fails(verify(Ceramic().permission().block() + '\0'), Cause::Damaged));
}

TEST(Strictness, refusesAMirroredSignature) {
    const QJsonObject json = Ceramic().json();
    QByteArray signature = *fromHexDigits(json["s"]["s"].toString().toLatin1());
    const Bytes order = *willow::fromHex("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141");
    for (int at = 31, borrow = 0; at >= 0; --at) {
        const int digit = order[at] - static_cast<quint8>(signature[32 + at]) - borrow;
        signature[32 + at] = static_cast<char>(digit);
        borrow = digit < 0 ? 1 : 0;
    }
    signature.back() = static_cast<char>(27 + 28 - signature.back());
    EXPECT_TRUE(fails(checked(with(json, "s", "s", jsonBytes(signature))), Cause::ForgedCacao));
}

TEST(Strictness, refusesACarWhoseBlockIsNotItsRoot) {
    const Cid root = Ceramic(1).permission().claim().cid();
    EXPECT_TRUE(fails(fromFile(encodeCar({root, {{root, Ceramic(2).permission().block()}}})), Cause::Damaged));
}

TEST(Limits, refuseDeepLargeAndBoastfulBlocksAtOnce) {
    EXPECT_TRUE(fails(decodeBlock(QByteArray(100'000, '\x81') + '\0'), Cause::Damaged));
    EXPECT_TRUE(fails(decodeBlock(QByteArray::fromHex("9b00000000ffffff00")), Cause::Incomplete));
    EXPECT_TRUE(fails(decodeBlock(QByteArray(maxBlockSize + 1, 0)), Cause::PastCeramicLimit, "256 KiB"));
    Ceramic sample;
    sample.message.resources = QStringList(maxResources + 1, QString("a:b"));
    EXPECT_TRUE(fails(checked(sample.json()), Cause::UnsoundCacao, "1,000"));
}
