#include "keys/box.h"

#include <sodium.h>

namespace stile {

Outcome<BoxPublicKey> boxKeyOf(const UserKey& key) {
    willow::needSodium();
    BoxPublicKey converted{};
    if (crypto_sign_ed25519_pk_to_curve25519(converted.data(), key.bytes.data()) != 0) {
        return Cause::Damaged;
    }
    return converted;
}

Secret boxSecretOf(const SecretKey& key) {
    Secret signing(crypto_sign_SECRETKEYBYTES);
    Secret opening(crypto_box_SECRETKEYBYTES);
    UserKey unused;
    crypto_sign_seed_keypair(unused.bytes.data(), signing.data(), key.seed().data());
    crypto_sign_ed25519_sk_to_curve25519(opening.data(), signing.data());
    return opening;
}

Outcome<Bytes> sealTo(const UserKey& recipient, ByteView content) {
    STILE_TRY(const BoxPublicKey key, boxKeyOf(recipient));
    Bytes sealed(content.size() + crypto_box_SEALBYTES);
    return crypto_box_seal(sealed.data(), content.data(), content.size(), key.data()) == 0
               ? Outcome<Bytes>(std::move(sealed))
               : Cause::Damaged;
}

Outcome<Secret> unsealWith(const SecretKey& recipient, ByteView sealed) {
    STILE_TRY(const BoxPublicKey key, boxKeyOf(recipient.userKey()));
    if (sealed.size() <= crypto_box_SEALBYTES) {
        return Cause::Damaged;
    }
    Secret opening = boxSecretOf(recipient);
    Secret content(sealed.size() - crypto_box_SEALBYTES);
    if (crypto_box_seal_open(content.data(), sealed.data(), sealed.size(), key.data(), opening.data()) != 0) {
        return Cause::Damaged;
    }
    return content;
}

} // namespace stile
