#include "disguises.h"
#include "exchange/parcel.h"
#include "reading.h"

namespace stile::test {
namespace {

using willow::toHex;

const Bytes& invitation() {
    static const Bytes bytes = sealedSamples().at(1);
    return bytes;
}

QByteArray mistyped(QByteArray text, qsizetype at) {
    text[at] = text[at] == '7' ? '8' : '7';
    return text;
}

class Disguised : public testing::TestWithParam<Disguise> {};

TEST_P(Disguised, givesTheSameAsTheCleanText) {
    for (const Bytes& bytes : sealedSamples()) {
        EXPECT_EQ(readFile(GetParam().apply(textOf(bytes))), Words{toHex(bytes)});
    }
}

TEST_P(Disguised, isIncompleteWhenCut) {
    EXPECT_EQ(readFile(GetParam().apply(textOf(invitation()).left(300))), Words{said(Cause::Incomplete)});
}

TEST_P(Disguised, isDamagedWhenMistyped) {
    EXPECT_EQ(readFile(GetParam().apply(mistyped(textOf(invitation()), 300))), Words{said(Cause::Damaged)});
}

INSTANTIATE_TEST_SUITE_P(Text, Disguised, testing::ValuesIn(disguises()),
                         [](const auto& row) { return row.param.name; });

TEST(Text, isThePrefixAndThenLettersAndDigitsOnly) {
    EXPECT_EQ(spell({Form::Envelope, {1, 2, 3}}).toStdString(), "stile:10000393270EF6VH04106UU9");
}

TEST(Text, carriesBytesOfAnyLength) {
    Dice dice(1);
    for (std::size_t length = 1; length < 200; ++length) {
        const Bytes bytes = dice.bytes(length);
        ASSERT_EQ(readFile(textOf(bytes)), Words{toHex(bytes)});
    }
}

TEST(Text, offersEachOfSeveralOnce) {
    QByteArray mail;
    Words all;
    for (const Bytes& bytes : sealedSamples()) {
        mail += "Another: " + textOf(bytes) + textOf(bytes).toLower() + ", ";
        all.push_back(toHex(bytes));
    }
    EXPECT_EQ(readFile(mail), all);
}

TEST(Text, reportsABrokenOneBesideAWholeOne) {
    const Bytes card = sealedSamples().front();
    const QByteArray cut = textOf(invitation()).left(90);
    const Words both{toHex(card), said(Cause::Incomplete)};
    EXPECT_EQ(readFile(cut + '\n' + textOf(card)), both);
    EXPECT_EQ(readFile("<a href=\"" + cut + "\">one</a> <p>" + textOf(card) + "</p>"), both);
}

TEST(Text, passesOverABrokenCopyOfAWholeOne) {
    const QByteArray text = textOf(invitation());
    EXPECT_EQ(readFile(text + "\n> " + text.left(200)), Words{toHex(invitation())});
}

TEST(Text, isIncompleteWhereverItIsCut) {
    const QByteArray text = textOf(invitation());
    for (qsizetype length = 1; length < text.size(); ++length) {
        ASSERT_EQ(readFile(text.left(length)), Words{said(Cause::Incomplete)}) << length;
    }
}

TEST(Text, isIncompleteWhereverItIsCutBeforeProse) {
    const QByteArray text = textOf(invitation());
    const QByteArray letter = QByteArray("\n\nI hope that you like it, and look forward to soup at 8. ").repeated(20);
    for (const QByteArray& prose : {QByteArray(" Thanks!"), QByteArray(". See you"), letter}) {
        for (qsizetype length = qstrlen("stile:"); length < text.size(); ++length) {
            ASSERT_EQ(readFile("Here: " + text.left(length) + prose), Words{said(Cause::Incomplete)}) << length;
        }
    }
}

TEST(Text, isIncompleteWhereverItsFileIsCut) {
    const QByteArray file = render({sampleEnvelope(EnvelopeKind::Invitation), invitation()}, {})->trimmed();
    EXPECT_EQ(readFile(file), Words{toHex(invitation())});
    for (qsizetype length = 1; length < file.size(); ++length) {
        ASSERT_EQ(readFile(file.left(length)), Words{said(Cause::Incomplete)}) << length;
    }
}

TEST(Text, isIncompleteWithoutItsBeginningOrALine) {
    const QByteArray text = textOf(invitation());
    for (qsizetype lost = 1; lost < text.size() - 3; ++lost) {
        ASSERT_EQ(readFile(text.mid(lost) + " Thanks"), Words{said(Cause::Incomplete)}) << lost;
    }
    EXPECT_EQ(readFile(QByteArray(text).remove(144, 72)), Words{said(Cause::Incomplete)});
}

TEST(Text, isDamagedByAnyOneWrongCharacter) {
    const QByteArray text = textOf(sealedSamples().front());
    for (qsizetype at = 0; at < text.size(); ++at) {
        for (const char wrong : std::string_view("0123456789ABCDEFGHJKMNPQRSTUVWXYZ")) {
            QByteArray typed = text;
            typed[at] = wrong;
            if (typed.toUpper() != text.toUpper()) {
                ASSERT_EQ(readFile(typed), Words{said(Cause::Damaged)}) << typed.toStdString();
            }
        }
    }
}

TEST(Text, hasNoHeaderThatOneWrongCharacterTurnsIntoAnother) {
    for (std::size_t length = 100; length < 400; ++length) {
        const std::string header = textOf(Bytes(length)).mid(6, 8).toStdString();
        for (std::size_t at = 0; at < header.size(); ++at) {
            for (const char wrong : std::string_view("0123456789ABCDEFGHJKMNPQRSTVWXYZ")) {
                std::string typed = header;
                typed[at] = wrong;
                ASSERT_EQ(startsWithHeader(typed), typed == header) << typed;
            }
        }
    }
}

TEST(Text, isDamagedByACharacterLostDoubledOrSwapped) {
    const QByteArray text = textOf(invitation());
    for (qsizetype at = 6; at < text.size() - 4; ++at) {
        QByteArray swapped = text;
        std::swap(swapped[at], swapped[at + 1]);
        for (const QByteArray& typed : {QByteArray(text).remove(at, 1), QByteArray(text).insert(at, text[at]),
                                        QByteArray(text).replace(at, 1, "?"), swapped}) {
            if (typed != text) {
                ASSERT_EQ(readFile(typed), Words{said(Cause::Damaged)}) << typed.toStdString();
            }
        }
    }
}

TEST(Text, ofAnUnknownFormAsksForAnUpdate) {
    EXPECT_EQ(readFile(spell({static_cast<Form>(4), {1}}).toLatin1()), Words{said(Cause::NewerFormat)});
}

TEST(Text, thatOnlyTalksAboutStileIsForeign) {
    for (const char* prose : {"Stile: an app for invitations", "I installed Stile: 3 clicks", "They were hostile:",
                              "Subject: Stile: hello\n\nQUJDuU9kZWZn", "12:30 <b>lunch</b> 100% =3D &amp;"}) {
        EXPECT_EQ(readFile(prose), Words{said(Cause::Foreign)}) << prose;
    }
}

TEST(Text, givesAddressesWithoutWhatSurroundsThem) {
    const QByteArray host =
        QByteArray::fromStdString("willow://" + toText(kitchen().namespaceId()) + '.' + anna().userKey().hex());
    for (const char* around : {"See %.", "(%)", "[here](%)", "`%`", "**%**", "“%”.", "<%>", "%\u200b", "% and %!"}) {
        EXPECT_EQ(readFile(QByteArray(around).replace('%', host + "/a/b")), Words{"/a/b from 0"}) << around;
    }
    EXPECT_EQ(readFile("<a href=\"" + host + "/a?area&amp;from=5\">"), Words{"/a from 5"});
    EXPECT_EQ(readFile(host + "/a/b/.."), Words{"/a from 0"});
    EXPECT_EQ(readFile(host.chopped(1)), Words{said(willow::Fault::MalformedUri)});
}

} // namespace
} // namespace stile::test
