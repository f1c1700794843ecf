#include "picture/qr_code.h"

#include "files.h"
#include "picture_kit/samples.h"
#include "support/disk.h"
#include "support/program.h"

#include <QPainter>
#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace stile::picture::samples {
namespace {

TEST(QrCode, capsTheDensityAtVersion24) {
    EXPECT_EQ(QrCode::of(text(1, 1326)).value().modules(), 113 + 8);
    EXPECT_FALSE(QrCode::of(text(1, 1327)));
    EXPECT_FALSE(QrCode::of(text(1, 10'000)));
    EXPECT_FALSE(QrCode::of({}));
}

TEST(QrCode, isOpaqueBlackOnWhiteWithAFourModuleMargin) {
    const QrCode qr = QrCode::of(text(1, 20)).value();
    const QImage image = qr.toImage(3);
    ASSERT_EQ(image.size(), QSize(qr.modules(), qr.modules()) * 3);
    QRect dark;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (image.pixel(x, y) != qRgb(255, 255, 255)) {
                ASSERT_EQ(image.pixel(x, y), qRgb(0, 0, 0));
                dark |= QRect(x, y, 1, 1);
            }
        }
    }
    EXPECT_EQ(dark, image.rect().adjusted(12, 12, -12, -12));
}

TEST(QrCode, isReadByZbarimg) {
    const QTemporaryDir folder;
    for (const int length : {10, partLength, wholeLength, 1326}) {
        test::putFile(folder.filePath("code.png"), QrCode::of(text(1, length)).value().toPng());
        EXPECT_EQ(QString(test::printedBy("zbarimg", {"--nodbus", "-q", "--raw", "-Sdisable", "-Sqrcode.enable",
                                                      folder.filePath("code.png")})),
                  text(1, length) + '\n');
    }
}

TEST(QrCode, paintsASmoothedSquareWithoutSeams) {
    const QrCode qr = QrCode::of(text(1)).value();
    const int side = qr.modules() * 4;
    QImage image = canvas({side + 40, side}, Qt::red);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    qr.paint(painter, image.rect());
    EXPECT_EQ(image.copy(20, 0, side, side), qr.toImage(4));

    // Half a pixel down, the rows of the first finder's dark middle meet inside pixels.
    qr.paint(painter, QRectF(0, 0.5, side, side));
    for (int y = 25; y < 36; ++y) {
        EXPECT_EQ(image.pixel(30, y), qRgb(0, 0, 0)) << y;
    }
}

TEST(QrCode, carriesTextOfEveryLengthAndScript) {
    QStringList texts{"https://example.org/a?b=c", "Grüße, 世界"};
    for (int length = 7; length <= 1326; length += 13 + length / 25) {
        texts += text(length, length);
    }
    for (const QString& original : texts) {
        EXPECT_EQ(scanImage(code(original, 3), Effort::Frame), QStringList{original}) << original.size();
    }
}

} // namespace
} // namespace stile::picture::samples
