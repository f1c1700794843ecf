#include "exchange/envelope.h"

#include "exchange/bounded_cbor.h"
#include "keys/sealed.h"
#include "keys/statement.h"
#include "meadowcap/codec.h"
#include "willow/codec.h"
#include "words/safe_text.h"

#include <QCborArray>
#include <QCborMap>
#include <QCborStreamReader>
#include <set>

namespace stile {
namespace {

constexpr qint64 majorVersion = 1;

/// The keys of the body. A reader skips other positive keys, and refuses negative ones: those are for fields that
/// must be understood.
enum Field : std::uint8_t {
    KindField = 0,
    SenderField = 1,
    SenderNameField = 2,
    NoteField = 3,
    SentAtField = 4,
    CapabilitiesField = 5,
    SpaceNameField = 6,
    ClockField = 7,
    OthersField = 8,
    TicketKeyField = 9,
    WishField = 10,
    ReplacesField = 11,
    NewKeyField = 12,
    MovedAlongField = 13,
    BoxField = 14,
    PostBoxField = 15,
    NoticesField = 16,
};

/// Here the sender is the giver of the capabilities, so their key is not sent twice.
bool isFromGiver(EnvelopeKind kind) {
    return kind == EnvelopeKind::Invitation || kind == EnvelopeKind::Ticket;
}

QCborValue cbor(ByteView bytes) {
    return byteArray(bytes);
}

QCborArray encodeWish(const Wish& wish) {
    Bytes folder;
    writePath(folder, wish.folder);
    return {wish.space ? cbor(wish.space->bytes) : nullptr, wish.view, wish.edit, cbor(folder),
            wish.until.toString(Qt::ISODate)};
}

/// A capability's namespace and first user, after its first byte.
constexpr qsizetype rootSize = NamespaceId::size + UserKey::size;

/// One inside an array of its own leaves out the root that it shares with the one before. That is what lets view and
/// edit access fit one QR code.
QCborArray encodeCapabilities(const std::vector<UncheckedCapability>& chains) {
    QCborArray items;
    QByteArray lastRoot;
    for (const UncheckedCapability& chain : chains) {
        QByteArray bytes = byteArray(encode(chain));
        const QByteArray root = bytes.mid(1, rootSize);
        items << (root == lastRoot ? QCborValue(QCborArray{bytes.remove(1, rootSize)}) : QCborValue(bytes));
        lastRoot = root;
    }
    return items;
}

QByteArray encodeBody(const Envelope& envelope, const UserKey& sender) {
    QCborMap body;
    const auto put = [&](Field field, bool present, const QCborValue& value) {
        if (present) {
            body.insert(qint64{field}, value);
        }
    };
    const QCborArray capabilities = encodeCapabilities(envelope.capabilities);
    QCborArray others;
    for (const Person& person : envelope.others) {
        const QCborValue name = person.kind == PersonKind::Link ? QCborValue(true) : QCborValue(person.claimed);
        others << QCborValue(QCborArray{cbor(person.key.bytes), person.kind == PersonKind::Ticket ? nullptr : name});
    }
    put(KindField, true, static_cast<int>(envelope.kind));
    put(SenderField, !isFromGiver(envelope.kind), cbor(sender.bytes));
    put(SenderNameField, !envelope.senderName.isEmpty(), envelope.senderName);
    put(NoteField, !envelope.note.isEmpty(), envelope.note);
    put(SentAtField, envelope.sentAt.isValid(), envelope.sentAt.toSecsSinceEpoch());
    put(CapabilitiesField, !capabilities.isEmpty(), capabilities);
    put(SpaceNameField, !envelope.spaceName.isEmpty(), envelope.spaceName);
    put(ClockField, envelope.clock.has_value(), static_cast<int>(envelope.clock.value_or(Clock::Spec)));
    put(OthersField, !others.isEmpty(), others);
    put(TicketKeyField, !envelope.ticketKey.empty(), cbor(envelope.ticketKey));
    if (envelope.wish) {
        put(WishField, true, encodeWish(*envelope.wish));
    }
    if (const auto& claim = envelope.replaces) {
        put(ReplacesField, true,
            QCborArray{cbor(claim->old.bytes), cbor(claim->signer.bytes), cbor(claim->proof.bytes)});
    }
    if (const auto& claim = envelope.newKey) {
        put(NewKeyField, true, QCborArray{cbor(claim->key.bytes), cbor(claim->proof.bytes)});
    }
    Bytes movedAlong;
    for (const UserKey& key : envelope.movedAlong) {
        willow::append(movedAlong, key.bytes);
    }
    put(MovedAlongField, !movedAlong.empty(), cbor(movedAlong));
    if (const auto& box = envelope.box) {
        put(BoxField, true, QCborArray{cbor(box->recipient.bytes), cbor(box->sealed)});
    }
    if (const auto& box = envelope.postBox) {
        put(PostBoxField, true, QCborArray{qint64{box->since}, box->host, cbor(box->sealed)});
    }
    QCborArray notices;
    for (const meadowcap::StopNotice& notice : envelope.notices) {
        notices << cbor(notice.bytes());
    }
    put(NoticesField, !notices.isEmpty(), notices);
    return body.toCborValue().toCbor();
}

QByteArray frame(const QByteArray& body, const Signature& signature) {
    return QCborArray{majorVersion, body, cbor(signature.bytes)}.toCborValue().toCbor();
}

/// Qt's own `toInteger` also converts floats, which is undefined for large ones.
qint64 integerIn(const QCborValue& value, qint64 otherwise = 0) {
    return value.isInteger() ? value.toInteger() : otherwise;
}

template <class FixedType>
Outcome<FixedType> fixedIn(const QCborValue& value) {
    const auto fixed = FixedType::from(viewOf(value.toByteArray()));
    return fixed ? Outcome<FixedType>(*fixed) : Cause::Damaged;
}

Outcome<> readCapabilities(const QCborMap& body, Envelope& envelope) {
    std::set<UserKey> inChains;
    QByteArray bytes;
    for (const QCborValue item : body[CapabilitiesField].toArray()) {
        if (item.isArray() && (bytes.isEmpty() || item[0].toByteArray().isEmpty())) {
            return Cause::Damaged;
        }
        bytes = item.isArray() ? item[0].toByteArray().insert(1, bytes.mid(1, rootSize)) : item.toByteArray();
        STILE_TRY(UncheckedCapability chain, meadowcap::decodeCapability(viewOf(bytes)));
        std::ranges::copy(receiversOf(chain), std::inserter(inChains, inChains.end()));
        envelope.capabilities.push_back(std::move(chain));
        if (envelope.capabilities.back().namespaceId != envelope.capabilities.front().namespaceId) {
            return Cause::Damaged;
        }
    }
    for (const auto item : body[OthersField].toArray()) {
        const QCborArray pair = item.toArray();
        STILE_TRY(const UserKey key, fixedIn<UserKey>(pair[0]));
        if (inChains.erase(key) > 0) {
            const PersonKind kind = pair[1].isTrue() ? PersonKind::Link : PersonKind::Other;
            envelope.others.push_back(
                {key, {}, safeLine(pair[1].toString()), pair[1].isNull() ? PersonKind::Ticket : kind});
        }
    }
    const bool needsSome = isFromGiver(envelope.kind) || envelope.kind == EnvelopeKind::Receipt;
    return envelope.kind != EnvelopeKind::Records && needsSome == envelope.capabilities.empty() ? Cause::Damaged
                                                                                                : Outcome<>();
}

Outcome<> readParticulars(const QCborMap& body, Envelope& envelope) {
    if (envelope.kind == EnvelopeKind::Ticket) {
        const QByteArray key = body[TicketKeyField].toByteArray();
        willow::append(envelope.ticketKey, viewOf(key));
        if (key.size() != SecretKey::seedSize && key.size() != lockedKeySize) {
            return Cause::Damaged;
        }
    } else if (envelope.kind == EnvelopeKind::Request) {
        const QCborArray wish = body[WishField].toArray();
        const QByteArray folderBytes = wish[3].toByteArray();
        willow::Reader in(viewOf(folderBytes));
        STILE_TRY(const Path folder, in.finish(readPath(in)));
        envelope.wish = {NamespaceId::from(viewOf(wish[0].toByteArray())), wish[1].toBool() || !wish[2].toBool(),
                         wish[2].toBool(), folder, QDate::fromString(wish[4].toString(), Qt::ISODate)};
    } else if (envelope.kind == EnvelopeKind::KeyNotice) {
        STILE_TRY(const UserKey key, fixedIn<UserKey>(body[NewKeyField][0]));
        STILE_TRY(const Signature proof, fixedIn<Signature>(body[NewKeyField][1]));
        envelope.newKey = {key, proof};
    } else if (envelope.kind == EnvelopeKind::Records) {
        STILE_TRY(const UserKey recipient, fixedIn<UserKey>(body[BoxField][0]));
        const QByteArray sealed = body[BoxField][1].toByteArray();
        envelope.box = {recipient, Bytes(sealed.begin(), sealed.end())};
    }
    const QByteArray movedAlong = body[MovedAlongField].toByteArray();
    for (ByteView rest = viewOf(movedAlong); rest.size() >= UserKey::size; rest = rest.subspan(UserKey::size)) {
        envelope.movedAlong.push_back(*UserKey::from(rest.first(UserKey::size)));
    }
    if (const QCborValue box = body[PostBoxField]; box.isArray() && !envelope.capabilities.empty()) {
        const QByteArray sealed = box[2].toByteArray();
        envelope.postBox = {std::clamp<qint64>(integerIn(box[0]), 0, qint64{1} << 50),
                            safeLine(box[1].toString(), maxNoteLength), Bytes(sealed.begin(), sealed.end())};
    }
    for (const QCborValue item : envelope.capabilities.empty() ? QCborArray() : body[NoticesField].toArray()) {
        STILE_TRY(meadowcap::StopNotice notice, meadowcap::decodeStopNotice(viewOf(item.toByteArray())));
        envelope.notices.push_back(std::move(notice));
    }
    if (body.contains(ReplacesField) && !envelope.capabilities.empty()) {
        STILE_TRY(const NamespaceId old, fixedIn<NamespaceId>(body[ReplacesField][0]));
        STILE_TRY(const UserKey signer, fixedIn<UserKey>(body[ReplacesField][1]));
        STILE_TRY(const Signature proof, fixedIn<Signature>(body[ReplacesField][2]));
        envelope.replaces = {old, signer, proof};
    }
    return {};
}

/// Two readers could each take another of the two.
bool hasFieldTwice(const QCborMap& body) {
    std::set<qint64> seen;
    for (const auto& [key, value] : body) {
        if (key.isInteger() && !seen.insert(key.toInteger()).second) {
            return true;
        }
    }
    return false;
}

Outcome<Envelope> decodeBody(const QByteArray& bytes) {
    STILE_TRY(const QCborValue value, parseCbor(bytes));
    const QCborMap body = value.toMap();
    const qint64 kind = integerIn(body[KindField]);
    if (kind < 1 || hasFieldTwice(body)) {
        return Cause::Damaged;
    }
    Envelope envelope{.senderName = safeLine(body[SenderNameField].toString()),
                      .note = safeLine(body[NoteField].toString(), maxNoteLength),
                      .spaceName = safeLine(body[SpaceNameField].toString()),
                      .clock = willow::clockNumbered(integerIn(body[ClockField], -1))};
    if (kind > static_cast<qint64>(EnvelopeKind::Records) || (body.contains(ClockField) && !envelope.clock) ||
        std::ranges::any_of(body.keys(), [](const QCborValue& key) { return integerIn(key) < 0; })) {
        return Cause::NewerFormat;
    }
    envelope.kind = static_cast<EnvelopeKind>(kind);
    if (const qint64 sent = integerIn(body[SentAtField]); sent > 0 && sent < (qint64{1} << 37)) {
        envelope.sentAt = QDateTime::fromSecsSinceEpoch(sent, Qt::UTC);
    }
    STILE_CHECK(readCapabilities(body, envelope));
    STILE_CHECK(readParticulars(body, envelope));
    STILE_TRY(envelope.sender, isFromGiver(envelope.kind) ? giverOf(envelope.capabilities.front())
                                                          : fixedIn<UserKey>(body[SenderField]));
    return envelope;
}

std::optional<Problem> findFalseClaim(const Envelope& envelope) {
    for (const UncheckedCapability& chain : envelope.capabilities) {
        if (isFromGiver(envelope.kind) &&
            (giverOf(chain) != envelope.sender || chain.receiver() != envelope.capabilities.front().receiver())) {
            return Cause::NotFromIssuer;
        }
        if (envelope.box &&
            (!chain.delegations.empty() || !chain.initialAuthorisation || chain.firstUser != envelope.box->recipient)) {
            return Cause::NotFromIssuer;
        }
    }
    if (const auto key = SecretKey::fromSeed(envelope.ticketKey);
        key && key->userKey() != envelope.capabilities.front().receiver()) {
        return Cause::WrongTicketKey;
    }
    if (const auto& claim = envelope.replaces) {
        const NamespaceId& space = envelope.capabilities.front().namespaceId;
        if (claim->old == space || !Statement::spaceReplaced(claim->old, space).holds(claim->signer, claim->proof)) {
            return Cause::ForgedSuccession;
        }
    }
    if (const auto& claim = envelope.newKey) {
        if (claim->key == envelope.sender ||
            !Statement::keyReplaced(envelope.sender, claim->key).holds(claim->key, claim->proof)) {
            return Cause::ForgedSuccession;
        }
    }
    return std::nullopt;
}

} // namespace

const UserKey& giverOf(const UncheckedCapability& chain) {
    return chain.receiverAt(std::max<std::size_t>(chain.delegations.size(), 1) - 1);
}

Outcome<Bytes> seal(const Envelope& envelope, const SecretKey& sender) {
    const QByteArray body = encodeBody(envelope, sender.userKey());
    const Signature signature = Statement::envelope(viewOf(body)).signedBy(sender);
    const QByteArray bytes = frame(body, signature);
    if (viewOf(bytes).size() > maxEnvelopeSize || !checkCborBounds(body)) {
        return Cause::EnvelopeTooLarge;
    }
    return Bytes(bytes.begin(), bytes.end());
}

Outcome<OpenedEnvelope> openEnvelope(ByteView bytes) {
    if (bytes.size() > maxEnvelopeSize) {
        return Cause::EnvelopeTooLarge;
    }
    // Only the version is looked at first: a newer one may frame the rest in any way.
    const QByteArray all = byteArray(bytes);
    if (QCborStreamReader in(all);
        in.isArray() && in.enterContainer() && in.isUnsignedInteger() && in.toUnsignedInteger() > majorVersion) {
        return Cause::NewerFormat;
    }
    STILE_TRY(const QCborValue outer, parseCbor(all));
    const QByteArray body = outer[1].toByteArray();
    STILE_TRY(const Signature signature, fixedIn<Signature>(outer[2]));
    // The frame is not signed, so it has one spelling only.
    if (all != frame(body, signature)) {
        return Cause::Damaged;
    }
    STILE_TRY(Envelope content, decodeBody(body));
    auto forged = Statement::envelope(viewOf(body)).holds(content.sender, signature) ? findFalseClaim(content)
                                                                                     : Cause::ForgedEnvelope;
    return OpenedEnvelope{std::move(content), std::move(forged)};
}

QString whatItIs(EnvelopeKind kind) {
    switch (kind) {
    case EnvelopeKind::Card: return Tr::tr("This is a contact card.");
    case EnvelopeKind::Invitation: return Tr::tr("This is an invitation.");
    case EnvelopeKind::Ticket: return Tr::tr("This is a ticket.");
    case EnvelopeKind::Request: return Tr::tr("This is a request for access.");
    case EnvelopeKind::Receipt: return Tr::tr("This is a receipt.");
    case EnvelopeKind::KeyNotice: return Tr::tr("This is a notice of a new key.");
    case EnvelopeKind::Records: return Tr::tr("These are the records of a space, for one of its owners.");
    }
    return {};
}

QString keywordFor(EnvelopeKind kind) {
    switch (kind) {
    case EnvelopeKind::Card: return "card";
    case EnvelopeKind::Invitation: return "invitation";
    case EnvelopeKind::Ticket: return "ticket";
    case EnvelopeKind::Request: return "request";
    case EnvelopeKind::Receipt: return "receipt";
    case EnvelopeKind::KeyNotice: return "key-notice";
    case EnvelopeKind::Records: return "records";
    }
    return {};
}

} // namespace stile
