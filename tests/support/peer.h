#pragma once

#include <QByteArray>
#include <QStringList>

namespace stile::test {

/// Runs the program in `STILE_PEER` and returns what it printed. Throws if it fails.
QByteArray runPeer(const QStringList& arguments, const QByteArray& input = {});

} // namespace stile::test
