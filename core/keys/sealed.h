#pragma once

// Encryption under a passphrase: Argon2id, then libsodium's secret stream. docs/storage.md has the layout.

#include "keys/passphrase.h"

#include <QIODevice>

namespace stile {

enum class SealedKind : std::uint8_t { Vault, Backup };

/// Which of the two a file is, by its first bytes.
[[nodiscard]] std::optional<SealedKind> sealedKindOf(QByteArrayView head);

/// Writes a sealed file as a row of messages. Write errors show on the device.
class SealedWriter {
public:
    SealedWriter(QIODevice& out, SealedKind kind, const Passphrase& passphrase);

    void write(ByteView message, bool last);

    static constexpr std::size_t maxMessage = 1 << 20;

private:
    QIODevice& out_;
    Secret state_;
};

class SealedReader {
public:
    /// Tells a wrong passphrase from a damaged or newer file.
    [[nodiscard]] static Outcome<SealedReader> open(QIODevice& in, SealedKind kind, const Passphrase& passphrase);

    [[nodiscard]] Outcome<Secret> read();
    [[nodiscard]] const Secret& openedWith() const { return openedWith_; }
    [[nodiscard]] bool finished() const { return finished_; }

private:
    SealedReader(QIODevice& in, Cause damaged);

    QIODevice* in_;
    Cause damaged_;
    Secret state_;
    Secret openedWith_{0};
    bool finished_ = false;
};

/// A ticket's key under a password: salt, then the encrypted seed.
inline constexpr std::size_t lockedKeySize = 64;
[[nodiscard]] Bytes lockKey(const SecretKey& key, const Passphrase& password);
[[nodiscard]] Outcome<SecretKey> unlockKey(ByteView locked, const Passphrase& password);

} // namespace stile
