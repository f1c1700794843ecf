#pragma once

// Bringing back a backup or a recovery sheet. Both merge: nothing that is here is overwritten.

#include "actions/keys/backup.h"
#include "actions/keys/recovery_sheet.h"

namespace stile {

/// What a source given to Restore turned out to be: a backup, which needs its phrase next, or a sheet's keys.
/// For anything else the problem says what it is.
[[nodiscard]] Outcome<std::optional<std::vector<SheetKey>>> identifyForRestore(const Source& source, const Task& task);

/// Keys that cannot be read where the home has them go where new keys go; into the vault, if it has been given a
/// passphrase and there is no keychain. Both return what to tell the user.
[[nodiscard]] Outcome<QString> restore(Session& session, const OpenedBackup& backup, const Task& task);
[[nodiscard]] Outcome<QString> restore(Session& session, const std::vector<SheetKey>& sheet, const Task& task);

} // namespace stile
