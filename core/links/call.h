#pragma once

// A signed request: the link, the action, the caller's key, a time and a nonce. docs/gate.md has the layout.

#include "links/terms.h"

namespace stile::links {

/// How far a call's time may be from the gate's.
inline constexpr std::chrono::seconds callWindow = std::chrono::minutes(5);
inline constexpr std::size_t maxClaimedName = 400;

enum class Verb : std::uint8_t { Lease, List, Close, Extend, Remove, Move };

[[nodiscard]] std::string_view methodFor(Verb action);

struct SignedCall {
    Verb action = Verb::Lease;
    UserKey key;
    Moment time = presentMoment();
    Nonce nonce = randomToken<Nonce>();

    /// Lease: what the caller calls themself, and less than all if they want that.
    std::string name;
    std::vector<Want> wants;
    /// List: the first seat. Move and remove: whose; removing without one removes everybody.
    std::optional<std::int64_t> seat;
    /// Move: the member's new key.
    std::optional<UserKey> to;
};

/// The value of the `Authorization` header. The call's key is taken from `signer`.
[[nodiscard]] std::string authorize(const SignedCall& call, const LinkId& link, std::string_view body,
                                    const SecretKey& signer);

[[nodiscard]] bool isCall(std::string_view authorization);

/// Checks the form and the signature. The time and the nonce are for the gate to judge.
[[nodiscard]] Answer<SignedCall> readCall(std::string_view authorization, const LinkId& link, std::string_view body);

} // namespace stile::links
