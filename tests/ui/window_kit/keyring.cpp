#include "window_kit/keyring.h"

#include "window_kit/desk.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDir>
#include <csignal>

namespace stile::test {
namespace {

bool serviceIsUp() {
    return QDBusConnection::sessionBus().interface()->isServiceRegistered("org.freedesktop.secrets");
}

} // namespace

Keyring::~Keyring() {
    daemon_.kill();
    daemon_.waitForFinished();
    std::ignore = QTest::qWaitFor([] { return !serviceIsUp(); });
    QDir(QDir::homePath() + "/.local/share/keyrings").removeRecursively();
}

void Keyring::start() {
    daemon_.start("gnome-keyring-daemon", {"--foreground", "--unlock", "--components=secrets"});
    daemon_.write("test password");
    daemon_.closeWriteChannel();
    waitUntil("gnome-keyring has started", serviceIsUp);
}

void Keyring::stop() {
    daemon_.kill();
    daemon_.waitForFinished();
    waitUntil("gnome-keyring has stopped", [] { return !serviceIsUp(); });
}

void Keyring::lock() {
    outputOf("dbus-send",
             {"--session", "--print-reply", "--dest=org.freedesktop.secrets", "/org/freedesktop/secrets",
              "org.freedesktop.Secret.Service.Lock", "array:objpath:/org/freedesktop/secrets/collection/login"});
}

void Keyring::unlock() {
    stop();
    start();
}

void Keyring::freeze(bool frozen) {
    kill(static_cast<pid_t>(daemon_.processId()), frozen ? SIGSTOP : SIGCONT);
}

QStringList Keyring::secrets() {
    QStringList values =
        outputOf("secret-tool", {"search", "--all", "server", "Stile"}).split('\n').filter("secret = ");
    values.replaceInStrings("secret = ", "");
    values.sort();
    return values;
}

void Keyring::erase() {
    outputOf("secret-tool", {"clear", "server", "Stile"});
}

} // namespace stile::test
