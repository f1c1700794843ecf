#include "audit/avatar.h"

#include <QCryptographicHash>
#include <QPainter>

namespace stile {

void paintAvatar(QPainter& painter, const QRectF& square, const UserKey& key) {
    const QByteArray hashed = QCryptographicHash::hash(byteArray(key.bytes), QCryptographicHash::Sha256);
    const ByteView hash = viewOf(hashed);
    const int hue = (hash[0] << 8 | hash[1]) % 360;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor::fromHsl(hue, 120, 88));
    painter.drawEllipse(square);
    // A flower: the key picks the number of petals, their shape, their turn and the colour of the heart.
    painter.translate(square.center());
    painter.scale(square.width() / 100, square.width() / 100);
    painter.rotate(hash[2]);
    const int petals = 3 + (hash[3] % 5);
    const qreal width = (hash[4] % 2 == 0 ? 46.0 : 66.0) / petals;
    painter.setBrush(QColor::fromHsl((hue + 20) % 360, 190, 222));
    for (int i = 0; i < petals; ++i) {
        painter.drawEllipse(QPointF(0, -21), width * 0.8, hash[5] % 2 == 0 ? 16 : 12);
        painter.rotate(360.0 / petals);
    }
    painter.setBrush(QColor::fromHsl(hash[6] * 360 / 256, 220, 150));
    painter.drawEllipse(QPointF(), 9, 9);
    painter.restore();
}

} // namespace stile
