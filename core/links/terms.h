#pragma once

// What a grant step holds, and the leases that follow from it.

#include "links/fields.h"
#include "willow/clock.h"

namespace stile::links {

inline constexpr std::chrono::seconds usualLease = std::chrono::weeks(1);
inline constexpr std::chrono::seconds longestLease = std::chrono::days(366);
inline constexpr std::int64_t maxSeats = 100'000;
inline constexpr std::size_t maxAssignees = 1000;
inline constexpr std::size_t maxAbout = 64 << 10;

/// The numbers are stored.
enum class Audience : std::uint8_t { Assigned = 0, Transferable = 1, Public = 2 };

/// What the owner put behind a link. An extension replaces it.
struct Backing {
    /// Made out to the link's key. The link starts and ends with them.
    Chains capabilities;
    /// For whoever opens the link. The gate does not read it; Stile puts the owner's signed envelope here.
    Bytes about;
};

/// All that anyone with the link may know.
struct LinkOffer {
    Audience audience = Audience::Transferable;
    std::chrono::seconds lease = usualLease;
    willow::Clock clock = willow::defaultClock;
    /// The modes in which a requester gets only their own section.
    std::vector<Mode> ownSection;
    Backing backing;
};

struct Terms {
    LinkOffer offer;
    /// Of the key made for this link.
    Seed seed;
    UserKey admin;
    std::int64_t seats = maxSeats;
    std::vector<UserKey> assignees;

    [[nodiscard]] SecretKey key() const { return *SecretKey::fromSeed(seed.bytes); }
};

/// One mode in one area, that a requester asks for.
struct Want {
    Mode mode = Mode::Read;
    willow::Area area;
};

[[nodiscard]] edn::Value ednOf(const Backing& backing);
[[nodiscard]] edn::Value ednOf(const LinkOffer& offer);
/// The grant step.
[[nodiscard]] edn::Value ednOf(const Terms& terms);
[[nodiscard]] Backing readBacking(Fields& fields);
[[nodiscard]] LinkOffer readOffer(Fields& fields);
/// Checks the step's form. `checkBacking` checks its signatures.
[[nodiscard]] Answer<Terms> readTerms(const edn::Value& step);

/// Succeeds if each capability is valid, and has the receiver, the namespace and a place of those in `terms`.
[[nodiscard]] Answer<> checkBacking(const Backing& backing, const Terms& terms);

/// The area of `chain` that `member` may lease, whatever the day.
[[nodiscard]] willow::Area areaFor(const LinkOffer& offer, const UncheckedCapability& chain, const UserKey& member);

/// Delegates to `member` from the link's start until a lease length after `now`, or until the link's end.
/// With `wants`, only what they name; naming a place that the link does not cover is refused.
[[nodiscard]] Answer<Chains> makeLease(const LinkOffer& offer, const SecretKey& linkKey, const UserKey& member,
                                       Moment now, const std::vector<Want>& wants = {});

} // namespace stile::links
