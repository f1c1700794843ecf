#pragma once

// What a user key signs outside Meadowcap: a 16-byte label of its purpose, then a 32-byte hash. No Meadowcap message
// is 48 bytes long, so no signature made here can be passed off as a delegation or an entry.

#include "words/basics.h"

namespace stile {

class Statement {
public:
    [[nodiscard]] static Statement envelope(ByteView body);
    [[nodiscard]] static Statement spaceReplaced(const NamespaceId& old, const NamespaceId& replacement);
    [[nodiscard]] static Statement keyReplaced(const UserKey& old, const UserKey& replacement);
    [[nodiscard]] static Statement note(ByteView entry, ByteView note);
    [[nodiscard]] static Statement boxMessage(ByteView body);

    [[nodiscard]] Signature signedBy(const SecretKey& key) const { return key.sign(message_); }
    [[nodiscard]] bool holds(const UserKey& key, const Signature& signature) const {
        return isSignedBy(key, message_, signature);
    }

private:
    Statement(std::string_view label, ByteView first, ByteView second = {});

    std::array<std::uint8_t, 48> message_{};
};

/// BLAKE2b-256.
[[nodiscard]] std::array<std::uint8_t, 32> hashOf(ByteView bytes);

} // namespace stile
