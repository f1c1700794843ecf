#pragma once

// One window for each home: a second start hands its arguments to the first, over a socket private to the user.

#include <QLocalServer>
#include <QLockFile>
#include <functional>

namespace stile::ui {

class SingleInstance {
public:
    explicit SingleInstance(const QString& homeFolder);

    /// True if a running Stile took the arguments. Otherwise this one is the running Stile from now on.
    [[nodiscard]] bool handOver(const QStringList& arguments);

    std::function<void(const QStringList&)> onArguments;

private:
    [[nodiscard]] bool send(const QStringList& arguments) const;
    void receive();

    QString name_;
    QLockFile lock_;
    QLocalServer server_;
};

} // namespace stile::ui
