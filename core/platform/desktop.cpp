#include "platform/desktop.h"

#ifdef Q_OS_LINUX
#include <QDBusArgument>
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusMetaType>
#include <QDBusObjectPath>
#include <QDBusVariant>
#include <QLibrary>
#endif
#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace stile {

#ifdef Q_OS_LINUX
namespace {

constexpr int patienceMs = 5000;

/// QtKeychain's own rule for choosing KWallet over the Secret Service.
bool usesKWallet() {
    return qEnvironmentVariable("XDG_CURRENT_DESKTOP") == "KDE";
}

} // namespace

std::optional<KeychainState> probeKeychain(const QString& service, const QString& item) {
    if (usesKWallet()) {
        return std::nullopt;
    }
    using Attributes = QMap<QString, QString>;
    qDBusRegisterMetaType<Attributes>();
    auto call = QDBusMessage::createMethodCall("org.freedesktop.secrets", "/org/freedesktop/secrets",
                                               "org.freedesktop.Secret.Service", "SearchItems");
    call << QVariant::fromValue(Attributes{{"server", service}, {"user", item}});
    const QDBusMessage reply = QDBusConnection::sessionBus().call(call, QDBus::Block, patienceMs);
    if (reply.type() != QDBusMessage::ReplyMessage || reply.arguments().size() != 2) {
        return KeychainState::Unreachable;
    }
    const auto any = [&](int list) { return !qdbus_cast<QList<QDBusObjectPath>>(reply.arguments()[list]).isEmpty(); };
    if (any(1)) {
        return KeychainState::ItemLocked;
    }
    return any(0) ? KeychainState::ItemPresent : KeychainState::ItemAbsent;
}

void reconnectKeychain() {
    static const QFunctionPointer disconnect = QLibrary::resolve("secret-1", 0, "secret_service_disconnect");
    if (disconnect != nullptr) {
        disconnect();
    }
}

QString keychainName() {
    return usesKWallet() ? "KDE Wallet" : "GNOME Keyring (Secret Service)";
}

std::optional<bool> desktopPrefersDark() {
    auto call = QDBusMessage::createMethodCall("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                                               "org.freedesktop.portal.Settings", "Read");
    call << "org.freedesktop.appearance" << "color-scheme";
    call.setAutoStartService(false);
    QVariant value = QDBusConnection::sessionBus().call(call, QDBus::Block, 200).arguments().value(0);
    while (value.metaType() == QMetaType::fromType<QDBusVariant>()) {
        value = value.value<QDBusVariant>().variant();
    }
    return value.toUInt() == 0 ? std::nullopt : std::optional(value.toUInt() == 1);
}
#else
std::optional<KeychainState> probeKeychain(const QString& /*service*/, const QString& /*item*/) {
    return std::nullopt;
}

void reconnectKeychain() {}

QString keychainName() {
    return Tr::tr("System keychain");
}

std::optional<bool> desktopPrefersDark() {
    return std::nullopt;
}
#endif

bool hasScreen() {
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") || qgetenv("XDG_SESSION_TYPE") == "wayland";
#else
    return true;
#endif
}

bool hasTerminal() {
#ifdef Q_OS_UNIX
    return isatty(STDERR_FILENO) == 1;
#else
    return false;
#endif
}

} // namespace stile
