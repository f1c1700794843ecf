#pragma once

#include "support/program.h"

namespace stile::test {

/// Runs the program in `STILE_PEER` and returns what it printed. Throws if it fails.
inline QByteArray runPeer(const QStringList& arguments, const QByteArray& input = {}) {
    return printedBy(qEnvironmentVariable("STILE_PEER"), arguments, input);
}

} // namespace stile::test
