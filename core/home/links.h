#pragma once

// Chains, stored as a forest: a step that many chains share is one link.

#include "home/records.h"
#include "meadowcap/codec.h"
#include "willow/entry.h"

#include <unordered_map>

namespace stile {

/// How this computer first learnt of a link. The numbers are stored.
enum class Origin : std::uint8_t { MadeHere = 0, Received = 1, Imported = 2, Discovered = 3 };

/// A place in a `Forest`.
using LinkIndex = std::uint32_t;
inline constexpr LinkIndex noLink = ~LinkIndex{0};

/// One checked step of a chain.
struct Link {
    std::int64_t id = 0;
    /// The row of the event that brought it.
    std::int64_t event = 0;
    LinkIndex parent = noLink;
    std::uint16_t depth = 0;
    Origin origin = Origin::Imported;
    UserKey receiver;
    Grant grant;
};

/// The entries known to have been written with a chain. Their dates are what their writer put on them.
struct Usage {
    std::int64_t count = 0;
    Timestamp first;
    Timestamp last;
    /// Where the last one was written, if that was on a sneakerweb site.
    std::optional<Path> lastPath;
};

/// All known links of one space. A parent comes before its children.
struct Forest {
    std::vector<Link> links;
    std::unordered_map<LinkIndex, Usage> usage;
    /// When each event took place, in Unix milliseconds.
    std::unordered_map<std::int64_t, std::int64_t> eventTimes;
};

[[nodiscard]] Forest loadForest(Database& database, const NamespaceId& space);

/// The chain that ends in the link with this id.
[[nodiscard]] UncheckedCapability loadChain(Database& database, std::int64_t link);

/// Adds valid chains within one transaction.
class LinkWriter {
public:
    LinkWriter(Database& database, std::int64_t event) : database_(database), event_(event) {}

    /// The caller has checked every step. Returns the id of the last link.
    std::int64_t add(const UncheckedCapability& chain, const std::vector<meadowcap::Fingerprint>& fingerprints,
                     Origin origin);
    std::int64_t add(const Capability& capability, Origin origin);
    std::int64_t add(std::span<const UncheckedCapability> chains, Origin origin);

    /// Counts an entry once, however often it is imported. Returns whether it was new.
    bool addUse(std::int64_t link, const willow::Entry& entry);

    /// How many links were not known before.
    [[nodiscard]] std::int64_t added() const { return added_; }

private:
    Database& database_;
    std::int64_t event_;
    std::int64_t added_ = 0;
    std::unordered_map<meadowcap::Fingerprint, std::int64_t> ids_;
    std::unordered_map<NamespaceId, std::int64_t> spaces_;
};

} // namespace stile
