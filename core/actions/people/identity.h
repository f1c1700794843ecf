#pragma once

// Who I am. A person can have several identities, each with a key of its own.

#include "actions/session.h"
#include "exchange/parcel.h"
#include "exchange/source.h"

namespace stile {

/// Makes a key, or takes in an existing Willow key, and makes it the current identity.
[[nodiscard]] Outcome<UserKey> createIdentity(Session& session, const QString& name,
                                              const std::optional<SecretKey>& existing, const Task& task);

[[nodiscard]] Outcome<> useIdentity(Session& session, const UserKey& key);

[[nodiscard]] Outcome<UserKey> currentIdentity(const Overview& overview);
[[nodiscard]] Outcome<SecretKey> currentSecret(Session& session, const Task& task);

/// The current identity's contact card.
[[nodiscard]] Outcome<Parcel> myCard(Session& session, const Task& task);

/// Signs `parcel.envelope` as the identity `sender`, adding their name and the time.
[[nodiscard]] Outcome<Parcel> sealAs(Session& session, const SecretKey& sender, Parcel parcel);
[[nodiscard]] Outcome<Parcel> sealAs(const Overview& known, const QDateTime& now, const SecretKey& sender,
                                     Parcel parcel);

/// An existing Willow key, or a secret from sneakerweb.
[[nodiscard]] Outcome<SecretKey> readKeyFile(const Source& source);

} // namespace stile
