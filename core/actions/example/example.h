#pragma once

// A made-up community with real keys and chains, to explore before anything is at stake.

#include "actions/session.h"

namespace stile {

/// Fills an empty home. Its vault must have been offered a passphrase, so that nothing goes into the keychain.
[[nodiscard]] Outcome<> makeExample(Session& session, const Task& task);

} // namespace stile
