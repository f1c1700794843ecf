#pragma once

#include <QByteArray>
#include <QStringList>

// QR codes side by side in one picture. Each text must fit one code.

namespace stile {

[[nodiscard]] QByteArray codesPng(const QStringList& texts);
[[nodiscard]] QByteArray codesSvg(const QStringList& texts);

/// "Code 2 of 5", for `index` 1.
[[nodiscard]] QString partLabel(qsizetype index, qsizetype total);

} // namespace stile
