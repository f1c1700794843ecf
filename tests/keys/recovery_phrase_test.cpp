#include "keys/recovery_phrase.h"
#include "support/expect.h"

#include <QSet>

using namespace stile;
using namespace stile::test;

TEST(RecoveryWords, are256AndDifferInTheirFirstFourLetters) {
    QSet<QString> openings;
    for (const QString& word : recoveryWords()) {
        openings << word.left(4);
    }
    EXPECT_EQ(recoveryWords().size(), 256);
    EXPECT_EQ(openings.size(), 256);
}

TEST(RecoveryWords, meanTheSameHoweverTheyAreWritten) {
    QStringList words = newRecoveryPhrase();
    EXPECT_NE(words, newRecoveryPhrase());
    QString typed;
    for (const QString& word : words) {
        typed += "1) " + word.left(4).toUpper() + ",\r\n";
    }
    EXPECT_EQ(byteArray(readRecoveryPhrase(typed)->forSealing().view()), words.join(' ').toUtf8());
    EXPECT_TRUE(fails(readRecoveryPhrase(words.mid(1).join(' ')), Cause::PhraseLength, "this is 11"));
    words[6] = "xylophone";
    EXPECT_TRUE(fails(readRecoveryPhrase(words.join(' ')), Cause::UnknownWord, "Word 7"));
}
