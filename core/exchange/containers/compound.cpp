#include "exchange/containers/kinds.h"

#include "picture/bytes.h"

namespace stile {
namespace {

using picture::littleAt;

/// Numbers from here on end a chain or mark a sector as special.
constexpr quint32 firstSectorMark = 0xfffffffa;

/// Sectors of one size, and the table that gives the next of each.
struct Sectors {
    QByteArrayView bytes;
    qsizetype size;
    QByteArray table;

    [[nodiscard]] QByteArrayView at(quint32 number) const {
        const qsizetype start = std::min(number * size, bytes.size());
        return bytes.sliced(start, std::min(size, bytes.size() - start));
    }

    /// Ends after `most` bytes, so also where the table runs in a circle.
    [[nodiscard]] QByteArray chain(quint32 number, qsizetype most) const {
        QByteArray joined;
        while (joined.size() < most && !at(number).isEmpty() && number < table.size() / 4) {
            joined += at(number);
            number = littleAt<quint32>(table, qsizetype{number} * 4);
        }
        joined.truncate(most);
        return joined;
    }
};

/// The header lists the table's first sectors, and a chain of sectors lists the others.
QByteArray sectorTableOf(const QByteArray& file, const Sectors& sectors) {
    QByteArray list = file.mid(76, 436);
    for (auto next = littleAt<quint32>(file, 68); sectors.at(next).size() == sectors.size && list.size() < file.size();
         next = littleAt<quint32>(sectors.at(next), sectors.size - 4)) {
        list += sectors.at(next).chopped(4);
    }
    QByteArray table;
    for (qsizetype at = 0; at < list.size() && table.size() < file.size(); at += 4) {
        if (const auto number = littleAt<quint32>(list, at); number < firstSectorMark) {
            table += sectors.at(number);
        }
    }
    return table;
}

} // namespace

bool isCompoundFile(const QByteArray& head) {
    return head.startsWith("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1");
}

void splitCompoundFile(const QByteArray& file, Pieces& pieces) {
    constexpr qsizetype entrySize = 128;
    constexpr qsizetype smallStream = 4096;
    constexpr char streamType = 2;
    const qsizetype sectorSize = littleAt<quint16>(file, 30) == 12 ? 4096 : 512;
    Sectors large{QByteArrayView(file).sliced(std::min(sectorSize, file.size())), sectorSize, {}};
    large.table = sectorTableOf(file, large);
    const QByteArray directory = large.chain(littleAt<quint32>(file, 48), file.size());
    // Small streams lie together inside the root entry's stream.
    const QByteArray root = large.chain(littleAt<quint32>(directory, 116), file.size());
    const Sectors small{root, 64, large.chain(littleAt<quint32>(file, 60), file.size())};
    // An office document with a password is a compound file with a stream of this name.
    const QByteArrayView locked("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k", 25);
    if (directory.isEmpty() || directory.contains(locked)) {
        pieces.noteUnreadable();
        return;
    }
    for (qsizetype at = 0; at + entrySize <= directory.size(); at += entrySize) {
        const qsizetype size = littleAt<quint32>(directory, at + 120);
        if (directory[at + 66] == streamType && pieces.haveRoomFor(size)) {
            const QByteArray stream =
                (size < smallStream ? small : large).chain(littleAt<quint32>(directory, at + 116), size);
            if (stream.size() < size) {
                pieces.noteUnreadable();
            }
            pieces.add(stream);
        }
    }
}

} // namespace stile
