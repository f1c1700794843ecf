#pragma once

// Chains, stored as a forest: a step that many chains share is stored once. Their table is called `links`.

#include "home/records.h"
#include "meadowcap/codec.h"
#include "meadowcap/stop_notice.h"
#include "willow/entry.h"

#include <unordered_map>

namespace stile {

/// How this computer first learnt of a step. The numbers are stored.
enum class Origin : std::uint8_t { MadeHere = 0, Received = 1, Imported = 2, Discovered = 3 };

/// A place in a `Forest`.
using StepIndex = std::uint32_t;
inline constexpr StepIndex noStep = ~StepIndex{0};

/// One checked step of a chain.
struct Step {
    std::int64_t id = 0;
    /// The row of the event that brought it.
    std::int64_t event = 0;
    StepIndex parent = noStep;
    std::uint16_t depth = 0;
    Origin origin = Origin::Imported;
    /// Whether a notice stops the chain that ends here. Set by `markStopped`.
    bool stopped = false;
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

/// All known steps of one space. A parent comes before its children.
struct Forest {
    std::vector<Step> steps;
    std::unordered_map<StepIndex, Usage> usage;
    /// When each event took place, in Unix milliseconds.
    std::unordered_map<std::int64_t, std::int64_t> eventTimes;
};

[[nodiscard]] Forest loadForest(Database& database, const NamespaceId& space);

void markStopped(Database& database, const NamespaceId& space, const meadowcap::StopNotices& notices, Forest& forest);
[[nodiscard]] bool isStored(Database& database, const UncheckedCapability& chain);
/// The chain that ends in the step with this id.
[[nodiscard]] UncheckedCapability loadChain(Database& database, std::int64_t step);

/// Adds valid chains within one transaction.
class StepWriter {
public:
    StepWriter(Database& database, std::int64_t event) : database_(database), event_(event) {}

    /// Both return the id of the last step.
    std::int64_t add(const Capability& capability, Origin origin);
    std::int64_t add(std::span<const Capability> chains, Origin origin);

    /// Counts an entry once, however often it is imported. Returns whether it was new.
    bool addUse(std::int64_t step, const willow::Entry& entry);

    /// How many steps were not known before.
    [[nodiscard]] std::int64_t added() const { return added_; }

private:
    /// It checks chains in bulk, each shared step once, and so has no `Capability` to show.
    friend class StepChecker;
    std::int64_t add(const UncheckedCapability& chain, const std::vector<meadowcap::Fingerprint>& fingerprints,
                     Origin origin);

    Database& database_;
    std::int64_t event_;
    std::int64_t added_ = 0;
    std::unordered_map<meadowcap::Fingerprint, std::int64_t> ids_;
    std::unordered_map<NamespaceId, std::int64_t> spaces_;
};

} // namespace stile
