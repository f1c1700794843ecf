#pragma once

// One encrypted file with the keys and the whole home.

#include "actions/session.h"
#include "exchange/source.h"

#include <QTemporaryDir>

namespace stile {

/// Restores the new file into a scratch home and compares, before it takes `path` or counts as a backup.
[[nodiscard]] Outcome<> backUp(Session& session, const QString& path, const Passphrase& passphrase, const Task& task);

/// Whether some key is in no backup yet.
[[nodiscard]] bool needsBackup(const Overview& overview);

/// The secrets that are on this computer.
[[nodiscard]] Outcome<std::vector<SecretKey>> allSecrets(Session& session, const Overview& overview, const Task& task);

/// A backup, decrypted and checked. Its home is a private scratch copy that goes with the last copy of this.
struct OpenedBackup {
    std::vector<SecretKey> keys;
    std::shared_ptr<QTemporaryDir> folder;
};

[[nodiscard]] Outcome<OpenedBackup> openBackup(const Source& source, const Passphrase& passphrase, const Task& task);

} // namespace stile
