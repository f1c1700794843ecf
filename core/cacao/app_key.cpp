#include "cacao/app_key.h"

#include "cacao/bases.h"

#include <botan/ecdsa.h>
#include <botan/pubkey.h>
#include <botan/system_rng.h>

namespace stile::cacao {
namespace {

const QString didKeyStart = "did:key:z";
constexpr quint64 ed25519Code = 0xed;
constexpr quint64 p256Code = 0x1200;
constexpr const char* es256 = "EMSA1(SHA-256)";

Botan::EC_Group p256() {
    return Botan::EC_Group("secp256r1");
}

std::optional<Botan::ECDSA_PublicKey> p256Key(const QByteArray& point) {
    // Early browser wallets left out the first byte of an uncompressed point.
    const QByteArray marked = point.size() == 64 ? '\4' + point : point;
    if (marked.size() != 33 && marked.size() != 65) {
        return std::nullopt;
    }
    try {
        return Botan::ECDSA_PublicKey(p256(), p256().OS2ECP(viewOf(marked).data(), marked.size()));
    } catch (const Botan::Exception&) {
        return std::nullopt;
    }
}

std::unique_ptr<Botan::ECDSA_PrivateKey> p256Secret(const SecretKey& secret) {
    const Botan::BigInt number(secret.seed().data(), secret.seed().size());
    if (number.is_zero() || number >= p256().get_order()) {
        return nullptr;
    }
    return std::make_unique<Botan::ECDSA_PrivateKey>(Botan::system_rng(), p256(), number);
}

} // namespace

std::optional<AppKey> AppKey::fromDid(const QString& did) {
    const auto bytes =
        did.startsWith(didKeyStart) ? fromRadix(did.mid(didKeyStart.size()), Radix::Base58) : std::nullopt;
    QByteArrayView rest = bytes ? QByteArrayView(*bytes) : QByteArrayView();
    const auto code = takeVarint(rest);
    if (code == ed25519Code && rest.size() == UserKey::size) {
        return AppKey{Curve::Ed25519, rest.toByteArray()};
    }
    if (code == p256Code && p256Key(rest.toByteArray())) {
        return AppKey{Curve::P256, rest.toByteArray()};
    }
    return std::nullopt;
}

std::optional<AppKey> AppKey::of(Curve curve, const SecretKey& secret) {
    if (curve == Curve::Ed25519) {
        return AppKey{curve, byteArray(secret.userKey().bytes)};
    }
    const auto key = p256Secret(secret);
    if (key == nullptr) {
        return std::nullopt;
    }
    return AppKey{curve, byteArray(key->public_point().encode(Botan::PointGFp::COMPRESSED))};
}

QString AppKey::did() const {
    QByteArray bytes;
    appendVarint(bytes, curve == Curve::Ed25519 ? ed25519Code : p256Code);
    return didKeyStart + toRadix(bytes + point, Radix::Base58);
}

bool AppKey::hasSigned(const QByteArray& message, const QByteArray& signature) const {
    const auto sized = Signature::from(viewOf(signature));
    if (!sized) {
        return false;
    }
    if (curve == Curve::Ed25519) {
        const auto key = UserKey::from(viewOf(point));
        return key && isSignedBy(*key, viewOf(message), *sized);
    }
    const auto key = p256Key(point);
    return key && Botan::PK_Verifier(*key, es256)
                      .verify_message(viewOf(message).data(), message.size(), sized->bytes.data(), Signature::size);
}

QByteArray signAs(Curve curve, const SecretKey& secret, const QByteArray& message) {
    if (curve == Curve::Ed25519) {
        return byteArray(secret.sign(viewOf(message)).bytes);
    }
    const auto key = p256Secret(secret);
    return byteArray(Botan::PK_Signer(*key, Botan::system_rng(), es256)
                         .sign_message(viewOf(message).data(), message.size(), Botan::system_rng()));
}

} // namespace stile::cacao
