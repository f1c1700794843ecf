// Argon2id at its lowest cost. Benchmarks load this alone, since most users' keys come from a keychain.

#include <sodium.h>

// NOLINTNEXTLINE(readability-identifier-naming): it stands in for libsodium's.
extern "C" int crypto_pwhash(unsigned char* out, unsigned long long outlen, const char* passwd,
                             unsigned long long passwdlen, const unsigned char* salt, unsigned long long /*opslimit*/,
                             size_t /*memlimit*/, int alg) {
    return crypto_pwhash_argon2id(out, outlen, passwd, passwdlen, salt, crypto_pwhash_OPSLIMIT_MIN,
                                  crypto_pwhash_MEMLIMIT_MIN, alg);
}
