#include "keys/secret.h"

#include <sodium.h>

namespace stile {

Secret::Secret(std::size_t size) : size_(size) {
    willow::needSodium();
    bytes_.reset(static_cast<std::uint8_t*>(sodium_malloc(std::max<std::size_t>(size, 1))), sodium_free);
    if (!bytes_) {
        throw std::bad_alloc();
    }
}

Secret::Secret(ByteView bytes) : Secret(bytes.size()) {
    std::ranges::copy(bytes, data());
}

Outcome<SecretKey> keyFromHex(QByteArrayView text) {
    text = text.trimmed();
    Secret seed(SecretKey::seedSize);
    if (text.size() != SecretKey::seedSize * 2 ||
        sodium_hex2bin(seed.data(), SecretKey::seedSize, text.data(), text.size(), nullptr, nullptr, nullptr) != 0) {
        return Cause::BadSeed;
    }
    return *SecretKey::fromSeed(seed.view());
}

Secret packKeys(const std::vector<SecretKey>& keys) {
    Secret seeds(keys.size() * SecretKey::seedSize);
    std::uint8_t* next = seeds.data();
    for (const SecretKey& key : keys) {
        next = std::ranges::copy(key.seed(), next).out;
    }
    return seeds;
}

std::vector<SecretKey> unpackKeys(ByteView seeds) {
    std::vector<SecretKey> keys;
    for (; seeds.size() >= SecretKey::seedSize; seeds = seeds.subspan(SecretKey::seedSize)) {
        keys.push_back(*SecretKey::fromSeed(seeds.first(SecretKey::seedSize)));
    }
    return keys;
}

void wipe(QByteArray& bytes) {
    sodium_memzero(bytes.data(), bytes.size());
    bytes.clear();
}

Bytes randomBytes(std::size_t count) {
    willow::needSodium();
    Bytes bytes(count);
    randombytes_buf(bytes.data(), count);
    return bytes;
}

} // namespace stile
