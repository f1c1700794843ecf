#include "willow/keys.h"

#include <mutex>
#include <sodium.h>
#include <stdexcept>

namespace stile::willow {
namespace {

/// Guarded memory takes longer to get and give back than a signature takes to make. A gate makes a key for
/// each lease, so a few wiped pieces are kept.
class SpareKeyMemory {
public:
    std::uint8_t* take() {
        if (const std::scoped_lock lock(mutex_); count_ > 0) {
            return spare_.at(--count_);
        }
        return static_cast<std::uint8_t*>(sodium_malloc(crypto_sign_SECRETKEYBYTES));
    }

    void give(std::uint8_t* piece) {
        sodium_memzero(piece, crypto_sign_SECRETKEYBYTES);
        if (const std::scoped_lock lock(mutex_); count_ < spare_.size()) {
            spare_.at(count_++) = piece;
            return;
        }
        sodium_free(piece);
    }

private:
    std::mutex mutex_;
    std::array<std::uint8_t*, 16> spare_{};
    std::size_t count_ = 0;
};

constinit SpareKeyMemory spareKeyMemory;

} // namespace

void needSodium() {
    static const bool started = sodium_init() >= 0;
    if (!started) {
        throw std::runtime_error("libsodium cannot start");
    }
}

NamespaceKind kindOf(const NamespaceId& id) {
    return (id.bytes.back() & 1) == 0 ? NamespaceKind::Communal : NamespaceKind::Owned;
}

std::string toText(const NamespaceId& id) {
    return (kindOf(id) == NamespaceKind::Communal ? '+' : '-') + id.hex();
}

std::optional<NamespaceId> parseNamespaceId(std::string_view text) {
    const bool hasSign = text.starts_with('+') || text.starts_with('-');
    const auto id = NamespaceId::parse(text.substr(hasSign ? 1 : 0));
    if (id && hasSign && toText(*id).front() != text.front()) {
        return std::nullopt;
    }
    return id;
}

SecretKey::SecretKey() {
    needSodium();
    std::uint8_t* memory = spareKeyMemory.take();
    if (memory == nullptr) {
        throw std::bad_alloc();
    }
    secret_.reset(memory, [](std::uint8_t* piece) { spareKeyMemory.give(piece); });
}

SecretKey SecretKey::generate() {
    SecretKey key;
    UserKey unused;
    crypto_sign_keypair(unused.bytes.data(), key.secret_.get());
    return key;
}

SecretKey SecretKey::generate(NamespaceKind kind) {
    SecretKey key = generate();
    while (kindOf(key.namespaceId()) != kind) {
        key = generate();
    }
    return key;
}

std::optional<SecretKey> SecretKey::fromSeed(ByteView seed) {
    if (seed.size() != seedSize) {
        return std::nullopt;
    }
    SecretKey key;
    UserKey unused;
    crypto_sign_seed_keypair(unused.bytes.data(), key.secret_.get(), seed.data());
    return key;
}

UserKey SecretKey::userKey() const {
    UserKey key;
    crypto_sign_ed25519_sk_to_pk(key.bytes.data(), secret_.get());
    return key;
}

Signature SecretKey::sign(ByteView message) const {
    Signature signature;
    crypto_sign_detached(signature.bytes.data(), nullptr, message.data(), message.size(), secret_.get());
    return signature;
}

bool isSignedBy(const UserKey& key, ByteView message, const Signature& signature) {
    needSodium();
    return crypto_sign_verify_detached(signature.bytes.data(), message.data(), message.size(), key.bytes.data()) == 0;
}

} // namespace stile::willow
