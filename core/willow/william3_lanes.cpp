#include "willow/william3_lanes.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

// The functions below are templates on a word: one 32-bit integer, or a vector of them with one lane for each chunk.
// They are always inlined, so that they take on the instruction set of the kernel that calls them.
#ifdef __GNUC__
#define STILE_INLINE [[gnu::always_inline]] inline
#else
#define STILE_INLINE inline
#endif

namespace stile::willow::lanes {
namespace {

constexpr Label iv{0xc88f633b, 0x4168fbf2, 0x6ba32583, 0xb0ff1847, 0xac57e47d, 0xa8931330, 0x796a4645, 0x6b28a3ee};
constexpr std::uint32_t chunkStart = 1;
constexpr std::uint32_t chunkEnd = 2;
constexpr std::uint32_t parent = 4;
constexpr std::uint32_t rootNode = 8;
constexpr std::size_t blockSize = 64;
constexpr std::size_t chunkSize = 1024;

/// Which message word each of the seven rounds uses where.
constexpr auto schedule = [] {
    constexpr std::array<std::size_t, 16> permutation{2, 6, 3, 10, 7, 0, 4, 13, 1, 11, 12, 5, 9, 14, 15, 8};
    std::array<std::array<std::size_t, 16>, 7> rounds{};
    for (std::size_t round = 0; round < rounds.size(); ++round) {
        for (std::size_t i = 0; i < 16; ++i) {
            rounds[round][i] = round == 0 ? i : rounds[round - 1][permutation[i]];
        }
    }
    return rounds;
}();

template <class Word>
using Block = std::array<Word, 16>;

template <int First, int Second, class Word>
STILE_INLINE void halfMix(Word& a, Word& b, Word& c, Word& d, const Word& message) {
    a += b + message;
    d ^= a;
    d = d >> First | d << (32 - First);
    c += d;
    b ^= c;
    b = b >> Second | b << (32 - Second);
}

/// Steps 0 to 3 of a round mix the columns of the state, steps 4 to 7 its diagonals.
template <std::size_t Step, class Word>
STILE_INLINE void mix(Block<Word>& v, const Block<Word>& message) {
    constexpr std::size_t i = Step % 4;
    constexpr std::size_t slant = Step % 8 / 4;
    constexpr std::size_t x = schedule[Step / 8][Step % 8 * 2];
    constexpr std::size_t y = schedule[Step / 8][(Step % 8 * 2) + 1];
    Word& b = v[4 + ((i + slant) % 4)];
    Word& c = v[8 + ((i + (2 * slant)) % 4)];
    Word& d = v[12 + ((i + (3 * slant)) % 4)];
    halfMix<16, 12>(v[i], b, c, d, message[x]);
    halfMix<8, 7>(v[i], b, c, d, message[y]);
}

template <class Word, std::size_t... Steps>
STILE_INLINE void mixAll(Block<Word>& v, const Block<Word>& message, std::index_sequence<Steps...> /*steps*/) {
    (mix<Steps>(v, message), ...);
}

template <class Word>
STILE_INLINE void compress(std::array<Word, 8>& h, const Block<Word>& message, std::uint64_t counter,
                           std::uint32_t length, std::uint32_t flags) {
    const Word zero{};
    const auto low = static_cast<std::uint32_t>(counter);
    const auto high = static_cast<std::uint32_t>(counter >> 32);
    Block<Word> v{h[0],       h[1],        h[2],          h[3],         h[4],         h[5],
                  h[6],       h[7],        zero + iv[0],  zero + iv[1], zero + iv[2], zero + iv[3],
                  zero + low, zero + high, zero + length, zero + flags};
    mixAll(v, message, std::make_index_sequence<56>{});
    h = {v[0] ^ v[8], v[1] ^ v[9], v[2] ^ v[10], v[3] ^ v[11], v[4] ^ v[12], v[5] ^ v[13], v[6] ^ v[14], v[7] ^ v[15]};
}

Label portableBatch(const std::uint8_t* batch) {
    std::array<Label, batchChunks> labels{};
    for (std::size_t i = 0; i < batchChunks; ++i) {
        labels[i] = chunkLabel(batch + (i * chunkSize), chunkSize, false);
    }
    for (std::size_t count = batchChunks / 2; count > 0; count /= 2) {
        for (std::size_t i = 0; i < count; ++i) {
            labels[i] = parentLabel(labels[2 * i], labels[(2 * i) + 1], batchChunks / count * chunkSize, false);
        }
    }
    return labels[0];
}

#if defined(__has_builtin) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#if __has_builtin(__builtin_shufflevector)
#define STILE_VECTORS

using Four = std::uint32_t __attribute__((vector_size(16)));
using Eight = std::uint32_t __attribute__((vector_size(32)));
using Sixteen = std::uint32_t __attribute__((vector_size(64)));

/// Interleaves each row of the upper half with its partner in the lower. log2(N) of these transpose the square.
template <class Word, std::size_t... I>
STILE_INLINE void interleave(Word* rows, std::index_sequence<I...> /*lanes*/) {
    constexpr std::size_t n = sizeof...(I);
    const std::array<Word, n> old{rows[I]...};
#pragma GCC unroll 16
    for (std::size_t row = 0; row < n / 2; ++row) {
        rows[2 * row] = __builtin_shufflevector(old[row], old[row + (n / 2)], ((I / 2) + (I % 2 * n))...);
        rows[(2 * row) + 1] =
            __builtin_shufflevector(old[row], old[row + (n / 2)], ((n / 2) + (I / 2) + (I % 2 * n))...);
    }
}

/// Hashes one input of `blocks` blocks in each lane. The inputs follow each other in memory.
template <class Word>
STILE_INLINE void hashLanes(const std::uint8_t* inputs, std::size_t blocks, std::uint64_t counter, Label* out) {
    constexpr std::size_t n = sizeof(Word) / 4;
    constexpr std::size_t passes = std::countr_zero(n) * 16 / n;
    std::array<Word, 8> h{};
    for (std::size_t i = 0; i < 8; ++i) {
        h[i] += iv[i];
    }
    for (std::size_t block = 0; block < blocks; ++block) {
        Block<Word> message; // NOLINT(cppcoreguidelines-pro-type-member-init): filled at once
#pragma GCC unroll 16
        for (std::size_t row = 0; row < 16; ++row) {
            const std::uint8_t* from = inputs + (((row % n * blocks) + block) * blockSize) + (row / n * sizeof(Word));
            __builtin_prefetch(from + (n * blocks * blockSize));
            std::memcpy(&message[row], from, sizeof(Word));
        }
#pragma GCC unroll 16
        for (std::size_t pass = 0; pass < passes; ++pass) {
            interleave(&message[pass * n % 16], std::make_index_sequence<n>{});
        }
        const std::uint32_t ends = (block == 0 ? chunkStart : 0) | (block + 1 == blocks ? chunkEnd : 0);
        compress(h, message, counter, blockSize, blocks == 1 ? parent : ends);
    }
    for (std::size_t lane = 0; lane < n; ++lane) {
        for (std::size_t i = 0; i < 8; ++i) {
            out[lane][i] = h[i][lane];
        }
    }
}

template <class Word>
STILE_INLINE Label vectorBatch(const std::uint8_t* batch) {
    constexpr std::size_t n = sizeof(Word) / 4;
    std::array<Label, batchChunks> labels{};
    const std::uint8_t* inputs = batch;
    // Each level overwrites the front of the one below it. Near the top, spare lanes hash leftovers.
    for (std::size_t count = batchChunks; count > 0; count /= 2) {
        const bool leaves = count == batchChunks;
        const std::size_t blocks = leaves ? chunkSize / blockSize : 1;
        for (std::size_t i = 0; i < count; i += n) {
            hashLanes<Word>(inputs + (i * blocks * blockSize), blocks, leaves ? 0 : batchChunks / count * chunkSize,
                            &labels[i]);
        }
        inputs = reinterpret_cast<const std::uint8_t*>(labels.data());
    }
    return labels[0];
}

Label fourLanes(const std::uint8_t* batch) {
    return vectorBatch<Four>(batch);
}

#ifdef __x86_64__
[[gnu::target("avx2")]] Label eightLanes(const std::uint8_t* batch) {
    return vectorBatch<Eight>(batch);
}

[[gnu::target("avx512f")]] Label sixteenLanes(const std::uint8_t* batch) {
    return vectorBatch<Sixteen>(batch);
}
#endif
#endif
#endif

} // namespace

Label chunkLabel(const std::uint8_t* bytes, std::size_t length, bool root) {
    Label h = iv;
    for (std::size_t at = 0; at == 0 || at < length; at += blockSize) {
        const std::size_t used = std::min(blockSize, length - at);
        std::array<std::uint8_t, blockSize> padded{};
        std::copy_n(bytes + at, used, padded.begin());
        Block<std::uint32_t> message{};
        for (std::size_t i = 0; i < message.size(); ++i) {
            const std::uint8_t* word = &padded[i * 4];
            message[i] =
                word[0] | std::uint32_t{word[1]} << 8 | std::uint32_t{word[2]} << 16 | std::uint32_t{word[3]} << 24;
        }
        const std::uint32_t ending = root ? chunkEnd | rootNode : chunkEnd;
        compress(h, message, 0, static_cast<std::uint32_t>(used),
                 (at == 0 ? chunkStart : 0) | (at + used == length ? ending : 0));
    }
    return h;
}

Label parentLabel(const Label& left, const Label& right, std::uint64_t length, bool root) {
    Block<std::uint32_t> message{};
    std::ranges::copy(right, std::ranges::copy(left, message.begin()).out);
    Label h = iv;
    compress(h, message, length, blockSize, root ? parent | rootNode : parent);
    return h;
}

const std::vector<Kernel>& kernels() {
    static const std::vector<Kernel> usable = [] {
        std::vector<Kernel> found;
#ifdef STILE_VECTORS
#ifdef __x86_64__
        if (__builtin_cpu_supports("avx512f")) {
            found.push_back({"avx512", sixteenLanes});
        }
        if (__builtin_cpu_supports("avx2")) {
            found.push_back({"avx2", eightLanes});
        }
#endif
        found.push_back({"128-bit", fourLanes});
#endif
        found.push_back({"portable", portableBatch});
        return found;
    }();
    return usable;
}

} // namespace stile::willow::lanes
