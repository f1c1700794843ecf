#include "keys/vault.h"
#include "support/dice.h"
#include "support/disk.h"
#include "support/expect.h"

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
    Passphrase passphrase = Passphrase("caf\u00e9");
    SecretKey key = Dice(1).key();
    Vault vault{file};
};

} // namespace

TEST_F(Vaults, keepKeysPrivateAndOpenOnlyWithThePassphrase) {
    EXPECT_TRUE(isPrivate(file));
    EXPECT_FALSE(contentOf(file).contains(byteArray(key.seed())));
    Vault other(file);
    EXPECT_TRUE(fails(other.read(key.userKey()), Cause::VaultLocked));
    EXPECT_TRUE(fails(other.unlock(Passphrase("cafe")), Cause::WrongPassphrase));
    EXPECT_FALSE(other.hasPassphrase());
    EXPECT_TRUE(other.unlock(Passphrase("cafe\u0301 ")));
    EXPECT_EQ(other.read(key.userKey())->userKey(), key.userKey());
}

TEST_F(Vaults, areNeverOverwrittenWhenTheyCannotBeOpened) {
    const QByteArray before = contentOf(file);
    vault.offer(Passphrase("guess"));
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

TEST_F(Vaults, openOnlyWithTheNewPassphraseOnceItIsChanged) {
    EXPECT_TRUE(fails(vault.changePassphrase(Passphrase("")), Cause::EmptyPassphrase));
    EXPECT_TRUE(vault.changePassphrase(Passphrase("new")));
    EXPECT_TRUE(vault.read(key.userKey()));
    vault.lock();
    EXPECT_TRUE(fails(vault.unlock(passphrase), Cause::WrongPassphrase));
    EXPECT_TRUE(vault.unlock(Passphrase("new")));
    EXPECT_TRUE(vault.read(key.userKey()));
}

TEST_F(Vaults, lockOnlyOnceTheyHaveBeenIdleForLongEnough) {
    vault.lock(24h);
    EXPECT_TRUE(vault.read(key.userKey()));
    vault.lock(0s);
    EXPECT_TRUE(fails(vault.read(key.userKey()), Cause::VaultLocked));
}
