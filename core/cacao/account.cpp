#include "cacao/account.h"

#include "cacao/bases.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <botan/hash.h>
#include <secp256k1_recovery.h>
#include <sodium.h>

namespace stile::cacao {
namespace {

const QString solanaMainNetwork = "5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp";
constexpr std::uint8_t firstRecoveryByte = 27;

/// The original Keccak, whose padding differs from SHA-3's.
QByteArray keccak256(const QByteArray& bytes) {
    return byteArray(
        Botan::HashFunction::create_or_throw("Keccak-1600(256)")->process(viewOf(bytes).data(), bytes.size()));
}

QByteArray personalHash(const QByteArray& text) {
    return keccak256("\031Ethereum Signed Message:\n" + QByteArray::number(text.size()) + text);
}

/// Blinded with fresh randomness, as the library advises for work with secrets.
auto newCurveContext() {
    std::unique_ptr<secp256k1_context, void (*)(secp256k1_context*)> context(
        secp256k1_context_create(SECP256K1_CONTEXT_NONE), secp256k1_context_destroy);
    std::array<std::uint8_t, 32> blind{};
    willow::needSodium();
    randombytes_buf(blind.data(), blind.size());
    // It fails only for the static context.
    [[maybe_unused]] const int blinded = secp256k1_context_randomize(context.get(), blind.data());
    return context;
}

QString addressOf(const secp256k1_pubkey& key) {
    std::array<std::uint8_t, 65> point{};
    std::size_t size = point.size();
    secp256k1_ec_pubkey_serialize(secp256k1_context_static, point.data(), &size, &key, SECP256K1_EC_UNCOMPRESSED);
    return "0x" + keccak256(byteArray(point).mid(1)).right(20).toHex();
}

std::optional<QString> recoverAddress(const QByteArray& text, ByteView signature) {
    if (signature.size() != 65) {
        return std::nullopt;
    }
    const int recovery = signature.back() - (signature.back() >= firstRecoveryByte ? firstRecoveryByte : 0);
    const secp256k1_context* context = secp256k1_context_static;
    secp256k1_ecdsa_recoverable_signature parsed;
    secp256k1_ecdsa_signature plain;
    secp256k1_pubkey key;
    if (recovery > 1 ||
        secp256k1_ecdsa_recoverable_signature_parse_compact(context, &parsed, signature.data(), recovery) == 0) {
        return std::nullopt;
    }
    // Anyone can mirror a signature into a second one with a high s (EIP-2). No wallet makes those.
    secp256k1_ecdsa_recoverable_signature_convert(context, &plain, &parsed);
    if (secp256k1_ecdsa_signature_normalize(context, nullptr, &plain) != 0 ||
        secp256k1_ecdsa_recover(context, &key, &parsed, viewOf(personalHash(text)).data()) == 0) {
        return std::nullopt;
    }
    return addressOf(key);
}

std::optional<UserKey> solanaKey(const QString& address) {
    return UserKey::from(viewOf(fromRadix(address, Radix::Base58).value_or(QByteArray())));
}

QByteArray solanaKeyPair(const QByteArray& text) {
    QByteArray pair = fromRadix(QString::fromLatin1(text), Radix::Base58).value_or(QByteArray());
    for (const auto byte : QJsonDocument::fromJson(text).array()) {
        pair += static_cast<char>(byte.toInt());
    }
    return pair;
}

} // namespace

std::optional<Account> Account::fromDid(const QString& did) {
    static const QRegularExpression ethereum(R"(\Adid:pkh:eip155:([0-9]{1,32}):(0x[0-9a-fA-F]{40})\z)");
    static const QRegularExpression solana(R"(\Adid:pkh:solana:([-_a-zA-Z0-9]{1,64}):(\w{32,44})\z)");
    if (const auto parts = ethereum.match(did); parts.hasMatch()) {
        return Account{Chain::Ethereum, parts.captured(1), parts.captured(2)};
    }
    if (const auto parts = solana.match(did); solanaKey(parts.captured(2))) {
        return Account{Chain::Solana, parts.captured(1), parts.captured(2)};
    }
    return std::nullopt;
}

std::optional<Account> Account::parse(const QString& typed) {
    static const QRegularExpression stray(R"([\s\p{Z}\p{Cf}"'`<>“”‘’]|[.,;]\s*\z)");
    static const QRegularExpression capitalPrefix(R"((?<![^:])0X)");
    static const QRegularExpression ethereumDid(R"(\Adid:pkh:eip155:)", QRegularExpression::CaseInsensitiveOption);
    const QString text =
        QString(typed).remove(stray).replace(capitalPrefix, "0x").replace(ethereumDid, "did:pkh:eip155:");
    const QString start = text.startsWith("0x") ? "did:pkh:eip155:1:" : "did:pkh:solana:" + solanaMainNetwork + ':';
    auto account = fromDid(text.startsWith("did:") ? text : start + text);
    if (!account || (account->address != account->standardAddress() && !account->isInOneCase())) {
        return std::nullopt;
    }
    account->address = account->standardAddress();
    return account;
}

std::optional<Account> Account::of(Chain chain, const SecretKey& secret) {
    if (chain == Chain::Solana) {
        return parse(toRadix(byteArray(secret.userKey().bytes), Radix::Base58));
    }
    secp256k1_pubkey key;
    const bool sound = secp256k1_ec_pubkey_create(newCurveContext().get(), &key, secret.seed().data()) != 0;
    return sound ? parse(addressOf(key)) : std::nullopt;
}

QString Account::did() const {
    return (chain == Chain::Ethereum ? "did:pkh:eip155:" : "did:pkh:solana:") + network + ':' + address;
}

QString Account::standardAddress() const {
    if (chain != Chain::Ethereum) {
        return address;
    }
    QString digits = address.mid(2, 40).toLower();
    const QByteArray hash = keccak256(digits.toLatin1()).toHex();
    for (qsizetype i = 0; i < digits.size(); ++i) {
        digits[i] = hash[i] >= '8' ? digits[i].toUpper() : digits[i];
    }
    return "0x" + digits;
}

bool Account::isInOneCase() const {
    const QString digits = address.mid(2);
    return chain == Chain::Ethereum && (digits == digits.toLower() || digits == digits.toUpper());
}

QString Account::shortAddress() const {
    const QString whole = standardAddress();
    return whole.left(8) + "…" + whole.right(6);
}

QString Account::chainName() const {
    return chain == Chain::Ethereum ? "Ethereum" : "Solana";
}

bool Account::sharesKeyWith(const Account& other) const {
    return chain == other.chain && standardAddress() == other.standardAddress();
}

bool Account::hasSigned(const QByteArray& text, const QByteArray& signature) const {
    if (chain == Chain::Ethereum) {
        return recoverAddress(text, viewOf(signature)) == address.toLower();
    }
    const auto key = solanaKey(address);
    const auto parsed = Signature::from(viewOf(signature));
    return key && parsed && isSignedBy(*key, viewOf(text), *parsed);
}

QByteArray signAs(Chain chain, const SecretKey& secret, const QByteArray& text) {
    if (chain == Chain::Solana) {
        return byteArray(secret.sign(viewOf(text)).bytes);
    }
    const auto context = newCurveContext();
    secp256k1_ecdsa_recoverable_signature signature;
    if (secp256k1_ecdsa_sign_recoverable(context.get(), &signature, viewOf(personalHash(text)).data(),
                                         secret.seed().data(), nullptr, nullptr) == 0) {
        return {};
    }
    std::array<std::uint8_t, 65> bytes{};
    int recovery = 0;
    secp256k1_ecdsa_recoverable_signature_serialize_compact(context.get(), bytes.data(), &recovery, &signature);
    bytes.back() = static_cast<std::uint8_t>(firstRecoveryByte + recovery);
    return byteArray(bytes);
}

QString signatureText(Chain chain, const QByteArray& signature) {
    return chain == Chain::Ethereum ? QString::fromLatin1("0x" + signature.toHex()) : toRadix(signature, Radix::Base58);
}

std::optional<QByteArray> parseSignature(Chain chain, const QString& text) {
    return chain == Chain::Ethereum ? fromHexDigits(text.toLatin1()) : fromRadix(text, Radix::Base58);
}

Outcome<SecretKey> parseAccountSecret(Chain chain, const QByteArray& text) {
    const QByteArrayView digits = QByteArrayView(text).trimmed();
    const QByteArrayView bare = digits.sliced(digits.startsWith("0x") ? 2 : 0);
    std::array<std::uint8_t, SecretKey::seedSize> seed{};
    std::optional<SecretKey> key;
    if (viewOf(bare).size() == 2 * seed.size() &&
        sodium_hex2bin(seed.data(), seed.size(), bare.data(), bare.size(), nullptr, nullptr, nullptr) == 0) {
        key = SecretKey::fromSeed(seed);
    } else if (QByteArray pair = solanaKeyPair(text.trimmed()); chain == Chain::Solana && pair.size() == 64) {
        key = SecretKey::fromSeed(viewOf(pair).first(seed.size()));
        key = key->userKey() == UserKey::from(viewOf(pair).last(UserKey::size)) ? key : std::nullopt;
        sodium_memzero(pair.data(), pair.size());
    }
    sodium_memzero(seed.data(), seed.size());
    return key && Account::of(chain, *key) ? Outcome<SecretKey>(*key) : Cause::BadAccountKey;
}

} // namespace stile::cacao
