#pragma once

// Giving a membership again: for longer, to a new key, or with another role. Pass the invitees to `invite`.

#include "actions/giving/invite.h"

namespace stile {

struct Renewable {
    Membership membership;
    /// False where it only follows a new key.
    bool longer = true;
};

struct Renewal {
    Invitee invitee;
    /// What else to know first.
    QString remark;
};

/// What renewing everyone would do.
struct RenewalRound {
    std::vector<Renewable> due;
    /// Present keys, with the reason. Only if they were asked for.
    std::vector<std::pair<UserKey, QString>> leftOut;
};

/// For whom a round says why they are left out. `Surprising` is for those whose access ends soon.
enum class Reasons : std::uint8_t { None, Surprising, All };

/// The memberships of mine that end soon or wait for a new key. Apps and links are renewed in their own ways.
[[nodiscard]] RenewalRound renewalRound(const SpaceView& view, Reasons reasons = Reasons::None);

/// What someone means by the person's access. Where no decision of mine is on record, what my keys gave them.
[[nodiscard]] std::vector<Membership> membershipsMeant(const SpaceView& view, const UserKey& person);

[[nodiscard]] Outcome<> canRenew(const SpaceView& view, const UserKey& person);
[[nodiscard]] Outcome<> canRenew(const SpaceView& view, const Membership& membership);
/// Without `until`: for another term, as far as my own access reaches. A ticket whose holder is not known becomes a
/// new ticket.
[[nodiscard]] Outcome<Renewal> planRenewal(const SpaceView& view, const Renewable& what,
                                           std::optional<Timestamp> until = {});

/// Gives the offer in place of the membership. Where the offer names no end, the end stays.
[[nodiscard]] Outcome<Renewal> planChange(const SpaceView& view, const Membership& membership, Offer offer);

/// Another term after the membership's end, as far as my own access reaches.
[[nodiscard]] Timestamp usualEnd(const SpaceView& view, const Membership& membership);

/// Someone to give to, without pieces yet, and the decision that ties their tickets to that key or ticket.
[[nodiscard]] Invitee inviteeFor(const SpaceView& view, const UserKey& person);

} // namespace stile
