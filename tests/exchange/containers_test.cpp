#include "exchange/containers/pieces.h"
#include "exchange/containers/unpack.h"
#include "exchange/parcel.h"
#include "packing.h"
#include "reading.h"
#include "support/memory_cap.h"
#include "support/user.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace stile::test {
namespace {

QByteArray saved(const QImage& image, const char* format = "png") {
    QBuffer file;
    image.save(&file, format);
    return file.data();
}

QByteArray logo(int shade = 0) {
    QImage image(24, 24, QImage::Format_RGB32);
    image.fill(qRgb(shade, 0, 200));
    return saved(image);
}

QImage codeOf(const Bytes& envelope) {
    return QImage::fromData(must(render({.bytes = envelope}, ParcelFormat::Png)));
}

QByteArray pdfSaying(const QString& words) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    QPainter(&writer).drawText(500, 500, words);
    return file.data();
}

bool isRefusedFor(const QByteArray& file, const char* words) {
    const Words answer = readFile(file);
    return answer.size() == 1 && answer[0].find(words) != std::string::npos;
}

TEST(Containers, giveWhatIsInThemAtAnyNesting) {
    Dice dice(1);
    const std::vector<Disguise> all = carriers();
    for (int round = 0; round < 300; ++round) {
        const Sent sent = round % 2 == 0 ? sentLink(dice) : sentEnvelope(dice);
        QByteArray file = sent.text;
        std::string way;
        for (int depth = 0; depth <= round % 3; ++depth) {
            const Disguise& carrier = all.at(dice.upTo(all.size() - 1));
            file = carrier.apply(file);
            way += std::string(carrier.name) + ' ';
        }
        ASSERT_EQ(readFile(file), sent.words) << way;
    }
}

TEST(Containers, giveTheirPicturesAndDrops) {
    const Bytes envelope = Dice(2).bytes(60);
    const QByteArray drop = byteArray(sampleDrop("Content-Type: text/plain\n\nsoup"));
    for (const Disguise& carrier : carriers()) {
        EXPECT_EQ(readFile(carrier.apply(saved(codeOf(envelope)))), Words{willow::toHex(envelope)}) << carrier.name;
        EXPECT_EQ(readFile(carrier.apply(drop)), readFile(drop)) << carrier.name;
        EXPECT_EQ(readFile(carrier.apply(logo())), Words{said(Cause::Foreign)}) << carrier.name;
    }
}

TEST(Containers, giveAttachedDocumentsAndBatches) {
    const Parcel parcel{sampleEnvelope(EnvelopeKind::Invitation), sealedSamples().at(1)};
    const Words whole{willow::toHex(parcel.bytes)};
    EXPECT_EQ(readFile(multipart({base64Part(logo()), base64Part(must(render(parcel, ParcelFormat::Pdf)))})), whole);
    EXPECT_EQ(readFile(multipart({"Content-Type: image/svg+xml\r\n\r\n" + must(render(parcel, ParcelFormat::Svg))})),
              whole);
    const QByteArray raw = byteArray(encode(Dice(3).chain(Mode::Write, 2).capability.chain()));
    EXPECT_EQ(readFile(multipart({base64Part(raw)})), readFile(raw));
    EXPECT_EQ(readFile(multipart({base64Part(raw.toHex())})), readFile(raw));
}

TEST(Containers, givePicturesFromInsideBinaryRecords) {
    const Bytes envelope = Dice(4).bytes(60);
    const QImage code = codeOf(envelope);
    for (const QByteArray& picture : {saved(code), saved(code, "jpeg"), saved(code, "bmp").mid(14)}) {
        EXPECT_EQ(readFile(tnefOf(little(1, 8) + picture + little(2))), Words{willow::toHex(envelope)});
    }
}

