#pragma once

// The words that a reader of a document sees, with single spaces between them.

#include <QStringList>

namespace stile::test {

/// One text for each page. Throws if the file is no PDF.
[[nodiscard]] QStringList pagesOf(const QByteArray& pdf);

/// Throws if the file is not well-formed.
[[nodiscard]] QString wordsOfSvg(const QByteArray& svg);

} // namespace stile::test
