#include "files.h"
#include "picture/qr_code.h"
#include "picture_kit/samples.h"
#include "support/memory_cap.h"

#include <QPainter>
#include <QtEndian>

#include <gtest/gtest.h>

namespace stile::picture::samples {
namespace {

/// A small picture whose header claims 10,001 by 10,001 pixels.
QByteArray oversized(const QByteArray& format) {
    constexpr quint16 side = 10'001;
    if (format == "png") { // A real one, since it compresses well.
        QImage image(side, side, QImage::Format_Mono);
        image.fill(0);
        return encoded(image, "png");
    }
    if (format == "svg") {
        return svgImage("data:image/jpeg;base64," + oversized("jpeg").toBase64());
    }
    if (format == "pdf") {
        QByteArray file = pdf(1, [](QPainter& painter, int) { painter.drawImage(0, 0, canvas({77, 77}, Qt::red)); });
        return file.replace("/Width 77", "/Width 10001").replace("/Height 77", "/Height 10001");
    }
    QByteArray file = codeFile(text(1, 20), format);
    const auto little = [&](qsizetype at, qsizetype gap, quint16 value) {
        qToLittleEndian(value, file.data() + at);
        qToLittleEndian(value, file.data() + at + gap);
    };
    if (format == "jpeg") {
        little(file.indexOf("\xff\xc0") + 5, 2, qbswap(side));
    } else if (format == "heic") {
        little(file.indexOf("ispe") + 10, 4, qbswap(side));
    } else if (format == "gif") {
        little(6, 2, side);
    } else if (format == "bmp") {
        little(18, 4, side);
    } else if (format == "tiff") {
        little(qFromLittleEndian<quint32>(file.constData() + 4) + 10, 12, side);
    } else if (file.mid(12, 4) == "VP8X") {
        little(24, 3, side - 1);
    } else {
        little(26, 2, side);
    }
    return file;
}

class OversizedDeathTest : public testing::TestWithParam<const char*> {};

INSTANTIATE_TEST_SUITE_P(Limits, OversizedDeathTest,
                         testing::Values("png", "jpeg", "webp", "gif", "bmp", "tiff", "heic", "svg", "pdf"),
                         [](const auto& format) { return std::string(format.param); });

TEST_P(OversizedDeathTest, isRefusedWithoutRoomForItsPixels) {
    const QByteArray file = oversized(GetParam());
    test::expectUnderMemoryCap(10, [&] { return faultOf(file) == ScanFault::TooManyPixels; });
}

TEST(LimitsDeathTest, drawsHugePagesAtABoundedSize) {
    const QByteArray drawing = codeFile(text(1), "svg").replace(R"("936")", R"("9000000")");
    ASSERT_TRUE(drawing.contains("9000000"));
    const auto draw = [](QPainter& painter, int) { QrCode::of(text(1)).value().paint(painter, {0, 0, 7000, 7000}); };
    const QByteArray document = pdf(1, draw, {14'400, 14'400});
    const auto readsBoth = [&] { return codesIn(drawing) + codesIn(document) == QStringList{text(1), text(1)}; };
    test::expectUnderMemoryCap(400, readsBoth);
}

TEST(Limits, readsAColourPictureOfExactlyTheLimit) {
    QImage image = canvas({10'000, 10'000});
    QPainter(&image).drawImage(9000, 9000, code(text(1)));
    const QByteArray file = encoded(std::exchange(image, {}), "jpeg");
    EXPECT_EQ(codesIn(file), QStringList{text(1)});
}

} // namespace
} // namespace stile::picture::samples
