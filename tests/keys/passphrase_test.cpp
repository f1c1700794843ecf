#include "keys/vault.h"
#include "support/user.h"
#include "words/text_encoding.h"

#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;

namespace {

Passphrase exactly(const QByteArray& bytes) {
    return Passphrase(Secret(viewOf(bytes)));
}

} // namespace

TEST(Passphrases, stillOpenWhatTheFirstReleaseSealedFromTheSameFile) {
    // A file, and the bytes that it became.
    const std::vector<std::pair<QByteArray, QByteArray>> released{{"a\u200bb\tc\u00a0d \r\n", "a\u200bb\tc\u00a0d"},
                                                                  {"password\nsecond", "password"},
                                                                  {"\u200b\nsecond", "\u200b"},
                                                                  {"\x80 f\xfcr\x85", "\u0080 für"},
                                                                  {"\"quoted\",", "\"quoted\","},
                                                                  {"\n\n a\u0308 ", "ä"}};
    for (const auto& [file, bytes] : released) {
        const auto spellings = Passphrase(decodedText(file)).spellings();
        EXPECT_TRUE(std::ranges::any_of(spellings, [&](const Secret& each) { return byteArray(each.view()) == bytes; }))
            << file.toStdString();
    }
}

TEST(Passphrases, sealWhatShowsAndTakeOneTryWhenPlain) {
    EXPECT_EQ(byteArray(Passphrase("Passphrase\n\u200bcorrect\u00a0horse ").forSealing().view()), "correct horse");
    EXPECT_EQ(byteArray(Passphrase("password").forSealing().view()), "password");
    EXPECT_EQ(Passphrase("correct horse\n").spellings().size(), 1U);
    EXPECT_TRUE(Passphrase(" \n").empty());
}

TEST(Passphrases, stayAsTheyWereWhenTheVaultIsWrittenAfterATolerantUnlock) {
    const QTemporaryDir folder;
    Vault vault(folder.filePath("vault"));
    vault.offer(exactly("horse"));
    must(vault.write(SecretKey::generate()));
    must(vault.unlock(Passphrase("\"horse\";")));
    must(vault.write(SecretKey::generate()));
    EXPECT_TRUE(vault.unlock(exactly("horse")));
}
