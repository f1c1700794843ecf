#include "reading.h"
#include "support/memory_cap.h"

#include <QCborArray>
#include <QCborMap>
#include <QTemporaryFile>

namespace stile::test {
namespace {

std::string verdictOn(const Bytes& bytes) {
    const auto opened = openEnvelope(bytes);
    if (!opened) {
        return said(opened.error());
    }
    return opened->forged ? said(*opened->forged) : "genuine";
}

QByteArray bodyOf(EnvelopeKind kind) {
    return QCborValue::fromCbor(byteArray(*seal(sampleEnvelope(kind), anna())))[1].toByteArray();
}

Bytes withField(const QCborValue& key, const QCborValue& value, EnvelopeKind kind = EnvelopeKind::Invitation) {
    QCborMap body = QCborValue::fromCbor(bodyOf(kind)).toMap();
    body.insert(key, value);
    return signedBody(body.toCborValue().toCbor());
}

Bytes bytesOf(const QByteArray& bytes) {
    return {bytes.begin(), bytes.end()};
}

TEST(Envelope, ofEveryKindComesBackAsItWasSealed) {
    for (const Bytes& bytes : sealedSamples()) {
        ASSERT_EQ(verdictOn(bytes), "genuine");
        const Envelope read = openEnvelope(bytes)->content;
        const Envelope sent = sampleEnvelope(read.kind);
        EXPECT_EQ(*seal(read, anna()), bytes);
        EXPECT_TRUE(std::tie(read.sender, read.senderName, read.note, read.sentAt, read.capabilities, read.spaceName,
                             read.clock, read.ticketKey) == std::tie(sent.sender, sent.senderName, sent.note,
                                                                     sent.sentAt, sent.capabilities, sent.spaceName,
                                                                     sent.clock, sent.ticketKey));
        EXPECT_EQ(read.others.size(), sent.others.size());
    }
}

TEST(Envelope, skipsUnknownOptionalFields) {
    const Envelope known = sampleEnvelope(EnvelopeKind::Invitation);
    for (const QCborValue& value : {QCborValue("new"), QCborValue(1.5), QCborValue(QCborArray{1, QCborMap{{1, 2}}}),
                                    QCborValue(QCborArray()), QCborValue(QByteArray())}) {
        for (const QCborValue& key : {QCborValue(99), QCborValue("name")}) {
            ASSERT_EQ(verdictOn(withField(key, value)), "genuine");
            EXPECT_EQ(*seal(openEnvelope(withField(key, value))->content, anna()), *seal(known, anna()));
        }
    }
}

TEST(Envelope, fromANewerVersionAsksForAnUpdate) {
    Bytes newer = sealedSamples().front();
    newer[1] = 2;
    for (const Bytes& bytes : {newer, Bytes{0x82, 2, 0xc1, 0}, withField(-1, true), withField(0, 8), withField(7, 9)}) {
        EXPECT_EQ(verdictOn(bytes), said(Cause::NewerFormat));
    }
}

TEST(Envelope, isNeverGenuineWithAChangedByte) {
    for (const Bytes& bytes : sealedSamples()) {
        for (std::size_t at = 0; at < bytes.size() * 8; ++at) {
            Bytes changed = bytes;
            changed[at / 8] ^= 1U << (at % 8);
            ASSERT_NE(verdictOn(changed), "genuine") << at;
        }
    }
}

TEST(Envelope, isIncompleteWhereverItIsCut) {
    const Bytes bytes = sealedSamples().at(1);
    for (auto end = bytes.begin() + 1; end != bytes.end(); ++end) {
        ASSERT_EQ(verdictOn({bytes.begin(), end}), said(Cause::Incomplete)) << end - bytes.begin();
    }
}

TEST(Envelope, hasNoRoomForUnsignedBytes) {
    const QByteArray bytes = byteArray(sealedSamples().front());
    for (const QByteArray& changed : {bytes + 'x', '\x84' + bytes.mid(1) + '\1', "\x83\x18" + bytes.mid(1)}) {
        EXPECT_EQ(verdictOn(bytesOf(changed)), said(Cause::Damaged));
    }
}

TEST(Envelope, refusesAFieldThatComesTwice) {
    QByteArray body = bodyOf(EnvelopeKind::Card) + "\x02\x63" + "Eve";
    ++body[0];
    EXPECT_EQ(verdictOn(signedBody(body)), said(Cause::Damaged));
}

TEST(Envelope, neverTakesAFloatForAWholeNumber) {
    for (const double number : {2.5, -2.5, 9.6e23, -9.6e23}) {
        EXPECT_EQ(verdictOn(withField(number, "unknown")), "genuine") << number;
        EXPECT_EQ(verdictOn(withField(0, number)), said(Cause::Damaged)) << number;
        EXPECT_FALSE(openEnvelope(withField(4, number))->content.sentAt.isValid()) << number;
        EXPECT_EQ(verdictOn(withField(7, number)), said(Cause::NewerFormat)) << number;
    }
}

TEST(Envelope, refusesASharedRootWithNothingToShareItWith) {
    const QByteArray whole = byteArray(encode(sampleEnvelope(EnvelopeKind::Ticket).capabilities.at(0)));
    EXPECT_EQ(verdictOn(withField(5, QCborArray{whole, QCborArray()})), said(Cause::Damaged));
    EXPECT_EQ(verdictOn(withField(5, QCborArray{QCborArray{whole}, whole})), said(Cause::Damaged));
}

TEST(Envelope, namesEachFalseClaim) {
    const SecretKey eve = Dice(9).key();
    EXPECT_EQ(verdictOn(*seal(sampleEnvelope(EnvelopeKind::Invitation), eve)), said(Cause::ForgedEnvelope));
    EXPECT_EQ(verdictOn(withField(9, byteArray(eve.seed()), EnvelopeKind::Ticket)), said(Cause::WrongTicketKey));
    EXPECT_EQ(verdictOn(*seal(sampleEnvelope(EnvelopeKind::KeyNotice), eve)), said(Cause::ForgedSuccession));

    Envelope receipt = sampleEnvelope(EnvelopeKind::Receipt);
    receipt.replaces->signer = eve.userKey();
    EXPECT_EQ(verdictOn(*seal(receipt, anna())), said(Cause::ForgedSuccession));

    Envelope mixed = sampleEnvelope(EnvelopeKind::Invitation);
    mixed.capabilities.push_back(Capability::owned(Mode::Read, kitchen(), eve.userKey())->chain());
    EXPECT_EQ(verdictOn(*seal(mixed, anna())), said(Cause::NotFromIssuer));
}

TEST(Envelope, givesNamesAndNotesAsSafeText) {
    Envelope envelope = sampleEnvelope(EnvelopeKind::Receipt);
    envelope.senderName = envelope.note = envelope.spaceName = envelope.others[0].claimed = "\u202eA\x1b\nB";
    const Envelope read = openEnvelope(*seal(envelope, anna()))->content;
    for (const QString& text : {read.senderName, read.note, read.spaceName, read.others.at(0).claimed}) {
        EXPECT_EQ(text.toStdString(), "A B");
    }
}

TEST(Limits, refuseHostileCborUnderAMemoryCap) {
    expectUnderMemoryCap(256, [] {
        constexpr qsizetype size = 15 << 20;
        const QByteArray hugeArray = QByteArray::fromHex("9a00ffffff");
        const QByteArrayList hostile{QByteArray(size, '\x81'),
                                     QByteArray(size, '\x9f'),
                                     QByteArray(size, '\xc6'),
                                     hugeArray.repeated(1000),
                                     '\x9f' + QByteArray::fromHex("8100").repeated(size / 2) + '\xff',
                                     '\x9f' + QByteArray(size, 0) + '\xff',
                                     QByteArray::fromHex("bbffffffffffffffff"),
                                     QByteArray::fromHex("5b7fffffffffffffff"),
                                     QByteArray::fromHex("817a7fffffff")};
        return std::ranges::all_of(hostile, [](const QByteArray& bytes) {
            const auto bare = openEnvelope(viewOf(bytes));
            const auto wrapped = openEnvelope(signedBody(bytes));
            return !bare && bare.error().unreadable() && !wrapped && wrapped.error().unreadable();
        });
    });
}

TEST(Limits, refuseAnEnvelopeOver16MiBByItsHeader) {
    Envelope envelope = sampleEnvelope(EnvelopeKind::Ticket);
    envelope.ticketKey.resize(maxEnvelopeSize);
    EXPECT_EQ(seal(envelope, anna()).error().cause, Cause::EnvelopeTooLarge);
    expectUnderMemoryCap(256, [] {
        const Bytes bytes(maxEnvelopeSize + 1);
        return verdictOn(bytes) == said(Cause::EnvelopeTooLarge) &&
               readFile(textOf(bytes).left(30)) == Words{said(Cause::EnvelopeTooLarge)};
    });
}

TEST(Limits, letAnEnvelopeOfNearly16MiBThrough) {
    const Bytes bytes = withField(99, QByteArray(maxEnvelopeSize - 1000, 'x'));
    Reader reader;
    reader.add(Source::memory("large", textOf(bytes)), {});
    EXPECT_EQ(verdictOn(std::get<TextContent>(reader.finish().at(0).what).bytes), "genuine");
}

TEST(Limits, refuseMoreThan1000DelegationsByTheirCount) {
    expectUnderMemoryCap(256, [] {
        const std::string tooMany = said(willow::Fault::TooManyDelegations);
        const QByteArray root = byteArray(encode(Capability::owned(Mode::Read, kitchen(), {})->chain())).mid(1);
        return std::ranges::all_of(QByteArrayList{"\xbd" + root + "\x03\xe9", "\xbf" + root + QByteArray(8, '\xff')},
                                   [&](const QByteArray& chain) {
                                       return readFile(chain) == Words{tooMany} &&
                                              readFile(chain.toHex()) == Words{"1 " + tooMany} &&
                                              verdictOn(withField(5, QCborArray{chain})) == tooMany;
                                   });
    });
}

TEST(Limits, refuseAHugeFileWithoutReadingIt) {
    QTemporaryFile file;
    ASSERT_TRUE(file.open() && file.resize(qint64{1} << 30));
    const Source source = *Source::file(file.fileName());
    Reader reader;
    reader.add(source, {});
    EXPECT_EQ(wordsFor(reader.finish()), Words{said({Cause::FileTooLarge, {"64"}})});
    EXPECT_EQ(source.device->pos(), 0);
}

TEST(Limits, refuseAFloodOfFindsUnderAMemoryCap) {
    expectUnderMemoryCap(256, [] {
        QByteArray addresses;
        QByteArray texts;
        for (int i = 0; i < 500'000; ++i) {
            addresses += "willow://" + QByteArray::number(i) + ' ';
            texts += "stile:" + QByteArray::number(10'000'000 + i) + ' ';
        }
        const Words refused{"It holds more than 10,000 invitations and addresses, which is Stile's limit."};
        return readFile(addresses) == refused && readFile(texts) == refused &&
               readFile("willow://" + QByteArray(16 << 20, '/')) == Words{said(willow::Fault::MalformedUri)};
    });
}

} // namespace
} // namespace stile::test
