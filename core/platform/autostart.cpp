#include "platform/autostart.h"

#include "platform/files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStandardPaths>

namespace stile {
namespace {

QString autostartFile(const QString& homeFolder) {
    const QByteArray hash = QCryptographicHash::hash(resolvedPath(homeFolder).toUtf8(), QCryptographicHash::Sha256);
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/autostart/stile-" +
           QString::fromLatin1(hash.first(4).toHex()) + ".desktop";
}

/// A desktop entry is unescaped twice: as a string, and then as a command line.
QString execArgument(QString argument) {
    static const QRegularExpression special(R"((["`$\\]))");
    argument.replace(special, R"(\\1)").replace('\\', R"(\\)").replace('%', "%%");
    return '"' + argument.replace('\n', R"(\n)").replace('\r', R"(\r)") + '"';
}

} // namespace

bool canStartAtLogin() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return true;
#else
    return false;
#endif
}

bool startsAtLogin(const QString& homeFolder) {
    static const QRegularExpression off(R"(^(Hidden *= *true|X-GNOME-Autostart-enabled *= *false))",
                                        QRegularExpression::MultilineOption);
    QFile file(autostartFile(homeFolder));
    return file.open(QIODevice::ReadOnly) && !off.match(QString::fromUtf8(file.readAll())).hasMatch();
}

Outcome<> startAtLogin(const QString& homeFolder, const QString& program) {
    const QString path = autostartFile(homeFolder);
    STILE_CHECK(makePrivateFolder(QFileInfo(path).path()));
    const QString entry =
        "[Desktop Entry]\nType=Application\nName=Stile\nIcon=stile\nTerminal=false\nExec=" + execArgument(program) +
        " --" + hiddenOption + " --home " + execArgument(QDir(homeFolder).absolutePath()) + '\n';
    return saveFile(path, Privacy::Ordinary, entry.toUtf8());
}

Outcome<> stopStartingAtLogin(const QString& homeFolder) {
    QFile file(autostartFile(homeFolder));
    return !file.exists() || file.remove() ? Outcome<>()
                                           : Problem(Cause::CannotWrite, {file.fileName(), file.errorString()});
}

} // namespace stile
