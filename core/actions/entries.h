#pragma once

// Digests, and signing an entry with the access that I hold.

#include "actions/session.h"
#include "audit/queries.h"
#include "exchange/source.h"
#include "meadowcap/authorisation.h"

namespace stile {

struct Payload {
    std::uint64_t length = 0;
    willow::Digest digest;
};

/// Streams, so the source may be of any size.
[[nodiscard]] Outcome<Payload> digestOf(const Source& source, const Task& task);

/// Uses my shortest chain that covers the spot. No section means my own.
[[nodiscard]] Outcome<meadowcap::SignedEntry> signEntry(Session& session, const SpaceView& view, Spot spot,
                                                        const Payload& payload, const Task& task);

} // namespace stile
