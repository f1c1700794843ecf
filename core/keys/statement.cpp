#include "keys/statement.h"

#include <sodium.h>

namespace stile {

std::array<std::uint8_t, 32> hashOf(ByteView bytes) {
    willow::needSodium();
    std::array<std::uint8_t, 32> hash{};
    crypto_generichash(hash.data(), hash.size(), bytes.data(), bytes.size(), nullptr, 0);
    return hash;
}

Statement::Statement(std::string_view label, ByteView first, ByteView second) {
    Bytes content(first.begin(), first.end());
    willow::append(content, second);
    std::ranges::copy(hashOf(content), std::ranges::copy(label.substr(0, 16), message_.begin()).out);
}

Statement Statement::envelope(ByteView body) {
    return {"stile/envelope/1", body};
}

Statement Statement::spaceReplaced(const NamespaceId& old, const NamespaceId& replacement) {
    return {"stile/newspace/1", old.bytes, replacement.bytes};
}

Statement Statement::note(ByteView entry, ByteView note) {
    return {"stile/filenote/1", entry, note};
}

Statement Statement::boxMessage(ByteView body) {
    return {"stile/boxpost/01", body};
}

Statement Statement::keyReplaced(const UserKey& old, const UserKey& replacement) {
    return {"stile/freshkey/1", old.bytes, replacement.bytes};
}

} // namespace stile
