#pragma once

// Why a gate says no, or why no answer came.

#include "willow/result.h"

#include <optional>
#include <string>
#include <string_view>

namespace stile::links {

enum class Reason : std::uint8_t {
    // A gate answers with these.
    Malformed,
    NewerVersion,
    NoToken,
    Unsigned,
    BadSignature,
    Clock,
    Replayed,
    NotAdmin,
    NotAssigned,
    Removed,
    TooWide,
    NoSeats,
    NotYet,
    Ended,
    NotFound,
    WrongMethod,
    TooSlow,
    BodyTooLarge,
    HeadersTooLarge,
    TooFast,
    Unavailable,
    // A client finds these by itself.
    Unreachable,
    WrongCertificate,
    Unencrypted,
    NotAGate,
    Cut,
    Cancelled,
};

struct Refusal {
    Reason reason;
    /// English, for whoever writes a plan or runs a gate. It never goes into a log, since it may quote the input.
    std::string detail;
};

template <class T = std::monostate>
using Answer = willow::Result<T, Refusal>;

/// The keyword that stands for a gate's reason, without its colon.
[[nodiscard]] std::string_view nameOf(Reason reason);
[[nodiscard]] std::optional<Reason> reasonNamed(std::string_view name);
[[nodiscard]] int statusOf(Reason reason);

} // namespace stile::links
