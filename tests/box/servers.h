// Two real WebDAV servers on loopback, each with a temporary folder of its own.
#pragma once

#include <QDeadlineTimer>
#include <QDir>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <arpa/inet.h>
#include <csignal>
#include <cstdint>
#include <netinet/in.h>
#include <stdexcept>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <unistd.h>

namespace stile::test {

/// Runs from its construction, which throws if it cannot, to its destruction.
class DavServer {
public:
    enum class Kind : std::uint8_t { Apache, Rclone };
    enum class Login : std::uint8_t { None, Password };
    static constexpr const char* user = "choir";
    static constexpr const char* password = "secret";

    explicit DavServer(Kind kind, Login login = Login::None) : kind_(kind), login_(login) {
        // Started by root, Apache works as another user, who must get in.
        const auto everything = QFile::Permissions(0x7777);
        QFile::setPermissions(root_.path(), QFile::Permissions(0x7755));
        for (const char* name : {"served", "served/box", "run"}) {
            QDir().mkpath(root_.filePath(name));
            QFile::setPermissions(root_.filePath(name), everything);
        }
        process_.setProcessChannelMode(QProcess::MergedChannels);
        process_.setStandardOutputFile(root_.filePath("log"));
        // Apache signals its whole process group when it stops.
        process_.setChildProcessModifier([] {
            setpgid(0, 0);
            prctl(PR_SET_PDEATHSIG, SIGTERM);
        });
        // Another program may take the port first.
        for (int attempt = 0; attempt < 3; ++attempt) {
            port_ = freePort();
            if (start()) {
                return;
            }
        }
        QFile log(root_.filePath("log"));
        throw std::runtime_error("no WebDAV server: " + process_.errorString().toStdString() + '\n' +
                                 (log.open(QFile::ReadOnly) ? log.readAll().toStdString() : std::string()));
    }
    DavServer(const DavServer&) = delete;
    DavServer& operator=(const DavServer&) = delete;
    ~DavServer() { stop(); }

    /// As `127.0.0.1:PORT`.
    [[nodiscard]] QString host() const { return "127.0.0.1:" + QString::number(port_); }
    /// Of the box, with the user and the password if there are any.
    [[nodiscard]] QString address() const {
        return "http://" + (login_ == Login::Password ? QString("%1:%2@").arg(user, password) : QString()) + host() +
               "/box/";
    }
    /// Where the files of the box lie.
    [[nodiscard]] QString folder() const { return root_.filePath("served/box"); }

    void stop() {
        process_.terminate();
        if (process_.state() != QProcess::NotRunning && !process_.waitForFinished(10'000)) {
            process_.kill();
            process_.waitForFinished();
        }
    }

    /// After `stop`, at the same address.
    bool start() {
        if (kind_ == Kind::Apache) {
            startApache();
        } else {
            startRclone();
        }
        const QDeadlineTimer deadline(60'000);
        while (process_.waitForStarted() && !process_.waitForFinished(20) && !deadline.hasExpired()) {
            if (answers()) {
                return true;
            }
        }
        stop();
        return false;
    }

private:
    static sockaddr_in loopback(std::uint16_t port) {
        sockaddr_in address{};
        address.sin_family = AF_INET;
        address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
        address.sin_port = htons(port);
        return address;
    }

    static std::uint16_t freePort() {
        sockaddr_in address = loopback(0);
        socklen_t size = sizeof(address);
        const int probe = socket(AF_INET, SOCK_STREAM, 0);
        const bool bound = bind(probe, reinterpret_cast<sockaddr*>(&address), size) == 0 &&
                           getsockname(probe, reinterpret_cast<sockaddr*>(&address), &size) == 0;
        close(probe);
        if (!bound) {
            throw std::runtime_error("no free port");
        }
        return ntohs(address.sin_port);
    }

    [[nodiscard]] bool answers() const {
        const sockaddr_in address = loopback(port_);
        const int probe = socket(AF_INET, SOCK_STREAM, 0);
        const bool connected = ::connect(probe, reinterpret_cast<const sockaddr*>(&address), sizeof(address)) == 0;
        close(probe);
        return connected;
    }

    QString written(const QString& name, const QString& content) const {
        QFile file(root_.filePath(name));
        if (!file.open(QFile::WriteOnly) || file.write(content.toUtf8()) < 0) {
            throw std::runtime_error("cannot write " + file.fileName().toStdString());
        }
        file.setPermissions(QFile::Permissions(0x6644));
        return file.fileName();
    }

    void startRclone() {
        // Without a cache, so that a test may change the folder behind the server's back.
        QStringList arguments{"serve", "webdav", root_.filePath("served"), "--addr", host(), "--dir-cache-time", "0s"};
        arguments << "--config" << written("rclone.conf", {}) << "--cache-dir" << root_.filePath("run");
        if (login_ == Login::Password) {
            arguments << "--user" << user << "--pass" << password;
        }
        process_.start("rclone", arguments);
    }

    void startApache() {
        QString config = QString("ServerRoot %1\nDocumentRoot %1/served\nListen %2\nServerName 127.0.0.1\n"
                                 "DefaultRuntimeDir %1/run\nPidFile %1/run/pid\nErrorLog %1/log\n")
                             .arg(root_.path(), host());
        for (const char* module :
             {"mpm_prefork", "authn_core", "authn_file", "authz_core", "authz_user", "auth_basic", "dav", "dav_fs"}) {
            config += QString("LoadModule %1_module /usr/lib/apache2/modules/mod_%1.so\n").arg(module);
        }
        config += geteuid() == 0 ? "User #65534\nGroup #65534\n" : "";
        config += "StartServers 4\nMinSpareServers 2\nMaxKeepAliveRequests 0\n";
        config += QString("DavLockDB %1/run/locks\n<Directory %1/served>\nDav On\n").arg(root_.path());
        if (login_ == Login::Password) {
            config += "AuthType Basic\nAuthName box\nRequire valid-user\nAuthUserFile " +
                      written("users", QString(user) + ":{SHA}5en6G6MezRroT3XKqkdPOmY/BfQ=\n") + '\n';
        }
        // An ordinary user's PATH has no sbin.
        process_.start("/usr/sbin/apache2", {"-DFOREGROUND", "-f", written("apache.conf", config + "</Directory>\n")});
    }

    Kind kind_;
    Login login_;
    QTemporaryDir root_;
    std::uint16_t port_ = 0;
    QProcess process_;
};

} // namespace stile::test
