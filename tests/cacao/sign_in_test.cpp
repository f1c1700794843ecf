#include "support/ceramic.h"
#include "support/expect.h"

using namespace stile;
using namespace stile::cacao;
using namespace stile::test;

TEST(SignIn, isReadBackWhateverTheLineEndings) {
    Ceramic sample(3, Chain::Solana);
    sample.message.notBefore = "2024-03-01T11:00:00+01:00";
    sample.message.requestId = "r-1";
    for (const char* statement : {"Edit my notes", "", "URI: not:this"}) {
        sample.message.statement = statement;
        const QByteArray text = textOf(sample.message);
        EXPECT_EQ(textOf(*parseMessage("\r\n" + QByteArray(text).replace("\n", "\r\n") + "\r\n")), text);
    }
}

TEST(SignIn, takesAWalletsSignatureOnlyForTheSameTextAndAccount) {
    const Ceramic sample;
    const QString signature = sample.signatureOn(textOf(sample.message));
    EXPECT_EQ(attachSignature(sample.message, " \"" + signature.mid(2).toUpper() + "\"\n")->block(),
              sample.permission().block());
    Message later = sample.message;
    later.expires = "2025-03-08T10:00:00Z";
    EXPECT_TRUE(fails(attachSignature(later, signature), Cause::WrongWalletSignature));
    EXPECT_TRUE(fails(attachSignature(sample.message, signature.chopped(2)), Cause::WrongWalletSignature));
    EXPECT_TRUE(fails(sign(sample.message, sample.appSecret), Cause::WrongWalletSignature));
}

TEST(SignIn, takesAnAddressInOneCaseOnlyUntilItIsSigned) {
    const Ceramic sample;
    const QByteArray text = textOf(sample.message);
    const QByteArray address = sample.message.account.address.toLatin1();
    for (const QByteArray& typed : {address.toLower(), QByteArray("0x" + address.mid(2).toUpper())}) {
        const QByteArray asked = QByteArray(text).replace(address, typed);
        const Message message = *parseUnsignedMessage(asked);
        EXPECT_EQ(textOf(message), text);
        EXPECT_TRUE(fails(parseMessage(asked), Cause::BadSignIn, "all in lower case"));
        EXPECT_TRUE(fails(attachSignature(message, sample.signatureOn(asked)), Cause::WrongWalletSignature));
    }
    const QByteArray mistyped = QByteArray(text).replace(address, "0x7E5F4552091A69125d5DfCb7b8C2659029395Bde");
    EXPECT_TRUE(fails(parseUnsignedMessage(mistyped), Cause::BadSignIn, "do not match its checksum"));
}
