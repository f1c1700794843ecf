#include "exchange/containers/kinds.h"

#include "exchange/containers/office.h"
#include "picture/bytes.h"
#include "picture/inflate.h"

namespace stile {
namespace {

using picture::hasAt;
using picture::littleAt;

constexpr std::string_view zipEntryMark = "PK\x03\x04";

struct ZipEntry {
    QByteArray name;
    bool encrypted;
    quint16 method;
    qsizetype packedSize;
    qsizetype size;
    qsizetype offset;
};

/// From the central directory, since the header before each file may leave its sizes out.
std::vector<ZipEntry> zipEntriesOf(const QByteArray& file) {
    constexpr qsizetype recordSize = 46;
    std::vector<ZipEntry> entries;
    const qsizetype end = file.lastIndexOf("PK\x05\x06");
    qsizetype at = end < 0 ? file.size() : littleAt<quint32>(file, end + 16);
    while (hasAt(file, at, "PK\x01\x02")) {
        const qsizetype nameSize = littleAt<quint16>(file, at + 28);
        entries.push_back({.name = file.mid(at + recordSize, nameSize),
                           .encrypted = (littleAt<quint16>(file, at + 8) & 1) != 0,
                           .method = littleAt<quint16>(file, at + 10),
                           .packedSize = littleAt<quint32>(file, at + 20),
                           .size = littleAt<quint32>(file, at + 24),
                           .offset = littleAt<quint32>(file, at + 42)});
        at += recordSize + nameSize + littleAt<quint16>(file, at + 30) + littleAt<quint16>(file, at + 32);
    }
    return entries;
}

std::optional<QByteArray> zippedContent(const QByteArray& file, const ZipEntry& entry) {
    constexpr quint16 stored = 0;
    constexpr quint16 deflated = 8;
    const qsizetype start =
        entry.offset + 30 + littleAt<quint16>(file, entry.offset + 26) + littleAt<quint16>(file, entry.offset + 28);
    if (entry.encrypted || !hasAt(file, entry.offset, zipEntryMark) || start + entry.packedSize > file.size()) {
        return std::nullopt;
    }
    const QByteArrayView packed = QByteArrayView(file).sliced(start, entry.packedSize);
    if (entry.method == stored && entry.size == entry.packedSize) {
        return packed.toByteArray();
    }
    return entry.method == deflated ? picture::inflated(packed, picture::Deflated::Bare, entry.size) : std::nullopt;
}

} // namespace

bool isZip(const QByteArray& head) {
    return hasAt(head, 0, zipEntryMark);
}

void splitZip(const QByteArray& file, Pieces& pieces) {
    const std::vector<ZipEntry> entries = zipEntriesOf(file);
    qint64 stated = 0;
    for (const ZipEntry& entry : entries) {
        // Entries may share their packed bytes, so those count too.
        stated += std::max(entry.size, entry.packedSize);
    }
    if (!pieces.haveRoomFor(stated)) {
        return;
    }
    if (entries.empty()) {
        pieces.noteUnreadable();
    }
    OfficeParts parts;
    for (const ZipEntry& entry : entries) {
        const auto content = zippedContent(file, entry);
        if (!content) {
            pieces.spend(std::max(entry.size, entry.packedSize));
            pieces.noteUnreadable();
        } else if (isOfficePart(*content)) {
            pieces.spend(content->size());
            parts.insert(entry.name, *content);
        } else {
            pieces.add(*content);
        }
    }
    addOfficeWords(parts, pieces);
}

} // namespace stile
