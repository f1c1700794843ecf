#include "support/peer.h"

#include <QProcess>
#include <stdexcept>

namespace stile::test {

QByteArray runPeer(const QStringList& arguments, const QByteArray& input) {
    QProcess peer;
    peer.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    peer.start(qEnvironmentVariable("STILE_PEER"), arguments);
    peer.write(input);
    peer.closeWriteChannel();
    if (!peer.waitForFinished(-1) || peer.exitStatus() != QProcess::NormalExit || peer.exitCode() != 0) {
        throw std::runtime_error("the peer in STILE_PEER failed");
    }
    return peer.readAllStandardOutput();
}

} // namespace stile::test
