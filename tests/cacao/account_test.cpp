#include "cacao/bases.h"
#include "support/ceramic.h"
#include "support/expect.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace stile;
using namespace stile::cacao;
using namespace stile::test;

TEST(Account, hasTheWellKnownAddressForTheSecretOne) {
    const auto key = parseAccountSecret(Chain::Ethereum, " 0x" + QByteArray(63, '0') + "1\r\n");
    EXPECT_EQ(Account::of(Chain::Ethereum, *key)->address, "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf");
}

TEST(Account, refusesSecretsOutsideTheCurveAndMistypedAddresses) {
    for (const QByteArray& text :
         {QByteArray(64, '0'), QByteArray(64, 'f'), QByteArray(63, '1'), QByteArray("a b c")}) {
        EXPECT_TRUE(fails(parseAccountSecret(Chain::Ethereum, text), Cause::BadAccountKey));
    }
    EXPECT_TRUE(Account::parse("0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"));
    EXPECT_FALSE(Account::parse("0x7E5F4552091A69125d5DfCb7b8C2659029395Bde"));
}

TEST(Account, takesASolanaKeyPairOnlyIfItsHalvesAgree) {
    const SecretKey key = Dice(1).key();
    QByteArray pair = byteArray(key.seed()) + byteArray(key.userKey().bytes);
    QJsonArray list;
    for (const std::uint8_t byte : viewOf(pair)) {
        list << byte;
    }
    EXPECT_EQ(parseAccountSecret(Chain::Solana, QJsonDocument(list).toJson())->userKey(), key.userKey());
    EXPECT_EQ(parseAccountSecret(Chain::Solana, toRadix(pair, Radix::Base58).toLatin1())->userKey(), key.userKey());
    pair[40] = static_cast<char>(pair[40] ^ 1);
    EXPECT_FALSE(parseAccountSecret(Chain::Solana, toRadix(pair, Radix::Base58).toLatin1()));
}

TEST(Account, isReadInOneCaseAndWithoutWhatCopyingAdds) {
    const QString address = "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf";
    for (const QString& typed :
         QStringList{address.toUpper(), "0x" + address.mid(2).toUpper(), '"' + address + "\".",
                     u'\u200b' + address.toLower() + u'\u00a0', QString(address).insert(22, "\r\n "),
                     " DID:PKH:EIP155:1:" + address.toUpper()}) {
        EXPECT_EQ(Account::parse(typed).value_or(Account{}).did(), "did:pkh:eip155:1:" + address)
            << typed.toStdString();
    }
}
