#pragma once

// Checking versions that arrive. Nothing reaches a store by another way, but what I sign myself.

#include "store/file_store.h"

namespace stile {

/// Versions with the chains that they name. None of it is checked.
struct ClaimedVersions {
    std::vector<WriteChain> chains;
    std::vector<SignedVersion> versions;
};

/// What was refused, with the first few by name.
struct Refusals {
    static constexpr std::size_t mostNamed = 20;
    std::int64_t count = 0;
    std::vector<std::pair<Path, Problem>> first;

    void add(const Path& path, const Problem& problem);
};

class Intake {
public:
    explicit Intake(const NamespaceId& space) : space_(space) {}

    /// Identifies the versions, and says of each whether it is sound. What `store` has is not checked again.
    [[nodiscard]] std::vector<bool> check(ClaimedVersions& claimed, FileStore* store);
    /// Adds the sound ones within the store's transaction. Returns the place of each, or `noVersion`.
    std::vector<VersionIndex> take(ClaimedVersions& claimed, FileStore& store);

    Refusals refused;

private:
    NamespaceId space_;
    std::unordered_map<meadowcap::Fingerprint, Outcome<>> verdicts_;
};

} // namespace stile
