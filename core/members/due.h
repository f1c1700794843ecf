#pragma once

// From memberships to the capabilities that are due, and to the renewals that are.

#include "members/roster.h"

#include <functional>

namespace stile {

/// Stands for the key of a ticket that is yet to be made.
inline constexpr UserKey newTicket{};

/// Where the capabilities will be used.
struct Venue {
    NamespaceId space;
    /// Whether a key has a section that may hold files. In a new space, none has.
    std::function<bool(const UserKey&)> hasSection = [](const UserKey&) { return false; };
};

/// All that the membership gives when it is made out to `to`, which is the person's present key or `newTicket`.
/// Inviting, renewing and moving all sign what this returns, and nothing else.
[[nodiscard]] std::vector<Grant> due(const Persons& persons, const Membership& membership, const UserKey& to,
                                     const Venue& venue);

[[nodiscard]] inline bool hasLapsed(const Terms& terms, Timestamp present) {
    return terms.until && *terms.until <= present;
}

/// Why a membership is left out when everyone is renewed. The first that applies.
enum class NotDue : std::uint8_t { LeftBehind, Stopped, Disputed, Sponsored, NoEnd, Lapsed, NotYet, Needless };

/// Empty if it is due.
[[nodiscard]] std::optional<NotDue> whyNotDue(const Roster& roster, const Membership& membership, Timestamp present);

/// What someone means by the person's access: all that is in date or, if nothing is, what ended last. What is not to
/// be renewed counts only if there is nothing else.
[[nodiscard]] std::vector<const Membership*> presentMemberships(const Roster& roster, const UserKey& person,
                                                                Timestamp present);

} // namespace stile
