#include "support/shell.h"

#include "support/disk.h"
#include "support/user.h"

#include <QDir>
#include <QJsonDocument>

namespace stile::test {

QJsonObject Ran::json() const {
    const QJsonDocument document = QJsonDocument::fromJson(out);
    if (!document.isObject()) {
        throw std::runtime_error("not one JSON object: " + out.toStdString() + err.toStdString());
    }
    return document.object();
}

Shell::Shell() {
    write("pass", QByteArray(User::passphrase) + '\n');
    QDir(path(".")).mkdir("tmp");
    environment.insert("PATH", qEnvironmentVariable("PATH"));
    for (const char* sanitizer : {"ASAN_OPTIONS", "UBSAN_OPTIONS", "TSAN_OPTIONS"}) {
        environment.insert(sanitizer, qEnvironmentVariable(sanitizer));
    }
    environment.insert("HOME", path("user"));
    environment.insert("TMPDIR", path("tmp"));
    environment.insert("XDG_CACHE_HOME", path("tmp"));
    environment.insert("LANG", "en_GB.UTF-8");
    environment.insert("TZ", "UTC");
    environment.insert("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + path("no-bus"));
    environment.insert("STILE_HOME", "anna");
    environment.insert("STILE_PASSPHRASE_FILE", "pass");
    environment.insert("LD_LIBRARY_PATH", STILE_BINARY_DIR "/tests/shims");
    environment.insert("LD_PRELOAD", "libhaste.so");
}

std::unique_ptr<QProcess> Shell::start(const QString& line) const {
    auto process = std::make_unique<QProcess>();
    process->setWorkingDirectory(folder_.path());
    process->setProcessEnvironment(environment);
    process->start(STILE_BINARY_DIR "/bin/stile-cli", QProcess::splitCommand(line));
    return process;
}

Ran Shell::finish(QProcess& process, const QByteArray& input) {
    process.write(input);
    process.closeWriteChannel();
    process.waitForFinished(-1);
    if (process.error() == QProcess::FailedToStart) {
        throw std::runtime_error("stile-cli did not start");
    }
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

Ran Shell::run(const QString& line, const QByteArray& input) const {
    return finish(*start(line), input);
}

Ran Shell::ok(const QString& line, const QByteArray& input) const {
    Ran ran = run(line + " --json", input);
    if (ran.status != 0) {
        throw std::runtime_error(QString("%1: status %2: %3").arg(line).arg(ran.status).arg(ran.err).toStdString());
    }
    std::ignore = ran.json();
    return ran;
}

QByteArray Shell::read(const QString& name) const {
    return contentOf(path(name));
}

void Shell::write(const QString& name, const QByteArray& content) const {
    putFile(path(name), content);
}

} // namespace stile::test
