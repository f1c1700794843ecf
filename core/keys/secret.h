#pragma once

#include "words/problem.h"

namespace stile {

/// Bytes in guarded memory, wiped when the last copy goes. Copies share the bytes.
class Secret {
public:
    explicit Secret(std::size_t size);
    explicit Secret(ByteView bytes);

    [[nodiscard]] std::uint8_t* data() { return bytes_.get(); }
    [[nodiscard]] ByteView view() const { return {bytes_.get(), size_}; }

private:
    std::shared_ptr<std::uint8_t> bytes_;
    std::size_t size_;
};

/// The key in 64 hex digits, with any white space around them.
[[nodiscard]] Outcome<SecretKey> keyFromHex(QByteArrayView text);

/// The keys' seeds, one after another, and back.
[[nodiscard]] Secret packKeys(const std::vector<SecretKey>& keys);
[[nodiscard]] std::vector<SecretKey> unpackKeys(ByteView seeds);

void wipe(QByteArray& bytes);
[[nodiscard]] Bytes randomBytes(std::size_t count);

} // namespace stile
