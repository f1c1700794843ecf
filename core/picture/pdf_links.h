#pragma once

#include <QByteArray>

namespace stile::picture {

/// Where a PDF's hyperlinks lead, one a line. Qt 6.4 has no public way to ask, so they are read from the file.
[[nodiscard]] QByteArray linkTargetsOfPdf(const QByteArray& file);

} // namespace stile::picture
