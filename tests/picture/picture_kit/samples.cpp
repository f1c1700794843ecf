#include "picture_kit/samples.h"

#include "picture/qr_code.h"

#include <QBuffer>
#include <QRandomGenerator>

namespace stile::picture::samples {

QString text(quint32 seed, int length) {
    QRandomGenerator random(seed);
    QString result = QStringLiteral("STILE:");
    while (result.size() < length) {
        result += QLatin1Char("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"[random.bounded(32)]);
    }
    return result;
}

QImage code(const QString& text, int pixelsPerModule) {
    return QrCode::of(text).value().toImage(pixelsPerModule);
}

QImage canvas(QSize size, const QColor& colour) {
    QImage image(size, QImage::Format_RGB32);
    image.fill(colour);
    return image;
}

QByteArray encoded(const QImage& image, const char* format, int quality) {
    QBuffer file;
    image.save(&file, format, quality);
    return file.data();
}

} // namespace stile::picture::samples
