#include "keys/sealed.h"

#include "willow/wire.h"

#include <QtEndian>
#include <sodium.h>

namespace stile {
namespace {

using StreamState = crypto_secretstream_xchacha20poly1305_state;

constexpr std::uint8_t version = 1;
/// RFC 9106's second recommendation. A file states its own figures, so these can grow.
constexpr std::uint8_t passes = 3;
constexpr std::uint8_t memoryLog2 = 26;
constexpr std::uint8_t mostPasses = 16;
constexpr std::uint8_t mostMemoryLog2 = 30;

constexpr std::size_t saltSize = crypto_pwhash_SALTBYTES;
constexpr std::size_t streamHeaderSize = crypto_secretstream_xchacha20poly1305_HEADERBYTES;
constexpr std::size_t tagSize = crypto_secretstream_xchacha20poly1305_ABYTES;
constexpr std::size_t checksumSize = 16;

QByteArray magicOf(SealedKind kind) {
    return kind == SealedKind::Vault ? QByteArray("Stile vault\n\0", 13) : QByteArray("Stile backup\n\0", 14);
}

Secret stretch(const Secret& passphrase, ByteView salt, std::uint8_t rounds = passes,
               std::uint8_t memory = memoryLog2) {
    Secret key(crypto_secretstream_xchacha20poly1305_KEYBYTES);
    const std::string_view text = willow::textOf(passphrase.view());
    if (crypto_pwhash(key.data(), key.view().size(), text.data(), text.size(), salt.data(), rounds,
                      std::size_t{1} << memory, crypto_pwhash_ALG_ARGON2ID13) != 0) {
        throw std::bad_alloc();
    }
    return key;
}

QByteArray checksumOf(const QByteArray& header) {
    std::array<std::uint8_t, checksumSize> sum{};
    crypto_generichash(sum.data(), sum.size(), viewOf(header).data(), header.size(), nullptr, 0);
    return byteArray(sum);
}

StreamState* stateIn(Secret& memory) {
    return reinterpret_cast<StreamState*>(memory.data());
}

/// Each salt makes a key that is used once, so the nonce can be fixed.
constexpr std::array<std::uint8_t, crypto_secretbox_NONCEBYTES> zeroNonce{};

} // namespace

std::optional<SealedKind> sealedKindOf(QByteArrayView head) {
    for (const SealedKind kind : {SealedKind::Vault, SealedKind::Backup}) {
        if (head.startsWith(magicOf(kind))) {
            return kind;
        }
    }
    return std::nullopt;
}

SealedWriter::SealedWriter(QIODevice& out, SealedKind kind, const Passphrase& passphrase)
    : out_(out), state_(sizeof(StreamState)) {
    const Bytes salt = randomBytes(saltSize);
    std::array<std::uint8_t, streamHeaderSize> streamHeader{};
    crypto_secretstream_xchacha20poly1305_init_push(stateIn(state_), streamHeader.data(),
                                                    stretch(passphrase.forSealing(), salt).view().data());
    // An empty first message shows whether the passphrase is right; the checksum shows that it is not the file's fault.
    std::array<std::uint8_t, tagSize> proof{};
    crypto_secretstream_xchacha20poly1305_push(stateIn(state_), proof.data(), nullptr, proof.data(), 0,
                                               viewOf(magicOf(kind)).data(), magicOf(kind).size(), 0);
    const QByteArray header = magicOf(kind) + byteArray(std::array{version, passes, memoryLog2}) + byteArray(salt) +
                              byteArray(streamHeader) + byteArray(proof);
    out_.write(header + checksumOf(header));
}

void SealedWriter::write(ByteView message, bool last) {
    Bytes framed(4 + message.size() + tagSize);
    qToBigEndian(static_cast<quint32>(message.size()), framed.data());
    crypto_secretstream_xchacha20poly1305_push(stateIn(state_), &framed[4], nullptr, message.data(), message.size(),
                                               nullptr, 0, last ? crypto_secretstream_xchacha20poly1305_TAG_FINAL : 0);
    out_.write(byteArray(framed));
}

SealedReader::SealedReader(QIODevice& in, Cause damaged) : in_(&in), damaged_(damaged), state_(sizeof(StreamState)) {}

Outcome<SealedReader> SealedReader::open(QIODevice& in, SealedKind kind, const Passphrase& passphrase) {
    const bool vault = kind == SealedKind::Vault;
    SealedReader reader(in, vault ? Cause::VaultDamaged : Cause::BackupDamaged);
    const QByteArray magic = magicOf(kind);
    const QByteArray header = in.read(magic.size() + qsizetype{3 + saltSize + streamHeaderSize + tagSize});
    willow::Reader fields(viewOf(header));
    const bool ours = byteArray(fields.take(magic.size())) == magic;
    if (ours && fields.byte() > version) {
        return Cause::NewerFormat;
    }
    const std::uint8_t rounds = fields.byte();
    const std::uint8_t memory = fields.byte();
    if (!ours || in.read(checksumSize) != checksumOf(header) || rounds < passes || rounds > mostPasses ||
        memory < memoryLog2 || memory > mostMemoryLog2) {
        return reader.damaged_;
    }
    const ByteView salt = fields.take(saltSize);
    const ByteView streamHeader = fields.take(streamHeaderSize);
    const ByteView proof = fields.take(tagSize);
    for (const Secret& spelling : passphrase.spellings()) {
        const Secret key = stretch(spelling, salt, rounds, memory);
        crypto_secretstream_xchacha20poly1305_init_pull(stateIn(reader.state_), streamHeader.data(), key.view().data());
        std::uint8_t nothing = 0;
        if (crypto_secretstream_xchacha20poly1305_pull(stateIn(reader.state_), &nothing, nullptr, nullptr, proof.data(),
                                                       tagSize, viewOf(magic).data(), magic.size()) == 0) {
            reader.openedWith_ = spelling;
            return reader;
        }
    }
    return vault ? Cause::WrongPassphrase : Cause::WrongPhrase;
}

Outcome<Secret> SealedReader::read() {
    const QByteArray prefix = in_->read(4);
    const std::size_t size = prefix.size() == 4 ? qFromBigEndian<quint32>(prefix.data()) : 0;
    if (size > SealedWriter::maxMessage) {
        return damaged_;
    }
    const QByteArray sealed = in_->read(static_cast<qint64>(size) + qint64{tagSize});
    Secret message(size);
    std::uint8_t tag = 0;
    if (viewOf(sealed).size() != size + tagSize ||
        crypto_secretstream_xchacha20poly1305_pull(stateIn(state_), message.data(), nullptr, &tag,
                                                   viewOf(sealed).data(), sealed.size(), nullptr, 0) != 0) {
        return damaged_;
    }
    finished_ = tag == crypto_secretstream_xchacha20poly1305_TAG_FINAL;
    return message;
}

Bytes lockKey(const SecretKey& key, const Passphrase& password) {
    Bytes locked = randomBytes(lockedKeySize);
    crypto_secretbox_easy(&locked[saltSize], key.seed().data(), key.seed().size(), zeroNonce.data(),
                          stretch(password.forSealing(), ByteView(locked).first(saltSize)).view().data());
    return locked;
}

Outcome<SecretKey> unlockKey(ByteView locked, const Passphrase& password) {
    Secret seed(SecretKey::seedSize);
    for (const Secret& spelling : password.spellings()) {
        if (locked.size() == lockedKeySize &&
            crypto_secretbox_open_easy(seed.data(), &locked[saltSize], lockedKeySize - saltSize, zeroNonce.data(),
                                       stretch(spelling, locked.first(saltSize)).view().data()) == 0) {
            return *SecretKey::fromSeed(seed.view());
        }
    }
    return Cause::WrongPassword;
}

} // namespace stile
