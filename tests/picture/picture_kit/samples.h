#pragma once

// Seeded texts and their pictures.

#include <QImage>
#include <QString>

namespace stile::picture::samples {

inline constexpr int partLength = 750;
inline constexpr int wholeLength = 1230;

/// "STILE:" and base32, `length` characters in all.
[[nodiscard]] QString text(quint32 seed, int length = wholeLength);
[[nodiscard]] QImage code(const QString& text, int pixelsPerModule = 4);
[[nodiscard]] QImage canvas(QSize size, const QColor& colour = Qt::white);
[[nodiscard]] QByteArray encoded(const QImage& image, const char* format, int quality = -1);

} // namespace stile::picture::samples
