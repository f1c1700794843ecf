#pragma once

#include "gate/plan.h"

namespace stile::gate {

/// What an id stands for.
struct StoredLink {
    LinkId id;
    Plan plan;
    /// The link under whose id the ledger is kept: this one, or the one that a member came through.
    LinkId shared;
    /// Set for a member's own link.
    std::optional<std::int64_t> seat;
    /// A closed grant link has lost its key, and is there for its admin alone.
    bool closed = false;
};

/// The same for an id that never was and for one that was revoked.
[[nodiscard]] Refusal noSuchLink();

[[nodiscard]] edn::Value recordOfPlan(const edn::Value& plan);
[[nodiscard]] Answer<LinkId> storePlan(Records& records, const edn::Value& plan);
[[nodiscard]] Answer<StoredLink> loadLink(Records& records, const LinkId& id);

[[nodiscard]] LinkId ownLinkId(const Records& records, const LinkId& shared, std::int64_t seat);
/// Makes the assigned link of the member in `seat`, unless it is there.
[[nodiscard]] Answer<LinkId> storeOwnLink(Records& records, const StoredLink& shared, std::int64_t seat,
                                          const links::UserKey& member);

/// Revokes the link. Members of a grant link keep their own links, so its admin can still see to those.
[[nodiscard]] Answer<> closeLink(Records& records, const StoredLink& link);

} // namespace stile::gate
