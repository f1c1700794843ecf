#pragma once

#include "support/program.h"

namespace stile::test {

/// Runs one of this folder's scripts and returns what it printed. Throws if it fails.
inline QByteArray runNode(const QString& script, const QStringList& arguments, const QByteArray& input = {}) {
    return printedBy("node", QStringList{STILE_BINARY_DIR "/tests/node/" + script} + arguments, input);
}

} // namespace stile::test
