#include "actions/files/backup_ledger.h"

#include "keys/statement.h"
#include "platform/files.h"

#include <QFile>

namespace stile {
namespace {

constexpr qsizetype mostNotedBackups = 100;

QByteArray startOfFile(const QString& path, qint64 count) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.read(std::min(count, file.size())) : QByteArray();
}

QByteArrayList ledgerLines(const QString& homeFolder) {
    return startOfFile(homeFolder + '/' + backupLedgerName, 16 << 20).trimmed().split('\n');
}

/// A hash of the backup's header, which has its random salt, and then one of that with each public key.
QByteArrayList ledgerWords(const QString& backup, const std::vector<SecretKey>& keys) {
    const QByteArray header = startOfFile(backup, 64);
    const auto word = [&](ByteView more) { return byteArray(hashOf(viewOf(header + byteArray(more)))).toHex(); };
    QByteArrayList words{word({})};
    for (const SecretKey& key : keys) {
        words << word(key.userKey().bytes);
    }
    return words;
}

} // namespace

void noteBackup(const QString& homeFolder, const QString& backup, const std::vector<SecretKey>& keys) {
    const QByteArrayList lines = ledgerLines(homeFolder) << ledgerWords(backup, keys).join(' ');
    const QByteArrayList newest = lines.last(std::min(lines.size(), mostNotedBackups));
    std::ignore = saveFile(homeFolder + '/' + backupLedgerName, Privacy::OwnerOnly, newest.join('\n').trimmed() + '\n');
}

bool isNotedWithin(const QString& homeFolder, const QString& backup, const std::vector<SecretKey>& keys) {
    const QByteArrayList kept = ledgerWords(backup, keys);
    return std::ranges::any_of(ledgerLines(homeFolder), [&](const QByteArray& line) {
        return std::ranges::all_of(line.split(' '), [&](const QByteArray& word) { return kept.contains(word); });
    });
}

} // namespace stile
