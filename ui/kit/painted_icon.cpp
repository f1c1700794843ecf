#include "ui/kit/painted_icon.h"

#include "audit/avatar.h"

#include <QIconEngine>
#include <QPainter>

namespace stile::ui {
namespace {

class Engine : public QIconEngine {
public:
    explicit Engine(IconPainter paint) : paint_(std::move(paint)) {}

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State /*state*/) override {
        const int side = std::min(box.width(), box.height());
        QRectF square(0, 0, side, side);
        square.moveCenter(QRectF(box).center());
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        paint_(*painter, square, mode);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new Engine(paint_); }

private:
    IconPainter paint_;
};

} // namespace

QIcon paintedIcon(IconPainter paint) {
    return QIcon(new Engine(std::move(paint)));
}

QIcon avatarIcon(const UserKey& key) {
    return paintedIcon(
        [key](QPainter& painter, const QRectF& square, QIcon::Mode) { paintAvatar(painter, square, key); });
}

} // namespace stile::ui
