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

/// For an entry that goes into my own section because none was named: whose else I could have meant, if anyone's.
[[nodiscard]] QString otherSectionsNotice(const SpaceView& view);

/// Writes a drop of one entry. `content` is read again from its start, and must still be what was signed.
[[nodiscard]] Outcome<> writeDrop(QIODevice& out, const meadowcap::SignedEntry& claim, const Source& content,
                                  const Task& task);

/// A source that can be read twice: a pipe is first copied to a private file.
[[nodiscard]] Outcome<Source> rereadable(const Source& source, const Task& task);

} // namespace stile
