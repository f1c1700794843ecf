#pragma once

// The random values of the link protocol, and their text.

#include "willow/bytes.h"

namespace stile::links {

using willow::Bytes;
using willow::ByteView;

/// Whoever knows it has the link.
using LinkId = willow::Fixed<struct LinkIdTag, 32>;
/// Lets its holder store plans at a gate.
using OperatorToken = willow::Fixed<struct OperatorTokenTag, 32>;
/// The SHA-256 of a certificate's public key.
using Pin = willow::Fixed<struct PinTag, 32>;
using Seed = willow::Fixed<struct SeedTag, 32>;
using Nonce = willow::Fixed<struct NonceTag, 16>;

enum class Alphabet : std::uint8_t { UrlSafe, Padded };

/// Both take the same time whatever the bytes, and only one text stands for any bytes.
[[nodiscard]] std::string toBase64(ByteView bytes, Alphabet alphabet = Alphabet::UrlSafe);
[[nodiscard]] std::optional<Bytes> fromBase64(std::string_view text, Alphabet alphabet = Alphabet::UrlSafe);

template <class FixedType>
[[nodiscard]] std::optional<FixedType> tokenFrom(std::string_view text) {
    const auto bytes = fromBase64(text);
    return bytes ? FixedType::from(*bytes) : std::nullopt;
}

void fillRandomly(std::span<std::uint8_t> bytes);

template <class FixedType>
[[nodiscard]] FixedType randomToken() {
    FixedType token;
    fillRandomly(token.bytes);
    return token;
}

/// BLAKE2b-256 of the parts, one after another.
[[nodiscard]] std::array<std::uint8_t, 32> digestOf(std::initializer_list<ByteView> parts);

/// A random nonce, then libsodium's secretbox.
using BoxKey = willow::Fixed<struct BoxKeyTag, 32>;
[[nodiscard]] Bytes box(const BoxKey& key, std::string_view text);
[[nodiscard]] std::optional<std::string> unbox(const BoxKey& key, ByteView boxed);

} // namespace stile::links
