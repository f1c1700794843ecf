#include "keys/secret.h"
#include "support/dice.h"
#include "support/expect.h"

using namespace stile;
using namespace stile::test;

TEST(Seeds, areExactly64HexDigits) {
    const SecretKey key = Dice(1).key();
    const QByteArray hex = byteArray(key.seed()).toHex();
    EXPECT_EQ(keyFromHex(' ' + hex.toUpper() + "\r\n")->userKey(), key.userKey());
    for (const QByteArray& text :
         QByteArrayList{hex.chopped(1), hex + "00", hex.chopped(2) + "zz", "zz" + hex.mid(2)}) {
        EXPECT_TRUE(fails(keyFromHex(text), Cause::BadSeed));
    }
}
