#include "box/post.h"

#include "keys/box.h"
#include "keys/statement.h"
#include "willow/lists.h"

#include <QtEndian>
#include <sodium.h>

namespace stile {
namespace {

constexpr std::string_view postMagic = "\x89StilePost";
constexpr std::uint8_t postVersion = 1;
constexpr std::uint64_t largestBatch = 64 << 20;

using PostChecksum = willow::Fixed<struct PostChecksumTag, 32>;
/// A message's key and number, sealed to one reader.
using PostSlot = willow::Fixed<struct PostSlotTag, SealKey::size + sizeof(quint32) + crypto_box_MACBYTES>;
using SharedKey = std::array<std::uint8_t, crypto_box_BEFORENMBYTES>;
using PostNonce = std::array<std::uint8_t, crypto_box_NONCEBYTES>;

/// A message's key seals one message, so its nonce is zeros. A reader's slots differ in their number.
PostNonce nonceOfSlot(std::size_t slot) {
    PostNonce nonce{};
    qToBigEndian<quint64>(slot, nonce.data() + nonce.size() - sizeof(quint64));
    return nonce;
}

/// Later versions end with it too, so that a spoilt version number is not taken for one of them.
bool hasItsChecksum(ByteView post) {
    return post.size() >= PostChecksum::size &&
           std::ranges::equal(post.last(PostChecksum::size), hashOf(post.first(post.size() - PostChecksum::size)));
}

std::optional<BoxMessage> openMessage(ByteView sealed, const std::uint8_t* key) {
    if (sealed.size() < crypto_secretbox_MACBYTES + Signature::size) {
        return std::nullopt;
    }
    Bytes plain(sealed.size() - crypto_secretbox_MACBYTES);
    if (crypto_secretbox_open_easy(plain.data(), sealed.data(), sealed.size(), PostNonce().data(), key) != 0) {
        return std::nullopt;
    }
    willow::Reader in(plain);
    const auto signature = in.fixed<Signature>();
    auto message = in.finish(readMessage(in));
    const bool genuine =
        message && Statement::boxMessage(ByteView(plain).subspan(Signature::size)).holds(message->sender, signature);
    return genuine ? std::optional(std::move(*message)) : std::nullopt;
}

} // namespace

BoxItem batchItem(const SealedContent& batch) {
    BoxItem item{BoxItem::Kind::Batch};
    writeSealedAt(item.bytes, batch.at);
    willow::writeStandalone(item.bytes, batch.size);
    willow::append(item.bytes, batch.digest.bytes);
    return item;
}

std::optional<SealedContent> batchIn(const BoxItem& item) {
    if (item.kind != BoxItem::Kind::Batch) {
        return std::nullopt;
    }
    willow::Reader in(item.bytes);
    const auto batch = in.finish(SealedContent{readSealedAt(in), in.standalone(), in.fixed<willow::Digest>()});
    return batch && batch->size <= largestBatch ? std::optional(*batch) : std::nullopt;
}

void writeMessage(Bytes& out, const BoxMessage& message) {
    willow::append(out, message.space.bytes);
    willow::append(out, message.sender.bytes);
    willow::writeStandalone(out, static_cast<std::uint64_t>(message.sentAt));
    willow::writeList(out, std::vector(message.readers.begin(), message.readers.end()));
    willow::writeStandalone(out, message.items.size());
    for (const BoxItem& item : message.items) {
        out.push_back(static_cast<std::uint8_t>(item.kind));
        willow::writeCounted(out, item.bytes);
    }
}

BoxMessage readMessage(willow::Reader& in) {
    constexpr std::uint64_t latest = std::uint64_t{1} << 50;
    BoxMessage message{in.fixed<NamespaceId>(), in.fixed<UserKey>(),
                       static_cast<std::int64_t>(std::min(in.standalone(), latest))};
    const auto readers = willow::readList<UserKey>(in);
    message.readers.insert(readers.begin(), readers.end());
    message.items = readEach(in, [&] {
        const auto kind = static_cast<BoxItem::Kind>(in.byte());
        const ByteView bytes = readCounted(in);
        return BoxItem{kind, {bytes.begin(), bytes.end()}};
    });
    return message;
}

Outcome<Bytes> sealPost(const std::vector<BoxMessage>& messages, const SecretKey& sender) {
    willow::needSodium();
    // One key pair serves the whole post, so that a reader finds their slots with one key exchange.
    BoxPublicKey ephemeral{};
    Secret ephemeralSecret(crypto_box_SECRETKEYBYTES);
    crypto_box_keypair(ephemeral.data(), ephemeralSecret.data());
    std::map<UserKey, std::optional<SharedKey>> shared;
    std::vector<PostSlot> slots;
    Bytes bodies;
    willow::writeStandalone(bodies, messages.size());
    for (quint32 number = 0; number < messages.size(); ++number) {
        std::array<std::uint8_t, SealKey::size + sizeof(quint32)> slot{};
        crypto_secretbox_keygen(slot.data());
        qToBigEndian(number, slot.data() + SealKey::size);
        for (const UserKey& reader : messages[number].readers) {
            const auto [known, added] = shared.try_emplace(reader);
            if (const auto key = added ? boxKeyOf(reader) : Outcome<BoxPublicKey>(Cause::Empty);
                key && crypto_box_beforenm(known->second.emplace().data(), key->data(), ephemeralSecret.data()) != 0) {
                known->second.reset();
            }
            if (known->second) {
                const PostNonce nonce = nonceOfSlot(slots.size());
                std::ignore = crypto_box_easy_afternm(slots.emplace_back().bytes.data(), slot.data(), slot.size(),
                                                      nonce.data(), known->second->data());
            }
        }
        Bytes plain(Signature::size);
        writeMessage(plain, messages[number]);
        std::ranges::copy(Statement::boxMessage(ByteView(plain).subspan(Signature::size)).signedBy(sender).bytes,
                          plain.begin());
        Bytes sealed(plain.size() + crypto_secretbox_MACBYTES);
        crypto_secretbox_easy(sealed.data(), plain.data(), plain.size(), PostNonce().data(), slot.data());
        willow::writeCounted(bodies, sealed);
    }
    Bytes post;
    willow::append(post, willow::bytesOf(postMagic));
    post.push_back(postVersion);
    willow::append(post, ephemeral);
    willow::writeList(post, slots);
    willow::append(post, bodies);
    willow::append(post, hashOf(post));
    return post.size() > largestBoxFile ? Outcome<Bytes>(Cause::PastFileLimits) : std::move(post);
}

Outcome<std::vector<BoxMessage>> openPost(ByteView post, const std::vector<SecretKey>& keys) {
    willow::Reader in(post);
    const bool magic = willow::textOf(in.take(postMagic.size())) == postMagic;
    if (const std::uint8_t version = in.byte(); in.ok() && (!magic || version != postVersion)) {
        return magic && version > postVersion && hasItsChecksum(post) ? Cause::NewerFormat : Cause::Damaged;
    }
    const ByteView ephemeral = in.take(crypto_box_PUBLICKEYBYTES);
    const auto slots = willow::readList<PostSlot>(in);
    const auto bodies = readEach(in, [&] { return readCounted(in); });
    const auto checksum = in.finish(in.fixed<PostChecksum>());
    if (!checksum || !hasItsChecksum(post)) {
        return !checksum && checksum.error().fault == willow::Fault::Incomplete ? Cause::Incomplete : Cause::Damaged;
    }
    std::vector<BoxMessage> messages;
    std::set<quint32> tried;
    for (const SecretKey& key : keys) {
        SharedKey shared{};
        if (crypto_box_beforenm(shared.data(), ephemeral.data(), boxSecretOf(key).view().data()) != 0) {
            continue;
        }
        for (std::size_t i = 0; i < slots.size(); ++i) {
            std::array<std::uint8_t, SealKey::size + sizeof(quint32)> slot{};
            if (crypto_box_open_easy_afternm(slot.data(), slots[i].bytes.data(), PostSlot::size, nonceOfSlot(i).data(),
                                             shared.data()) != 0) {
                continue;
            }
            const auto number = qFromBigEndian<quint32>(slot.data() + SealKey::size);
            // Sealing does not say who sealed. A message that does not name me was passed on by someone else.
            if (auto message = number < bodies.size() && tried.insert(number).second
                                   ? openMessage(bodies[number], slot.data())
                                   : std::nullopt;
                message && message->readers.contains(key.userKey())) {
                messages.push_back(std::move(*message));
            }
        }
    }
    return messages;
}

} // namespace stile
