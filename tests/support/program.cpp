#include "support/program.h"

#include <QProcess>
#include <stdexcept>

namespace stile::test {

QByteArray printedBy(const QString& program, const QStringList& arguments, const QByteArray& input) {
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    if (!ended || process.exitCode() != 0) {
        const QString how = ended ? "status " + QString::number(process.exitCode()) : process.errorString();
        throw std::runtime_error(QString("“%1” failed: %2\n").arg(program, how).toStdString() +
                                 process.readAllStandardError().toStdString());
    }
    return process.readAllStandardOutput();
}

} // namespace stile::test
