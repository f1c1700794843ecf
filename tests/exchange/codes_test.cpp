#include "exchange/parcel.h"
#include "reading.h"
#include "support/user.h"

#include <QBuffer>
#include <QImage>

namespace stile::test {
namespace {

using willow::toHex;

QByteArrayList partsOf(const Bytes& envelope) {
    QByteArrayList parts;
    for (const QString& text : must(codeTexts(envelope))) {
        parts << text.toLatin1();
    }
    return parts;
}

Parcel parcelWithNote(qsizetype length) {
    Parcel parcel{sampleEnvelope(EnvelopeKind::Invitation)};
    parcel.envelope.note = QString(length, 'x');
    parcel.bytes = must(seal(parcel.envelope, anna()));
    return parcel;
}

TEST(Parts, holdAtMost450BytesEach) {
    Dice dice(1);
    EXPECT_EQ(partsOf(dice.bytes(750)).size(), 1);
    for (const std::size_t size : {751, 880, 881, 1320, 5000, 21120}) {
        const Bytes envelope = dice.bytes(size);
        for (const QByteArray& part : partsOf(envelope)) {
            EXPECT_LE(readSpelt(part.mid(6).toStdString())->result->bytes.size(), 450U);
        }
        EXPECT_EQ(readFiles(partsOf(envelope)), Words{toHex(envelope)});
    }
    EXPECT_EQ(codeTexts(dice.bytes(21121)).error().cause, Cause::TooLongForCodes);
}

TEST(Parts, areReadInAnyOrderAcrossFilesAndTwice) {
    const Bytes envelope = Dice(2).bytes(1500);
    QByteArrayList parts = partsOf(envelope);
    parts << parts.front();
    std::ranges::sort(parts);
    do {
        ASSERT_EQ(readFiles(parts), Words{toHex(envelope)});
        ASSERT_EQ(readFile(parts.join(' ')), Words{toHex(envelope)});
    } while (std::ranges::next_permutation(parts).found);
}

TEST(Parts, ofTwoEnvelopesDoNotMix) {
    const Bytes one = Dice(3).bytes(800);
    const Bytes other = Dice(4).bytes(800);
    EXPECT_EQ(readFiles({partsOf(one)[0], partsOf(other)[1], partsOf(other)[0], partsOf(one)[1]}),
              (Words{toHex(other), toHex(one)}));
}

TEST(Parts, thatAreMissingAreNamed) {
    const QByteArrayList parts = partsOf(Dice(5).bytes(2000));
    Reader reader;
    reader.addCodes("camera", {parts[2], "https://example.org", parts[0], parts[2]});
    EXPECT_TRUE(reader.take().empty());
    EXPECT_EQ(reader.parts().unfinished().at(0).have, 2);
    EXPECT_EQ(wordsFor(reader.finish()), Words{"It is incomplete: it comes as 5 codes. Still missing: 2, 4, 5."});
}

TEST(Parts, thatDoNotAddUpAreDamagedAndCanBeReadAgain) {
    const Bytes envelope = Dice(6).bytes(800);
    const QByteArrayList parts = partsOf(envelope);
    TextContent changed = *readSpelt(parts[0].mid(6).toStdString())->result;
    changed.bytes.back() ^= 1;
    EXPECT_EQ(readFiles({spell(changed).toLatin1(), parts[1], parts[0], parts[1]}),
              (Words{said(Cause::Damaged), toHex(envelope)}));
}

TEST(Parts, withImpossibleNumbersAreDamaged) {
    for (const auto& [number, total] : {std::pair<std::uint8_t, std::uint8_t>{0, 2}, {3, 2}, {1, 49}}) {
        EXPECT_EQ(readFile(spell({Form::Part, {1, 2, 3, 4, 5, 6, 7, 8, number, total, 9}}).toLatin1()),
                  Words{said(Cause::Damaged)});
    }
}

TEST(Codes, areReadBackFromEveryPictureWeWrite) {
    const qsizetype fillsOneCode = 100 + 750 - std::ssize(parcelWithNote(100).bytes);
    for (const qsizetype note : {fillsOneCode, fillsOneCode + 1, maxNoteLength}) {
        const Parcel parcel = parcelWithNote(note);
        for (const ParcelFormat format : {ParcelFormat::Png, ParcelFormat::Svg, ParcelFormat::Pdf}) {
            EXPECT_EQ(readFile(must(render(parcel, format))), Words{toHex(parcel.bytes)})
                << note << ' ' << static_cast<int>(format);
        }
        QBuffer jpeg;
        ASSERT_TRUE(QImage::fromData(must(render(parcel, ParcelFormat::Png))).save(&jpeg, "jpeg", 50));
        EXPECT_EQ(readFile(jpeg.data()), Words{toHex(parcel.bytes)}) << note;
    }
}

TEST(Codes, ofTheLongestEnvelopeAreReadFromOnePicture) {
    const Parcel parcel{.bytes = Dice(7).bytes(21120)};
    EXPECT_EQ(readFile(must(render(parcel, ParcelFormat::Png))), Words{toHex(parcel.bytes)});
}

TEST(Codes, inACutPictureAreSaidToBeDamagedOrIncomplete) {
    const QByteArray png = must(render(parcelWithNote(0), ParcelFormat::Png));
    EXPECT_EQ(readFile(png.left(png.size() / 2)), Words{said(Cause::PictureDamaged)});
}

} // namespace
} // namespace stile::test
