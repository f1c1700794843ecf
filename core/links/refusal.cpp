#include "links/refusal.h"

#include <algorithm>
#include <array>

namespace stile::links {
namespace {

struct Spelling {
    Reason reason;
    std::string_view name;
    int status;
};

constexpr auto spellings = std::to_array<Spelling>({
    {Reason::Malformed, "malformed", 400},
    {Reason::NewerVersion, "newer-version", 400},
    {Reason::NoToken, "no-token", 401},
    {Reason::Unsigned, "unsigned", 401},
    {Reason::BadSignature, "bad-signature", 401},
    {Reason::Clock, "clock", 401},
    {Reason::Replayed, "replayed", 401},
    {Reason::NotAdmin, "not-admin", 403},
    {Reason::NotAssigned, "not-assigned", 403},
    {Reason::Removed, "removed", 403},
    {Reason::TooWide, "too-wide", 403},
    {Reason::NoSeats, "no-seats", 403},
    {Reason::NotYet, "not-yet", 403},
    {Reason::Ended, "ended", 403},
    {Reason::NotFound, "not-found", 404},
    {Reason::WrongMethod, "wrong-method", 405},
    {Reason::TooSlow, "too-slow", 408},
    {Reason::BodyTooLarge, "body-too-large", 413},
    {Reason::TooFast, "too-fast", 429},
    {Reason::HeadersTooLarge, "headers-too-large", 431},
    {Reason::Unavailable, "unavailable", 503},
});

const Spelling& spellingOf(Reason reason) {
    const auto* found = std::ranges::find(spellings, reason, &Spelling::reason);
    return found == spellings.end() ? spellings.back() : *found;
}

} // namespace

std::string_view nameOf(Reason reason) {
    return spellingOf(reason).name;
}

int statusOf(Reason reason) {
    return spellingOf(reason).status;
}

std::optional<Reason> reasonNamed(std::string_view name) {
    const auto* found = std::ranges::find(spellings, name, &Spelling::name);
    return found == spellings.end() ? std::nullopt : std::optional(found->reason);
}

} // namespace stile::links
