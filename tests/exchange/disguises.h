#pragma once

// The shapes in which a text arrives. Tests and fuzzers share them.

#include <QByteArray>
#include <QStringConverter>
#include <functional>
#include <vector>

namespace stile::test {

/// In lines of `width`, each between `before` and `after`.
QByteArray wrapped(const QByteArray& text, qsizetype width, const QByteArray& before = {},
                   const QByteArray& after = "\n");
QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool withMark);

/// What happens to a `stile:` text on its way.
struct Disguise {
    const char* name;
    std::function<QByteArray(const QByteArray&)> apply;
};

std::vector<Disguise> disguises();

} // namespace stile::test
