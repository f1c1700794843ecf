#include "support/dice.h"
#include "support/expect.h"
#include "support/user.h"
#include "words/base32.h"
#include "words/sneakerweb.h"
#include "words/typed.h"

using namespace stile;
using namespace stile::test;

namespace {

/// The same key after mail, a terminal, a word processor and a spreadsheet have had it.
QStringList asPeopleBringIt(const QString& key) {
    return {key,
            key + ' ',
            '\t' + key + "\r\n",
            key + u'\u200b',
            u'\ufeff' + key + u'\u00a0',
            key.left(20) + u'\u00ad' + key.mid(20),
            key.left(30) + '\n' + key.mid(30),
            key.toUpper(),
            "“" + key + "”",
            "Key\n" + key,
            "sep=;\nName;Key\nBen;\"" + key + "\";\n",
            "Here it is: " + key + ".",
            u'\u202a' + key + u'\u202c',
            "\x1b[32m" + key + "\x1b[0m"};
}

struct TypedKeys : testing::Test {
    Dice dice{3};
    SecretKey key = dice.key();
    QString domain = domainOf(key.userKey());
    QString secret = toLowerBase32(byteArray(key.seed()));
};

} // namespace

TEST_F(TypedKeys, areFoundInWhateverSurroundsThem) {
    for (const QString& text : asPeopleBringIt(domain) + asPeopleBringIt(hexText(key.userKey().bytes))) {
        EXPECT_EQ(typedKey(text), key.userKey()) << text.toStdString();
    }
    for (const QString& text : asPeopleBringIt(secret) + asPeopleBringIt(hexText(key.seed()))) {
        EXPECT_EQ(must(typedSecretKey(text)).userKey(), key.userKey()) << text.toStdString();
    }
    EXPECT_EQ(typedKey("http://" + domain + ".localhost:1312/blog"), key.userKey());
}

TEST_F(TypedKeys, areToldApartInAllThatSneakerwebPrints) {
    for (const QString& printed : {"Domain: " + domain + "\nSecret: " + secret + "\nKeep this secret somewhere safe.\n",
                                   "domain,secret\n" + domain + ',' + secret, secret + ' ' + domain}) {
        EXPECT_EQ(typedKey(printed), key.userKey());
        EXPECT_EQ(must(typedSecretKey(printed)).userKey(), key.userKey());
    }
    EXPECT_FALSE(typedKey("Secret: " + secret));
    EXPECT_TRUE(fails(typedSecretKey("Domain: " + domain), Cause::NotASecret));
    EXPECT_TRUE(fails(typedSecretKey("Domain: " + domainOf(dice.key().userKey()) + "\nSecret: " + secret),
                      Cause::SecretOfAnother));
}

TEST_F(TypedKeys, areNeverGuessed) {
    const QString hex = hexText(key.userKey().bytes);
    for (const QString& text : {domain.chopped(1), domain + 'a', hex.chopped(1), hex + '0', '+' + hex,
                                "willow://" + hex, hex + '\n' + hexText(dice.key().userKey().bytes), QString()}) {
        EXPECT_FALSE(typedKey(text)) << text.toStdString();
        EXPECT_TRUE(fails(typedSecretKey(text), Cause::BadSeed)) << text.toStdString();
    }
}

TEST(LowerBase32, isThatOfRfc4648AndHasOneTextForOneValue) {
    EXPECT_EQ(toLowerBase32("foobar"), "mzxw6ytboi");
    for (const char* text : {"mzxw6ytboj", "MZXW6YTBOI", "mzxw6ytbo", "mzxw6ytb0i", "my======"}) {
        EXPECT_FALSE(fromLowerBase32(text)) << text;
    }
    Dice dice(4);
    for (std::size_t size = 0; size < 70; ++size) {
        const QByteArray bytes = byteArray(dice.bytes(size));
        EXPECT_EQ(fromLowerBase32(toLowerBase32(bytes)), bytes);
    }
}
