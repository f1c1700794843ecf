#pragma once

// Where keys are kept. At every moment the home names a place that has the key.

#include "actions/session.h"

namespace stile {

/// Each key is copied, read back and recorded before it is taken out of its old place. New keys follow.
[[nodiscard]] Outcome<> moveKeys(Session& session, KeyStore to, const Task& task);

/// Takes a space's own key off this computer, once it is in a backup. The owner's capabilities go on working.
[[nodiscard]] Outcome<> putAwaySpaceKey(Session& session, const NamespaceId& space, const Task& task);

/// "GNOME Keyring, in a backup".
[[nodiscard]] QString whereKept(const KeyRecord& record);

[[nodiscard]] QString keyLabel(const Overview& overview, const KeyRecord& record);

/// Empty unless some key is in an earlier backup alone.
[[nodiscard]] QString putAwayWarning(const Overview& overview);

} // namespace stile
