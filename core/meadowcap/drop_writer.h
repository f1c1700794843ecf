#pragma once

// Writes a drop as a stream, in memory that does not grow with it.
//
//     DropWriter writer(sink);
//     STILE_CHECK(writer.addWithPayload(claim));
//     STILE_CHECK(writer.payload(bytes));         // as often as it takes
//     STILE_CHECK(writer.finish());

#include "meadowcap/authorisation.h"

#include <functional>

namespace stile::meadowcap {

/// All of an entry that comes before its payload. Checks nothing.
[[nodiscard]] Bytes encodeInDrop(const SignedEntry& claim, const std::optional<SignedEntry>& previous,
                                 bool withPayload);

/// Payloads are whole or absent, since the reference crate cannot read slices back.
class DropWriter {
public:
    using Sink = std::function<void(ByteView)>;

    explicit DropWriter(Sink sink) : sink_(std::move(sink)) {}

    /// Without its payload. Signatures are not checked, but the format cannot hold a chain that misses its entry.
    [[nodiscard]] Result<> add(const SignedEntry& claim) { return start(claim, false); }
    /// All of its payload must follow.
    [[nodiscard]] Result<> addWithPayload(const SignedEntry& claim) { return start(claim, true); }
    /// Fails as soon as it is plain that this is not the content that was signed. The drop is then to be thrown away.
    [[nodiscard]] Result<> payload(ByteView bytes);
    [[nodiscard]] Result<> finish();

private:
    [[nodiscard]] Result<> start(const SignedEntry& claim, bool withPayload);
    [[nodiscard]] Result<> endPayload();

    Sink sink_;
    std::optional<SignedEntry> previous_;
    /// Set while a payload is being written.
    std::optional<willow::William3> hasher_;
    std::uint64_t missing_ = 0;
};

} // namespace stile::meadowcap
