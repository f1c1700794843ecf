#pragma once

// The keys alone, on paper, unencrypted: as QR codes and as lines to type.

#include "actions/files/sheet_keys.h"
#include "actions/session.h"

namespace stile {

/// The keys that are on this computer, the current identity first.
[[nodiscard]] Outcome<std::vector<SheetKey>> sheetKeys(Session& session, const Task& task);

[[nodiscard]] Outcome<> saveRecoverySheet(Session& session, const QString& path, const Task& task);

} // namespace stile
