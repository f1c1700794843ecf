#include "links/tokens.h"

#include "willow/keys.h"

#include <sodium.h>

namespace stile::links {
namespace {

constexpr std::size_t boxOverhead = crypto_secretbox_NONCEBYTES + crypto_secretbox_MACBYTES;

int variantOf(Alphabet alphabet) {
    return alphabet == Alphabet::UrlSafe ? sodium_base64_VARIANT_URLSAFE_NO_PADDING : sodium_base64_VARIANT_ORIGINAL;
}

} // namespace

std::string toBase64(ByteView bytes, Alphabet alphabet) {
    std::string text(sodium_base64_encoded_len(bytes.size(), variantOf(alphabet)), '\0');
    sodium_bin2base64(text.data(), text.size(), bytes.data(), bytes.size(), variantOf(alphabet));
    text.pop_back();
    return text;
}

std::optional<Bytes> fromBase64(std::string_view text, Alphabet alphabet) {
    // libsodium 1.0.18 takes some bytes above 127 for digits.
    if (std::ranges::any_of(text, [](char letter) { return (letter & 0x80) != 0; })) {
        return std::nullopt;
    }
    Bytes bytes(text.size() / 4 * 3 + 3);
    std::size_t length = 0;
    if (!text.empty() && sodium_base642bin(bytes.data(), bytes.size(), text.data(), text.size(), nullptr, &length,
                                           nullptr, variantOf(alphabet)) != 0) {
        return std::nullopt;
    }
    bytes.resize(length);
    return bytes;
}

void fillRandomly(std::span<std::uint8_t> bytes) {
    willow::needSodium();
    randombytes_buf(bytes.data(), bytes.size());
}

std::array<std::uint8_t, 32> digestOf(std::initializer_list<ByteView> parts) {
    willow::needSodium();
    std::array<std::uint8_t, 32> digest{};
    crypto_generichash_state state;
    crypto_generichash_init(&state, nullptr, 0, digest.size());
    for (const ByteView part : parts) {
        crypto_generichash_update(&state, part.data(), part.size());
    }
    crypto_generichash_final(&state, digest.data(), digest.size());
    return digest;
}

Bytes box(const BoxKey& key, std::string_view text) {
    Bytes boxed(boxOverhead + text.size());
    fillRandomly({boxed.data(), crypto_secretbox_NONCEBYTES});
    crypto_secretbox_easy(boxed.data() + crypto_secretbox_NONCEBYTES, willow::bytesOf(text).data(), text.size(),
                          boxed.data(), key.bytes.data());
    return boxed;
}

std::optional<std::string> unbox(const BoxKey& key, ByteView boxed) {
    if (boxed.size() < boxOverhead) {
        return std::nullopt;
    }
    willow::needSodium();
    std::string text(boxed.size() - boxOverhead, '\0');
    const ByteView sealed = boxed.subspan(crypto_secretbox_NONCEBYTES);
    if (crypto_secretbox_open_easy(reinterpret_cast<std::uint8_t*>(text.data()), sealed.data(), sealed.size(),
                                   boxed.data(), key.bytes.data()) != 0) {
        return std::nullopt;
    }
    return text;
}

} // namespace stile::links