TEST(Containers, callNothingIncompleteThatIsWholeElsewhereInThem) {
    const Bytes envelope = Dice(5).bytes(1000);
    const Words whole{willow::toHex(envelope)};
    EXPECT_EQ(readFile(multipart({quotedPart(textOf(envelope).left(200)), base64Part(saved(codeOf(envelope)))})),
              whole);
    EXPECT_EQ(readFile(multipart({quotedPart(textOf(envelope)), base64Part(must(codeTexts(envelope))[0].toLatin1())})),
              whole);
    EXPECT_EQ(readFile(multipart({quotedPart(textOf(envelope)), base64Part(logo().chopped(20))})), whole);
}

TEST(Containers, sayWhatCouldNotBeRead) {
    EXPECT_EQ(readFile(multipart({base64Part(logo().chopped(20))})), Words{said(Cause::PictureDamaged)});
    EXPECT_TRUE(isRefusedFor(docxOf("<w:t>Hello</w:t>").chopped(40), "damaged or locked"));
    EXPECT_TRUE(isRefusedFor(compoundOf(QByteArray(5000, 'a')).left(3000), "damaged or locked"));
}

TEST(Containers, areRefusedPastEachLimit) {
    QByteArray deep = "Hello";
    for (int depth = 0; depth < maxContainerDepth; ++depth) {
        deep = tnefOf(deep);
    }
    EXPECT_EQ(readFile(deep), Words{said(Cause::Foreign)});
    EXPECT_TRUE(isRefusedFor(tnefOf(deep), "16 levels"));
    NamedFiles pictures;
    for (int shade = 0; shade <= maxPicturesInOneFile; ++shade) {
        pictures.emplace_back("a", logo(shade));
    }
    EXPECT_TRUE(isRefusedFor(zipOf(pictures), "200 pictures"));
    EXPECT_TRUE(isRefusedFor(QByteArray("Content-Type: a\n\nb\n").repeated(maxPieces), "parts"));
}

TEST(ContainersDeathTest, inflateNoMoreThanTheyState) {
    const QByteArray zeros(24 << 20, 0);
    const QByteArray honest = zipOf({{"a", zeros}});
    const auto stating = [&](qsizetype size) { return QByteArray(honest).replace(little(zeros.size()), little(size)); };
    expectUnderMemoryCap(16, [&] {
        return isRefusedFor(stating((maxUnpackedMiB << 20) + 1), "128 MiB") && isRefusedFor(stating(100), "damaged");
    });
}

TEST(Pictures, areAskedToBeSharperOnlyWhereACodeShows) {
    EXPECT_TRUE(isRefusedFor(logo(), "no QR code shows"));
    EXPECT_EQ(readFile(pdfSaying("Minutes of the meeting")), Words{said(Cause::Foreign)});
    EXPECT_EQ(readFile(R"(<svg width="90" height="9"><circle r="5"/></svg>)"), Words{said(Cause::Foreign)});
    QImage smudged = codeOf(Dice(6).bytes(200)).convertedTo(QImage::Format_RGB32);
    const int side = smudged.width();
    QPainter(&smudged).fillRect(side / 4, side / 4, side, side, Qt::gray);
    EXPECT_EQ(readFile(saved(smudged)), Words{said(Cause::NoCodeInPicture)});
}

TEST(Pictures, thatAreDocumentsGiveTheTargetsOfTheirLinks) {
    Dice dice(7);
    const Sent link = sentLink(dice);
    EXPECT_EQ(readFile(R"(<svg width="90" height="9"><a href=")" + link.text + R"("/></svg>)"), link.words);
    const QByteArray action = "<</S/URI/URI(" + QByteArray(link.text).replace('#', "\\043") + ")>>";
    for (const QByteArray& object : {action, QByteArray("<</Type/ObjStm>>stream\n" + qCompress(action).mid(4))}) {
        EXPECT_EQ(readFile(pdfSaying("Join") + "99 0 obj" + object + "\nendobj\n"), link.words);
    }
}

} // namespace
} // namespace stile::test
