// For tests that make thousands of homes: Argon2id at its lowest cost, and no waiting for the disk, which only a
// power cut would show. The tests of keys and fixtures pay in full.

#include <sodium.h>

// NOLINTNEXTLINE(readability-identifier-naming): it stands in for libsodium's.
extern "C" int crypto_pwhash(unsigned char* out, unsigned long long outlen, const char* passwd,
                             unsigned long long passwdlen, const unsigned char* salt, unsigned long long /*opslimit*/,
                             size_t /*memlimit*/, int alg) {
    return crypto_pwhash_argon2id(out, outlen, passwd, passwdlen, salt, crypto_pwhash_OPSLIMIT_MIN,
                                  crypto_pwhash_MEMLIMIT_MIN, alg);
}

extern "C" int fsync(int /*file*/) {
    return 0;
}

extern "C" int fdatasync(int /*file*/) {
    return 0;
}
