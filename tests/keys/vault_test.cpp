#include "keys/recovery_phrase.h"
#include "keys/sealed.h"
#include "keys/vault.h"
#include "support/dice.h"
#include "support/disk.h"
#include "support/expect.h"

#include <QBuffer>
#include <QSet>
#include <QTemporaryDir>

using namespace stile;
using namespace stile::test;
using namespace std::chrono_literals;

namespace {

struct Vaults : testing::Test {
    Vaults() {
        vault.offer(passphrase);
        EXPECT_TRUE(vault.write(key));
    }

    QTemporaryDir folder;
    QString file = folder.filePath("home/keys.vault");
    Secret passphrase = Secret::fromText("caf\u00e9");
    SecretKey key = Dice(1).key();
    Vault vault{file};
};

QByteArray sealed(SealedKind kind, const QByteArrayList& messages) {
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    SealedWriter writer(out, kind, Secret::fromText("secret"));
    for (const QByteArray& message : messages) {
        writer.write(viewOf(message), &message == &messages.back());
    }
    return out.data();
}

Outcome<QByteArrayList> unsealed(QByteArray file) {
    QBuffer in(&file);
    in.open(QIODevice::ReadOnly);
    STILE_TRY(SealedReader reader, SealedReader::open(in, SealedKind::Backup, Secret::fromText("secret")));
    QByteArrayList messages;
    while (!reader.finished()) {
        STILE_TRY(const Secret message, reader.read());
        messages << byteArray(message.view());
    }
    return messages;
}

constexpr qsizetype magicSize = 14;
constexpr qsizetype headerSize = 90;
constexpr qsizetype overhead = 21;

} // namespace

TEST_F(Vaults, keepKeysPrivateAndOpenOnlyWithThePassphrase) {
    EXPECT_TRUE(isPrivate(file));
    EXPECT_FALSE(contentOf(file).contains(byteArray(key.seed())));
    Vault other(file);
    EXPECT_TRUE(fails(other.read(key.userKey()), Cause::VaultLocked));
    EXPECT_TRUE(fails(other.unlock(Secret::fromText("cafe")), Cause::WrongPassphrase));
    EXPECT_FALSE(other.hasPassphrase());
    EXPECT_TRUE(other.unlock(Secret::fromText("cafe\u0301 ")));
    EXPECT_EQ(other.read(key.userKey())->userKey(), key.userKey());
}

TEST_F(Vaults, areNeverOverwrittenWhenTheyCannotBeOpened) {
    const QByteArray before = contentOf(file);
    vault.offer(Secret::fromText("guess"));
    EXPECT_TRUE(fails(vault.write(Dice(2).key()), Cause::WrongPassphrase));
    EXPECT_EQ(contentOf(file), before);
    vault.offer(passphrase);
    for (const QByteArray& damaged : {QByteArray(), before.chopped(1)}) {
        putFile(file, damaged);
        EXPECT_TRUE(fails(vault.write(Dice(2).key()), Cause::VaultDamaged));
        EXPECT_EQ(contentOf(file), damaged);
    }
}

TEST_F(Vaults, keepWhatAnotherProcessAddedOrRemoved) {
    const SecretKey second = Dice(2).key();
    Vault other(file);
    other.offer(passphrase);
    EXPECT_TRUE(other.write(second));
    EXPECT_TRUE(vault.remove(key.userKey()));
    EXPECT_TRUE(other.read(second.userKey()));
    EXPECT_TRUE(fails(other.read(key.userKey()), Cause::KeyMissing));
}

TEST_F(Vaults, takeANewPassphraseAndLockWhenIdle) {
    EXPECT_TRUE(fails(vault.changePassphrase(Secret::fromText("")), Cause::EmptyPassphrase));
    EXPECT_TRUE(vault.changePassphrase(Secret::fromText("new")));
    vault.lock(24h);
    EXPECT_TRUE(vault.read(key.userKey()));
    vault.lock(0s);
    EXPECT_TRUE(fails(vault.read(key.userKey()), Cause::VaultLocked));
    EXPECT_TRUE(fails(vault.unlock(passphrase), Cause::WrongPassphrase));
}

TEST(Sealed, noticesMessagesThatAreCutChangedOrSwapped) {
    const QByteArrayList messages{"one", "two", ""};
    QByteArray file = sealed(SealedKind::Backup, messages);
    EXPECT_EQ(*unsealed(file), messages);
    const qsizetype one = overhead + 3;
    ASSERT_EQ(file.size(), headerSize + one + one + overhead);
    EXPECT_TRUE(fails(unsealed(file.chopped(overhead)), Cause::BackupDamaged));
    EXPECT_TRUE(fails(unsealed(file.left(headerSize) + file.mid(headerSize + one, one) + file.mid(headerSize, one) +
                               file.right(overhead)),
                      Cause::BackupDamaged));
    file[headerSize + 5] ^= 1;
    EXPECT_TRUE(fails(unsealed(file), Cause::BackupDamaged));
}

TEST(Sealed, neverBlamesThePassphraseForADamagedHeader) {
    const QByteArray file = sealed(SealedKind::Backup, {"one"});
    for (qsizetype at = 0; at < headerSize; ++at) {
        QByteArray changed = file;
        changed[at] ^= 0x40;
        EXPECT_TRUE(fails(unsealed(changed), at == magicSize ? Cause::NewerFormat : Cause::BackupDamaged)) << at;
        EXPECT_TRUE(fails(unsealed(file.left(at)), Cause::BackupDamaged)) << at;
    }
    EXPECT_TRUE(fails(unsealed(sealed(SealedKind::Vault, {"one"})), Cause::BackupDamaged));
}

TEST(Seeds, areExactly64HexDigits) {
    const SecretKey key = Dice(1).key();
    const QByteArray hex = byteArray(key.seed()).toHex();
    EXPECT_EQ(keyFromHex(' ' + hex.toUpper() + "\r\n")->userKey(), key.userKey());
    for (const QByteArray& text :
         QByteArrayList{hex.chopped(1), hex + "00", hex.chopped(2) + "zz", "zz" + hex.mid(2)}) {
        EXPECT_TRUE(fails(keyFromHex(text), Cause::BadSeed));
    }
}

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
    EXPECT_EQ(byteArray(readRecoveryPhrase(typed)->view()), words.join(' ').toUtf8());
    EXPECT_TRUE(fails(readRecoveryPhrase(words.mid(1).join(' ')), Cause::PhraseLength, "this is 11"));
    words[6] = "xylophone";
    EXPECT_TRUE(fails(readRecoveryPhrase(words.join(' ')), Cause::UnknownWord, "Word 7"));
}
