#include "ui/files/code_view.h"

#include "picture/qr_code.h"
#include "ui/kit/widgets.h"

#include <QPainter>
#include <QTimer>

namespace stile::ui {

class CodeView::Square : public QWidget {
public:
    void show(std::optional<picture::QrCode> code, const QString& instead) {
        code_ = std::move(code);
        instead_ = instead;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        if (!code_) {
            painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, instead_);
            return;
        }
        const qreal ratio = devicePixelRatio();
        const int perModule = std::max(1, static_cast<int>(std::min(width(), height()) * ratio) / code_->modules());
        const QImage image = code_->toImage(perModule);
        // At 150% a widget can start in the middle of a device pixel, so the code is placed in the device's own terms.
        const QPointF middle = painter.deviceTransform().map(QRectF(rect()).center());
        painter.setWorldTransform(painter.deviceTransform().inverted());
        painter.drawImage((middle - (QPointF(image.width(), image.height()) / 2)).toPoint(), image);
    }

private:
    std::optional<picture::QrCode> code_;
    QString instead_;
};

CodeView::CodeView()
    : square_(named("code", new Square)), caption_(named("codeCaption", text())),
      pause_(button({"pause", Tr::tr("Pause"), [this] { setRunning(!timer_->isActive()); }})),
      timer_(new QTimer(this)) {
    // Three pixels a module for the densest code.
    constexpr int leastSide = 366;
    square_->setMinimumSize(leastSide, leastSide);
    square_->setAccessibleName(Tr::tr("QR code"));
    controls_ = boxed(row({{caption_, 1}, pause_, button({"nextCode", Tr::tr("Next code"), [this] {
                                                              setRunning(false);
                                                              step(1);
                                                          }})}));
    setLayout(column({{square_, 1}, controls_}, 0.4));
    timer_->setInterval(std::chrono::milliseconds(1200));
    timer_->callOnTimeout(this, [this] { step(1); });
}

void CodeView::setCodes(const QStringList& texts, const QString& instead) {
    texts_ = texts;
    shown_ = 0;
    controls_->setVisible(texts.size() > 1);
    setRunning(texts.size() > 1);
    if (texts.isEmpty()) {
        square_->show({}, instead);
    } else {
        step(0);
    }
}

void CodeView::step(int by) {
    shown_ = (shown_ + by) % texts_.size();
    square_->show(picture::QrCode::of(texts_[shown_]), {});
    caption_->setText(Tr::tr("Code %1 of %2. Scan all, or send the one file.").arg(shown_ + 1).arg(texts_.size()));
}

void CodeView::setRunning(bool running) {
    running ? timer_->start() : timer_->stop();
    pause_->setText(running ? Tr::tr("Pause") : Tr::tr("Play"));
}

} // namespace stile::ui
