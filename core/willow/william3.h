#pragma once

// WILLIAM3, the payload digest of Willow'25: BLAKE3's tree with another IV and other counters.
//
//     William3 hasher;
//     hasher.update(piece);   // any number of times
//     const Digest digest = hasher.finish();

#include "willow/bytes.h"

namespace stile::willow {

using Digest = Fixed<struct DigestTag, 32>;

class William3 {
public:
    static constexpr std::size_t chunkSize = 1024;

    void update(ByteView bytes);
    [[nodiscard]] Digest finish() const;

private:
    using Label = std::array<std::uint32_t, 8>;
    struct Subtree {
        Label label;
        std::uint64_t length;
    };

    void absorbBatch(const std::uint8_t* batch);

    /// Complete subtrees, largest first.
    std::vector<Subtree> stack_;
    /// Up to one batch of bytes, held back because the last node is hashed differently.
    Bytes pending_;
};

[[nodiscard]] Digest william3(ByteView payload);

} // namespace stile::willow
