#include "samples.h"

#include "keys/statement.h"
#include "willow/codec.h"

#include <QCborArray>

namespace stile::test {
namespace {

using willow::append;

const SecretKey& ben() {
    static const SecretKey key = Dice(2).key();
    return key;
}

Capability passedToBen(Mode mode, const Area& area) {
    return *Capability::owned(mode, kitchen(), anna().userKey())->delegate(anna(), area, ben().userKey());
}

} // namespace

const SecretKey& anna() {
    static const SecretKey key = Dice(1).key();
    return key;
}

const SecretKey& kitchen() {
    static const SecretKey key = Dice(3).key(NamespaceKind::Owned);
    return key;
}

Envelope sampleEnvelope(EnvelopeKind kind) {
    Envelope envelope{kind, anna().userKey(), "Anna", "Für die Suppen", QDateTime::fromSecsSinceEpoch(1'800'000'000)};
    if (kind == EnvelopeKind::Request) {
        envelope.spaceName = "Kitchen";
        envelope.wish = {kitchen().namespaceId(), true, true, path("recipes/soups"), QDate(2027, 3, 31)};
    } else if (kind == EnvelopeKind::KeyNotice) {
        envelope.newKey = {ben().userKey(), Statement::keyReplaced(anna().userKey(), ben().userKey()).signedBy(ben())};
    } else if (kind != EnvelopeKind::Card) {
        const Area recipes{ben().userKey(), path("recipes"), {{1000}, Timestamp{900'000'000'000'000}}};
        envelope.capabilities = {passedToBen(Mode::Write, recipes).chain()};
        envelope.spaceName = "Kitchen";
        envelope.clock = Clock::Willow25;
    }
    if (kind == EnvelopeKind::Invitation) {
        envelope.capabilities.push_back(passedToBen(Mode::Read, {}).chain());
    } else if (kind == EnvelopeKind::Ticket) {
        append(envelope.ticketKey, ben().seed());
    } else if (kind == EnvelopeKind::Receipt) {
        const NamespaceId old = ben().namespaceId();
        envelope.others = {{.key = ben().userKey(), .claimed = "Ben"},
                           {.key = anna().userKey(), .kind = PersonKind::Ticket}};
        envelope.replaces = {old, anna().userKey(),
                             Statement::spaceReplaced(old, kitchen().namespaceId()).signedBy(anna())};
    }
    return envelope;
}

std::vector<Bytes> sealedSamples() {
    std::vector<Bytes> all;
    for (int kind = 1; kind <= static_cast<int>(EnvelopeKind::KeyNotice); ++kind) {
        all.push_back(*seal(sampleEnvelope(static_cast<EnvelopeKind>(kind)), anna()));
    }
    return all;
}

Bytes signedBody(const QByteArray& body) {
    const Signature signature = Statement::envelope(viewOf(body)).signedBy(anna());
    const QByteArray bytes = QCborArray{1, body, byteArray(signature.bytes)}.toCborValue().toCbor();
    return {bytes.begin(), bytes.end()};
}

meadowcap::SignedEntry sampleEntry(const QByteArray& payload) {
    willow::William3 hasher;
    hasher.update(viewOf(payload));
    const willow::Entry entry{kitchen().namespaceId(), ben().userKey(), path("recipes/soup"), {7},
                              viewOf(payload).size(),  hasher.finish()};
    return *signEntry(entry, passedToBen(Mode::Write, {}), ben());
}

Bytes sampleDrop(const QByteArray& payload) {
    const auto [entry, chain, signature] = sampleEntry(payload);
    Bytes drop{0x71}; // A new namespace and subspace, a timestamp of one byte, the whole payload.
    const auto writeEntry = [&drop](const willow::Entry& written) {
        drop.push_back(0); // No components are shared with the path before.
        writePath(drop, written.path);
        drop.push_back(static_cast<std::uint8_t>(written.timestamp.micros));
        willow::writeStandalone(drop, written.payloadLength);
        append(drop, written.payloadDigest.bytes);
    };
    append(drop, entry.namespaceId.bytes);
    append(drop, entry.subspace.bytes);
    writeEntry(entry);
    drop.push_back(0x81); // Owned, one delegation.
    append(drop, chain.firstUser.bytes);
    append(drop, chain.initialAuthorisation->bytes);
    append(drop, Bytes{0x60, 0, 0}); // All subspaces, times and paths.
    append(drop, chain.receiver().bytes);
    append(drop, chain.delegations.front().signature.bytes);
    append(drop, signature.bytes);
    append(drop, viewOf(payload));

    drop.push_back(0x40);
    writeEntry(entry);
    drop.push_back(0xa1); // The same chain.
    append(drop, signature.bytes);
    drop.push_back(0);
    return drop;
}

} // namespace stile::test
