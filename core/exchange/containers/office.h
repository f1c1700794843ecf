#pragma once

// The XML inside Word, Excel, PowerPoint and OpenDocument files.

#include "exchange/containers/pieces.h"

#include <QMap>

namespace stile {

/// By their names in the archive.
using OfficeParts = QMap<QByteArray, QByteArray>;

[[nodiscard]] bool isOfficePart(const QByteArray& content);

/// For each part, what a reader sees, and then where its hyperlinks lead.
void addOfficeWords(const OfficeParts& parts, Pieces& pieces);

} // namespace stile
