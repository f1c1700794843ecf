#include "gate/certificate.h"

#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/x509.h>

namespace stile::gate {
namespace {

template <class T, class Result>
auto owned(T* object, Result (*release)(T*)) {
    return std::unique_ptr<T, Result (*)(T*)>(object, release);
}

void releaseChain(STACK_OF(X509) * chain) {
    sk_X509_pop_free(chain, X509_free);
}

bool isPubliclyTrusted(STACK_OF(X509) * chain) {
    const auto authorities = owned(X509_STORE_new(), X509_STORE_free);
    const auto check = owned(X509_STORE_CTX_new(), X509_STORE_CTX_free);
    if (X509_STORE_set_default_paths(authorities.get()) != 1 ||
        X509_STORE_CTX_init(check.get(), authorities.get(), sk_X509_value(chain, 0), chain) != 1) {
        return false;
    }
    // A public certificate that has lapsed will be renewed, perhaps with a new key, so it must not be pinned.
    X509_STORE_CTX_set_flags(check.get(), X509_V_FLAG_NO_CHECK_TIME);
    return X509_verify_cert(check.get()) == 1;
}

} // namespace

Answer<std::string> makeCertificate() {
    const auto key = owned(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"), EVP_PKEY_free);
    const auto certificate = owned(X509_new(), X509_free);
    const auto out = owned(BIO_new(BIO_s_mem()), BIO_free);
    X509* made = certificate.get();
    const auto serial = links::randomToken<willow::Fixed<struct SerialTag, 8>>();
    const bool done =
        key && made != nullptr && out && X509_set_version(made, X509_VERSION_3) == 1 &&
        ASN1_INTEGER_set_uint64(X509_get_serialNumber(made), std::bit_cast<std::uint64_t>(serial.bytes) | 1) == 1 &&
        X509_NAME_add_entry_by_txt(X509_get_subject_name(made), "CN", MBSTRING_ASC,
                                   willow::bytesOf("stile-gate").data(), -1, -1, 0) == 1 &&
        X509_set_issuer_name(made, X509_get_subject_name(made)) == 1 &&
        X509_gmtime_adj(X509_getm_notBefore(made), -86'400) != nullptr &&
        // RFC 5280's way to say that there is no end.
        ASN1_TIME_set_string(X509_getm_notAfter(made), "99991231235959Z") == 1 &&
        X509_set_pubkey(made, key.get()) == 1 && X509_sign(made, key.get(), EVP_sha256()) > 0 &&
        PEM_write_bio_X509(out.get(), made) == 1 &&
        PEM_write_bio_PrivateKey(out.get(), key.get(), nullptr, nullptr, 0, nullptr, nullptr) == 1;
    if (!done) {
        return Refusal{Reason::Unavailable, "OpenSSL cannot make a certificate"};
    }
    std::string text(BIO_ctrl_pending(out.get()), '\0');
    BIO_read(out.get(), text.data(), static_cast<int>(text.size()));
    return text;
}

Answer<std::optional<links::Pin>> pinFor(const std::filesystem::path& chainFile) {
    const auto in = owned(BIO_new_file(chainFile.string().c_str(), "r"), BIO_free);
    const auto chain = owned(sk_X509_new_null(), releaseChain);
    while (X509* next = in ? PEM_read_bio_X509(in.get(), nullptr, nullptr, nullptr) : nullptr) {
        sk_X509_push(chain.get(), next);
    }
    const bool trusted = sk_X509_num(chain.get()) > 0 && isPubliclyTrusted(chain.get());
    ERR_clear_error();
    if (sk_X509_num(chain.get()) <= 0) {
        return Refusal{Reason::Unavailable, chainFile.string() + " cannot be read, or holds no certificate in PEM"};
    }
    const X509_PUBKEY* key = X509_get_X509_PUBKEY(sk_X509_value(chain.get(), 0));
    Bytes encoded(std::max(0, i2d_X509_PUBKEY(key, nullptr)));
    std::uint8_t* end = encoded.data();
    i2d_X509_PUBKEY(key, &end);
    links::Pin pin;
    EVP_Digest(encoded.data(), encoded.size(), pin.bytes.data(), nullptr, EVP_sha256(), nullptr);
    return trusted ? std::nullopt : std::optional(pin);
}

} // namespace stile::gate
