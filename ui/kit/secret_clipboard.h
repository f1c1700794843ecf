#pragma once

#include <QPointer>
#include <QTimer>

class QMimeData;

namespace stile::ui {

/// Takes a secret off the clipboard again after a while, or when Stile closes, unless something else is there by then.
class SecretClipboard {
public:
    static constexpr std::chrono::seconds lifetime{60};

    explicit SecretClipboard(QObject* owner);
    SecretClipboard(const SecretClipboard&) = delete;
    SecretClipboard& operator=(const SecretClipboard&) = delete;
    ~SecretClipboard() { clear(); }

    void copy(const QString& secret);

private:
    void clear();

    QTimer* timer_;
    /// The clipboard deletes this when it is given something else.
    QPointer<QMimeData> held_;
};

} // namespace stile::ui
