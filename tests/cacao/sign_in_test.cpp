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
