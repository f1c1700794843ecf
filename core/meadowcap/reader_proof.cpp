#include "meadowcap/reader_proof.h"

#include "meadowcap/codec.h"

#include <sodium.h>

namespace stile::meadowcap {
namespace {

constexpr std::uint8_t proofVersion = 1;

/// A label and a hash, 48 bytes in all. No Meadowcap message has that length, so a server cannot choose a challenge
/// whose answer is also a delegation or an entry's signature.
Bytes proofMessage(const Challenge& challenge, const UncheckedCapability& capability) {
    Bytes content = encode(challenge);
    willow::append(content, encode(capability));
    std::array<std::uint8_t, 32> hash{};
    willow::needSodium();
    crypto_generichash(hash.data(), hash.size(), content.data(), content.size(), nullptr, 0);
    Bytes message;
    willow::append(message, willow::bytesOf("stile/readproof1"));
    willow::append(message, hash);
    return message;
}

ReaderResult<> checkProofVersion(std::uint8_t version) {
    if (version == proofVersion) {
        return {};
    }
    return version > proofVersion ? ReaderFault::NewerVersion : ReaderFault::Malformed;
}

} // namespace

Challenge Challenge::fresh(std::string service) {
    Challenge challenge{{}, std::move(service)};
    willow::needSodium();
    randombytes_buf(challenge.nonce.bytes.data(), challenge.nonce.bytes.size());
    return challenge;
}

ReaderResult<> ProvenReader::mayRead(const willow::Entry& entry) const {
    if (entry.namespaceId != capability_.grantedNamespace()) {
        return ReaderFault::OtherNamespace;
    }
    const bool inside = capability_.grantedArea().includes(entry.subspace, entry.path, entry.timestamp);
    return inside ? ReaderResult<>() : ReaderFault::OutsideArea;
}

ReaderResult<> ProvenReader::mayRead(const NamespaceId& space, const Area& area) const {
    if (space != capability_.grantedNamespace()) {
        return ReaderFault::OtherNamespace;
    }
    return checkInside(area, capability_.grantedArea()) ? ReaderResult<>() : ReaderFault::OutsideArea;
}

ReaderResult<Answer> answerChallenge(const Challenge& challenge, const Capability& capability,
                                     const SecretKey& receiver) {
    if (capability.mode() != Mode::Read) {
        return ReaderFault::NotForReading;
    }
    if (capability.receiver() != receiver.userKey()) {
        return ReaderFault::NotTheReceiver;
    }
    return Answer{capability.chain(), receiver.sign(proofMessage(challenge, capability.chain()))};
}

ReaderResult<ProvenReader> checkAnswer(const Challenge& challenge, const Answer& answer) {
    auto capability = verify(answer.capability);
    if (!capability) {
        return ReaderFault::InvalidCapability;
    }
    if (capability->mode() != Mode::Read) {
        return ReaderFault::NotForReading;
    }
    if (!isSignedBy(capability->receiver(), proofMessage(challenge, answer.capability), answer.signature)) {
        return ReaderFault::NotTheReceiver;
    }
    return ProvenReader(std::move(*capability));
}

Bytes encode(const Challenge& challenge) {
    Bytes bytes{proofVersion};
    willow::append(bytes, challenge.nonce.bytes);
    willow::writeStandalone(bytes, challenge.service.size());
    willow::append(bytes, willow::bytesOf(challenge.service));
    return bytes;
}

Bytes encode(const Answer& answer) {
    Bytes bytes{proofVersion};
    willow::append(bytes, answer.signature.bytes);
    willow::append(bytes, encode(answer.capability));
    return bytes;
}

ReaderResult<Challenge> decodeChallenge(ByteView bytes) {
    willow::Reader in(bytes);
    STILE_CHECK(checkProofVersion(in.byte()));
    Challenge challenge{in.fixed<decltype(Challenge::nonce)>(), {}};
    const ByteView service = in.take(in.standalone());
    if (!in.ok() || in.remaining() > 0 || service.size() > Challenge::maxServiceBytes) {
        return ReaderFault::Malformed;
    }
    challenge.service = willow::textOf(service);
    return challenge;
}

ReaderResult<Answer> decodeAnswer(ByteView bytes) {
    willow::Reader in(bytes);
    STILE_CHECK(checkProofVersion(in.byte()));
    const auto signature = in.fixed<Signature>();
    auto capability = in.finish(readCapability(in));
    if (!capability) {
        return ReaderFault::Malformed;
    }
    return Answer{std::move(*capability), signature};
}

} // namespace stile::meadowcap
