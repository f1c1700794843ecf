#include "words/check_code.h"

#include <QStringList>
#include <QtEndian>
#include <sodium.h>

namespace stile {

QString checkCode(const UserKey& key) {
    willow::needSodium();
    const ByteView label = willow::bytesOf("stile/checkcode1");
    std::array<std::uint8_t, 64> hash{};
    crypto_generichash(hash.data(), hash.size(), key.bytes.data(), key.bytes.size(), label.data(), label.size());
    QStringList groups;
    for (std::size_t at = 0; at < hash.size(); at += 8) {
        groups << QString::number(qFromBigEndian<quint64>(&hash.at(at)) % 10000).rightJustified(4, '0');
    }
    return groups.join(' ');
}

} // namespace stile
