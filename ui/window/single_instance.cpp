#include "ui/window/single_instance.h"

#include "keys/statement.h"

#include <QDataStream>
#include <QDeadlineTimer>
#include <QDir>
#include <QLocalSocket>
#include <QStandardPaths>

namespace stile::ui {
namespace {

using namespace std::chrono_literals;

constexpr int waitMilliseconds = 3000;

QString socketFor(const QString& homeFolder) {
    const auto hash = hashOf(viewOf(QDir(homeFolder).absolutePath().toUtf8()));
    return QStandardPaths::writableLocation(QStandardPaths::RuntimeLocation) + "/stile-" +
           hexText(std::span(hash).first(8));
}

} // namespace

SingleInstance::SingleInstance(const QString& homeFolder) : name_(socketFor(homeFolder)), lock_(name_ + ".lock") {
    // A lock is stale when its process is gone, however long a window stays open.
    lock_.setStaleLockTime(0);
}

bool SingleInstance::handOver(const QStringList& arguments) {
    // The other Stile may be starting or closing. If it never answers, a second window is better than a lost link.
    for (const QDeadlineTimer deadline(5s); !lock_.tryLock(100);) {
        if (send(arguments)) {
            return true;
        }
        if (deadline.hasExpired() || lock_.error() != QLockFile::LockFailedError) {
            return false;
        }
    }
    QLocalServer::removeServer(name_);
    server_.setSocketOptions(QLocalServer::UserAccessOption);
    QObject::connect(&server_, &QLocalServer::newConnection, &server_, [this] { receive(); });
    server_.listen(name_);
    return false;
}

bool SingleInstance::send(const QStringList& arguments) const {
    QLocalSocket socket;
    socket.connectToServer(name_);
    if (!socket.waitForConnected(waitMilliseconds)) {
        return false;
    }
    QDataStream out(&socket);
    out << arguments;
    return socket.waitForReadyRead(waitMilliseconds);
}

void SingleInstance::receive() {
    while (QLocalSocket* socket = server_.nextPendingConnection()) {
        QObject::connect(socket, &QLocalSocket::disconnected, socket, &QObject::deleteLater);
        QObject::connect(socket, &QLocalSocket::readyRead, socket, [this, socket] {
            QDataStream in(socket);
            QStringList arguments;
            in.startTransaction();
            in >> arguments;
            if (in.commitTransaction()) {
                socket->write("+");
                socket->disconnectFromServer();
                onArguments(arguments);
            }
        });
    }
}

} // namespace stile::ui
