#include "keys/sealed.h"
#include "support/expect.h"

#include <QBuffer>

using namespace stile;
using namespace stile::test;

namespace {

QByteArray sealed(SealedKind kind, const QByteArrayList& messages) {
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    SealedWriter writer(out, kind, Passphrase("secret"));
    for (const QByteArray& message : messages) {
        writer.write(viewOf(message), &message == &messages.back());
    }
    return out.data();
}

Outcome<QByteArrayList> unsealed(QByteArray file) {
    QBuffer in(&file);
    in.open(QIODevice::ReadOnly);
    STILE_TRY(SealedReader reader, SealedReader::open(in, SealedKind::Backup, Passphrase("secret")));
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
