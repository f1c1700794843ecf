#pragma once

// A post: signed messages, each sealed to its own set of readers. It shows how many readers there are, and not who.

#include "box/packs.h"

#include <set>

namespace stile {

struct BoxItem {
    /// The numbers are sent. A reader passes over kinds that it does not know.
    enum class Kind : std::uint8_t {
        /// Where a batch of versions is, and its key.
        Batch = 0,
        Chain = 1,
        /// A key, whether it is a ticket's, and what its holder calls themself.
        Name = 2,
        Notice = 3,
        /// An envelope.
        Letter = 4,
        /// The hash of a letter that has arrived.
        Acknowledgement = 5,
        /// A series or a post that does not open, and should be replaced.
        Damage = 6,
        /// In a bundle: the keys of the versions that its sender need not be sent.
        Holdings = 7,
    };
    Kind kind = Kind::Batch;
    Bytes bytes;
    auto operator<=>(const BoxItem&) const = default;
};

struct BoxMessage {
    NamespaceId space;
    UserKey sender;
    /// Unix milliseconds, by the sender's clock.
    std::int64_t sentAt = 0;
    std::set<UserKey> readers;
    std::vector<BoxItem> items;
};

[[nodiscard]] BoxItem batchItem(const SealedContent& batch);
/// Nothing for another kind of item, or a malformed one.
[[nodiscard]] std::optional<SealedContent> batchIn(const BoxItem& item);

void writeMessage(Bytes& out, const BoxMessage& message);
[[nodiscard]] BoxMessage readMessage(willow::Reader& in);

/// `sender` is that of all the messages. Bytes that are no public key get nothing.
[[nodiscard]] Outcome<Bytes> sealPost(const std::vector<BoxMessage>& messages, const SecretKey& sender);
/// The messages for any of these keys whose signature is true. Fails with `Incomplete`, `Damaged` or `NewerFormat`.
[[nodiscard]] Outcome<std::vector<BoxMessage>> openPost(ByteView post, const std::vector<SecretKey>& keys);

} // namespace stile
