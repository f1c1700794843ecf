#pragma once

// Takes mail, documents and archives apart, down to the texts and pictures in them. Nothing touches the disk.

#include "words/problem.h"

#include <QByteArrayList>

namespace stile {

inline constexpr int maxContainerDepth = 16;
inline constexpr qsizetype maxPicturesInOneFile = 200;

struct Contents {
    /// In an encoding that extends ASCII.
    QByteArrayList texts;
    /// PDFs too, and each only once.
    QByteArrayList pictures;
    QByteArrayList drops;
    QByteArrayList binaries;
    /// Whether some container was cut, corrupt or locked.
    bool someUnreadable = false;
};

/// Judges by content. `head` is the start of a file, or all of it.
[[nodiscard]] bool isContainer(const QByteArray& head);

/// Fails only past a limit. What is no container comes back as the one thing in itself.
[[nodiscard]] Outcome<Contents> unpack(const QByteArray& file);

} // namespace stile
