#pragma once

// Which keys went into the backups that a home has made. The window gives each backup a new phrase, so it cannot open
// an earlier one to see whether replacing it would lose a key.

#include "words/basics.h"

namespace stile {

inline constexpr const char* backupLedgerName = "backups.txt";

/// A failure goes unreported: it only means that the backup is harder to replace.
void noteBackup(const QString& homeFolder, const QString& backup, const std::vector<SecretKey>& keys);

/// Whether the file is a noted backup, all of whose keys are among `keys`.
[[nodiscard]] bool isNotedWithin(const QString& homeFolder, const QString& backup, const std::vector<SecretKey>& keys);

} // namespace stile
