#pragma once

// Keys in the OS keychain. Each call waits for the keychain, which may be waiting for a person, so the window makes
// them on a worker thread. Cancelling stops the wait and leaves the keychain's job to finish by itself.

#include "words/problem.h"
#include "words/task.h"

namespace stile::keychain {

/// `homeId` keeps the items of different homes apart. `storeName` is the keychain that the key was put in.
[[nodiscard]] Outcome<SecretKey> read(const QString& homeId, const UserKey& key, const QString& storeName,
                                      const Task& task);

/// Succeeds only once the key has been read back.
[[nodiscard]] Outcome<> write(const QString& homeId, const SecretKey& key, const Task& task);

[[nodiscard]] Outcome<> remove(const QString& homeId, const UserKey& key, const Task& task);

} // namespace stile::keychain
