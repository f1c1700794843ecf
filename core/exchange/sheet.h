#pragma once

// A page to print, with QR codes and the words around them. Each text must fit one code.

#include "words/safe_text.h"

namespace stile {

struct Sheet {
    QString title;
    QString subtitle;
    Sentence sentence;
    /// Below the codes.
    QStringList lines;
    /// Below those, in a typewriter face.
    QStringList fixedLines;
    QString warning;
    /// In the sender's own words, above the codes.
    QString note;
    /// Numbered, between the codes and `lines`.
    QStringList steps;
};

[[nodiscard]] QByteArray sheetPdf(const Sheet& sheet, const QStringList& texts);

} // namespace stile
