#pragma once

// Stile's side of each comparison. All times are in seconds.

#include <QByteArray>
#include <QList>
#include <QString>

namespace stile::bench {

struct ImportCost {
    double seconds = 0;
    /// Summed over all threads, so other load on the machine changes it little.
    double processorSeconds = 0;
    double peakBytes = 0;
};

/// Imports a forest. The peak is that of the whole process, which should do nothing else.
[[nodiscard]] ImportCost timeImport(const QString& forest, const QString& home);

/// `Session::view`, from a new connection.
[[nodiscard]] double timeView(const QString& home);

struct ChainCost {
    /// Decoding and verifying one chain.
    double whole = 0;
    /// Its libsodium calls alone, on messages made beforehand.
    double bare = 0;
};

/// `lines` are chains of a managed space, in hex.
[[nodiscard]] ChainCost timeChains(const QByteArrayList& lines);

[[nodiscard]] double timeHash(std::size_t mebibytes);

} // namespace stile::bench
