#pragma once

// Makes the files that the tests scan.

#include "picture/scan.h"

#include <QSizeF>

#include <functional>
#include <optional>
#include <ostream>

class QPainter;

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest looks for this name.
inline void PrintTo(const QString& text, std::ostream* out) {
    *out << text.left(40).toStdString();
}

namespace stile::picture::samples {

/// `drawPage` gets a painter that counts in points, and the page's index.
[[nodiscard]] QByteArray pdf(int pages, const std::function<void(QPainter&, int)>& drawPage,
                             QSizeF points = {595, 842});
[[nodiscard]] QByteArray svg(const QByteArray& body, const QByteArray& size = R"(width="600" height="600")");
[[nodiscard]] QByteArray svgImage(const QByteArray& address);
[[nodiscard]] QByteArray heic(const QImage& image);
/// A code in the format of that name: png, jpeg, webp, bmp, tiff, gif, heic, svg or pdf.
[[nodiscard]] QByteArray codeFile(const QString& text, const QByteArray& format);

/// Fails the test on a fault.
[[nodiscard]] QStringList codesIn(const QByteArray& file);
[[nodiscard]] std::optional<ScanFault> faultOf(const QByteArray& file);

} // namespace stile::picture::samples
