#include "exchange/source.h"

#include "platform/files_in_use.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>

namespace stile {
namespace {

/// Most sources are tiny. Those that report no size, such as pipes, may hold any amount.
qint64 roomFor(const QIODevice& device, qint64 count) {
    return device.isSequential() || device.size() == 0 ? count : std::min(count, device.size());
}

} // namespace

Outcome<Source> Source::file(const QString& path) {
    if (QFileInfo(path).isDir()) {
        return Problem(Cause::CannotRead, {path, Tr::tr("it is a folder")});
    }
    auto file = std::make_shared<QFile>(path);
    if (!(path == "-" ? file->open(0, QIODevice::ReadOnly) : file->open(QIODevice::ReadOnly))) {
        return Problem(Cause::CannotRead, {path, file->errorString()});
    }
    FilesInUse::note(path);
    return Source{QFileInfo(path).fileName(), file};
}

Source Source::memory(const QString& name, const QByteArray& bytes) {
    auto buffer = std::make_shared<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    return {name, buffer};
}

QByteArray Source::peek(qint64 count) const {
    return device->peek(roomFor(*device, count));
}

Outcome<QByteArray> Source::read(qint64 count) const {
    count = roomFor(*device, count);
    QByteArray bytes(count, Qt::Uninitialized);
    qint64 filled = 0;
    for (qint64 got = 1; got > 0 && filled < count; filled += got) {
        got = device->read(bytes.data() + filled, count - filled);
        if (got < 0) {
            return Problem(Cause::CannotRead, {name, device->errorString()});
        }
    }
    bytes.truncate(filled);
    return bytes;
}

Outcome<QByteArray> Source::readAll(qint64 limitMiB) const {
    const qint64 limit = limitMiB << 20;
    QByteArray all;
    while (all.size() <= limit && (device->isSequential() || device->size() <= limit)) {
        STILE_TRY(const QByteArray more, read(1 << 16));
        if (more.isEmpty()) {
            return all;
        }
        all += more;
    }
    return Problem(Cause::FileTooLarge, {QString::number(limitMiB)});
}

double Source::fraction() const {
    return device->isSequential() || device->size() == 0
               ? -1
               : static_cast<double>(device->pos()) / static_cast<double>(device->size());
}

} // namespace stile
