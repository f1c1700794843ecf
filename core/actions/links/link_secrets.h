#pragma once

// A link's address and keys, and the operator's token, are in the home encrypted under a
// key that is derived from an identity's. They are thus as safe as the keychain or the vault, and are in every backup.

#include "actions/session.h"
#include "links/client.h"

namespace stile {

struct LinkSecrets {
    /// For a link that I joined, the address of my own.
    links::LinkAddress address;
    /// For a link of mine.
    std::optional<links::Terms> terms;
    std::optional<SecretKey> admin;
};

[[nodiscard]] SealedText sealText(const SecretKey& holder, std::string_view text);
[[nodiscard]] Outcome<std::string> unsealText(Session& session, const SealedText& sealed, const Task& task);
[[nodiscard]] SealedText sealSecrets(const SecretKey& holder, const LinkSecrets& secrets);

/// Puts all that `old` holds under `fresh`, so that the old key can be forgotten.
void resealSharing(Database& database, const SecretKey& old, const SecretKey& fresh);

struct OpenedLink {
    SharedLink link;
    LinkSecrets secrets;
};

[[nodiscard]] Outcome<OpenedLink> openLink(Session& session, const UserKey& link, const Task& task);
/// Fails for a link that I only joined.
[[nodiscard]] Outcome<OpenedLink> openMyLink(Session& session, const UserKey& link, const Task& task);

} // namespace stile
