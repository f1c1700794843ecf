#include "ui/kit/secret_clipboard.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace stile::ui {

SecretClipboard::SecretClipboard(QObject* owner) : timer_(new QTimer(owner)) {
    timer_->setObjectName("clipboardTimer");
    timer_->setSingleShot(true);
    timer_->setInterval(lifetime);
    timer_->callOnTimeout(owner, [this] { clear(); });
}

void SecretClipboard::copy(const QString& secret) {
    held_ = new QMimeData;
    held_->setText(secret);
    // Clipboard managers that know this hint keep no history of it.
    held_->setData("x-kde-passwordManagerHint", "secret");
    QGuiApplication::clipboard()->setMimeData(held_);
    timer_->start();
}

void SecretClipboard::clear() {
    if (held_ != nullptr && QGuiApplication::clipboard()->mimeData() == held_) {
        QGuiApplication::clipboard()->clear();
    }
}

} // namespace stile::ui
