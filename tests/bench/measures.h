#pragma once

// Stile's side of each comparison. All times are in seconds.

#include <QByteArray>
#include <QList>
#include <QString>
#include <array>
#include <vector>

namespace stile::bench {

struct ImportCost {
    double seconds = 0;
    /// Summed over all threads, so other load on the machine changes it little.
    double processorSeconds = 0;
    double peakBytes = 0;
};

/// Imports a forest. The peak is that of the whole process, which should do nothing else.
[[nodiscard]] ImportCost timeImport(const QString& forest, const QString& home);

/// What the window does on a worker thread, in the order of `timeQueries`.
inline constexpr std::array queryNames{"load the space", "search for a folder", "search for a check code", "who can",
                                       "findings"};

/// The first is `Session::view` from a new connection. These are processor times, summed over all threads.
[[nodiscard]] std::vector<double> timeQueries(const QString& home);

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
