#pragma once

// Whether an entry may be written.

#include "meadowcap/capability.h"
#include "willow/entry.h"

namespace stile::meadowcap {

/// An entry with what is claimed to authorise it.
struct SignedEntry {
    willow::Entry entry;
    UncheckedCapability capability;
    Signature signature;

    bool operator==(const SignedEntry&) const = default;
};

/// Fails unless `capability` lets `signer` write `entry`.
[[nodiscard]] Result<SignedEntry> signEntry(const willow::Entry& entry, const Capability& capability,
                                            const SecretKey& signer);

/// Succeeds exactly when the entry is authorised.
[[nodiscard]] Result<> checkAuthorised(const SignedEntry& claim);

/// `checkAuthorised` without checking the chain itself, for callers that have done so.
[[nodiscard]] Result<> checkAuthorisedByValidChain(const SignedEntry& claim);

} // namespace stile::meadowcap
