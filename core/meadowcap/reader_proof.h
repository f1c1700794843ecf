#pragma once

// How whoever serves data learns that a reader holds the key of a read capability.
//
//     const Challenge challenge = Challenge::fresh("files.example");           // the server, which keeps it
//     const auto answer = answerChallenge(challenge, capability, key);         // the reader
//     const auto reader = checkAnswer(challenge, *answer);                     // the server
//     if (reader && reader->mayRead(entry)) { … }
//
// The server uses each challenge once. The reader answers only if `service` names the server that it means to talk
// to: otherwise one server could pass another's challenge off as its own. The proof does not protect the connection.

#include "meadowcap/capability.h"
#include "willow/entry.h"

namespace stile::meadowcap {

struct Challenge {
    static constexpr std::size_t maxServiceBytes = 255;

    willow::Fixed<struct ChallengeNonceTag, 32> nonce;
    std::string service;

    [[nodiscard]] static Challenge fresh(std::string service);
    bool operator==(const Challenge&) const = default;
};

struct Answer {
    UncheckedCapability capability;
    Signature signature;

    bool operator==(const Answer&) const = default;
};

enum class ReaderFault : std::uint8_t {
    Malformed,
    NewerVersion,
    InvalidCapability, ///< `verify` says why.
    NotForReading,
    NotTheReceiver, ///< Another key signed, or it signed another challenge.
    OtherNamespace,
    OutsideArea,
};

template <class T = std::monostate>
using ReaderResult = Result<T, ReaderFault>;

/// Someone who has shown a valid read capability and its key. Only `checkAnswer` makes one.
class ProvenReader {
public:
    [[nodiscard]] const Capability& capability() const { return capability_; }
    [[nodiscard]] ReaderResult<> mayRead(const willow::Entry& entry) const;
    /// Succeeds only if every entry of the area may be read.
    [[nodiscard]] ReaderResult<> mayRead(const NamespaceId& space, const Area& area) const;

private:
    explicit ProvenReader(Capability capability) : capability_(std::move(capability)) {}
    friend ReaderResult<ProvenReader> checkAnswer(const Challenge& challenge, const Answer& answer);

    Capability capability_;
};

[[nodiscard]] ReaderResult<Answer> answerChallenge(const Challenge& challenge, const Capability& capability,
                                                   const SecretKey& receiver);
[[nodiscard]] ReaderResult<ProvenReader> checkAnswer(const Challenge& challenge, const Answer& answer);

[[nodiscard]] Bytes encode(const Challenge& challenge);
[[nodiscard]] Bytes encode(const Answer& answer);
[[nodiscard]] ReaderResult<Challenge> decodeChallenge(ByteView bytes);
[[nodiscard]] ReaderResult<Answer> decodeAnswer(ByteView bytes);

} // namespace stile::meadowcap
