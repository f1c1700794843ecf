#pragma once

#include "words/problem.h"

#include <QIODevice>

namespace stile {

/// Bytes from a file, a pipe or memory, and what to call them. Copies share the reading position.
struct Source {
    QString name;
    std::shared_ptr<QIODevice> device;

    /// `-` is standard input.
    [[nodiscard]] static Outcome<Source> file(const QString& path);
    [[nodiscard]] static Source memory(const QString& name, const QByteArray& bytes);

    /// All that is left. Refuses more than `limitMiB`, at once where the size is known.
    [[nodiscard]] Outcome<QByteArray> readAll(qint64 limitMiB) const;
    /// Like `read`, but the bytes stay to be read. A failure gives none.
    [[nodiscard]] QByteArray peek(qint64 count) const;
    /// The next `count` bytes, or fewer at the end.
    [[nodiscard]] Outcome<QByteArray> read(qint64 count) const;
    /// How much has been read, or a negative number for a pipe.
    [[nodiscard]] double fraction() const;
};

} // namespace stile
