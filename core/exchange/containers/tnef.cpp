#include "exchange/containers/kinds.h"

#include "picture/bytes.h"

namespace stile {

bool isTnef(const QByteArray& head) {
    return head.startsWith("\x78\x9f\x3e\x22");
}

void splitTnef(const QByteArray& file, Pieces& pieces) {
    constexpr qsizetype signatureAndKey = 6;
    constexpr qsizetype levelIdAndSize = 9;
    constexpr qsizetype checksum = 2;
    qsizetype at = signatureAndKey;
    while (at + levelIdAndSize <= file.size()) {
        const qsizetype size = picture::littleAt<quint32>(file, at + 5);
        pieces.add(file.mid(at + levelIdAndSize, size));
        at += levelIdAndSize + size + checksum;
    }
    if (at > file.size()) {
        pieces.noteUnreadable();
    }
}

} // namespace stile
