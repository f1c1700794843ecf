#include "files.h"
#include "picture/plain_search.h"
#include "picture_kit/camera.h"
#include "picture_kit/samples.h"

#include <QPainter>
#include <QRandomGenerator>

#include <gtest/gtest.h>

namespace stile::picture::samples {
namespace {

QImage recoloured(const QImage& image, QRgb dark, QRgb light) {
    QImage mono = image.convertToFormat(QImage::Format_Mono, QList{qRgb(0, 0, 0), qRgb(255, 255, 255)});
    mono.setColorTable({dark, light});
    return mono.convertToFormat(QImage::Format_ARGB32);
}

QImage inverted(QImage image) {
    image.invertPixels();
    return image;
}

QImage pasted(QImage ground, const QImage& image, QPoint at) {
    QPainter(&ground).drawImage(at, image);
    return ground;
}

QImage smoothly(const QImage& image, const QTransform& transform) {
    return image.transformed(transform, Qt::SmoothTransformation);
}

QImage screenshot() {
    QImage image = canvas({3840, 2160}, QColor(40, 44, 52));
    QPainter painter(&image);
    painter.setPen(Qt::lightGray);
    for (int y = 20; y < image.height(); y += 24) {
        painter.drawText(10, y, text(y, 400).toLower());
    }
    return image;
}

TEST(ScanImage, readsEveryFormOfACode) {
    for (const QString& original : {text(1, partLength), text(2, wholeLength)}) {
        const QImage clean = code(original);
        const std::vector<std::pair<const char*, QImage>> forms{
            {"clean", clean},
            {"one pixel a module", code(original, 1)},
            {"two pixels a module", code(original, 2)},
            {"twenty pixels a module", code(original, 20)},
            {"shrunk unevenly", smoothly(clean, QTransform::fromScale(0.57, 0.57))},
            {"inverted", inverted(clean)},
            {"dark on clear", recoloured(clean, qRgb(0, 0, 0), qRgba(0, 0, 0, 0))},
            {"light on clear", recoloured(clean, qRgb(255, 255, 255), qRgba(255, 255, 255, 0))},
            {"mirrored", clean.mirrored(true, false)},
            {"mirrored, inverted and turned", smoothly(inverted(clean).mirrored(), QTransform().rotate(31))},
            {"faded", recoloured(clean, qRgb(215, 215, 215), qRgb(235, 235, 235))},
            {"dim", recoloured(clean, qRgb(5, 5, 5), qRgb(25, 25, 25))},
            {"coloured", recoloured(clean, qRgb(20, 90, 200), qRgb(250, 230, 120))},
            {"wide", smoothly(clean, QTransform::fromScale(2, 1))},
            {"tall", smoothly(clean, QTransform::fromScale(0.75, 1.5))},
            {"stretched, then turned", smoothly(clean, QTransform().rotate(40).scale(1.5, 1))},
            {"without a margin", clean.copy(clean.rect().adjusted(16, 16, -16, -16))},
            {"under a sticker", pasted(clean, canvas({50, 50}, Qt::red), {180, 180})},
            {"timing patterns covered", pasted(pasted(clean, canvas({clean.width() - 104, 4}), {52, 40}),
                                               canvas({4, clean.height() - 104}), {40, 52})},
            {"sixteen bits deep", clean.convertToFormat(QImage::Format_RGBA64)},
            {"small in a screenshot", pasted(screenshot(), code(original, 2), {2901, 1333})},
        };
        for (const auto& [name, image] : forms) {
            EXPECT_EQ(scanImage(image), QStringList{original}) << name << ", " << original.size();
        }
    }
}

TEST(ScanImage, readsAtAnyAngle) {
    const QImage clean = code(text(3), 3);
    for (int degrees = 0; degrees < 360; degrees += 9) {
        EXPECT_EQ(scanImage(smoothly(clean, QTransform().rotate(degrees))), QStringList{text(3)}) << degrees;
    }
}

TEST(ScanImage, readsCameraFrames) {
    for (quint32 seed = 0; seed < 6; ++seed) {
        const QImage frame = QImage::fromData(photograph(text(seed), 3.5, seed, {800, 600}).jpeg);
        EXPECT_EQ(scanImage(frame, Effort::Frame), QStringList{text(seed)}) << seed;
    }
}

TEST(ScanImage, readsATwelveMegapixelPhoto) {
    EXPECT_EQ(codesIn(photograph(text(4), 9, 4, {4000, 3000}).jpeg), QStringList{text(4)});
}

TEST(ScanImage, readsEveryCodeOnASheet) {
    struct Sheet {
        int columns;
        int rows;
        double degrees;
        bool mixed;
    };
    for (const Sheet sheet : {Sheet{2, 1, 0, true},
                              {2, 2, 0, false},
                              {2, 3, 0, false},
                              {3, 3, 0, false},
                              {3, 4, 0, false},
                              {3, 4, 7, false},
                              {3, 4, 0, true}}) {
        QImage page = canvas({1654, 2339}); // A4 at 200 dots an inch.
        QPainter painter(&page);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        const int side = 1560 / sheet.columns;
        QStringList expected;
        for (int i = 0; i < sheet.columns * sheet.rows; ++i) {
            expected += text(i);
            const QImage image = sheet.mixed && i % 2 == 1 ? inverted(code(text(i))) : code(text(i));
            painter.drawImage(QRect(i % sheet.columns * side, i / sheet.columns * side, side, side), image);
        }
        painter.end();
        QStringList found = scanImage(smoothly(page, QTransform().rotate(sheet.degrees)));
        found.sort();
        expected.sort();
        EXPECT_EQ(found, expected) << expected.size() << " codes at " << sheet.degrees << ", mixed " << sheet.mixed;
    }
}

TEST(ScanImage, readsASmallCodeBesideALargeOneAndReportsCopiesOnce) {
    QImage image = pasted(canvas({1800, 1450}), code(text(1), 12), {});
    image = pasted(pasted(image, code(text(2), 2), {1500, 0}), code(text(2), 2), {1500, 700});
    const QStringList found = scanImage(image);
    EXPECT_EQ(found.size(), 2);
    EXPECT_TRUE(found.contains(text(1)) && found.contains(text(2)));
}

TEST(ScanImage, findsNothingWhereThereIsNoCode) {
    QImage noise(2000, 1500, QImage::Format_Grayscale8);
    QRandomGenerator(5).fillRange(reinterpret_cast<quint32*>(noise.bits()), noise.sizeInBytes() / 4);
    QImage finders = canvas({1500, 1500});
    QPainter(&finders).drawTiledPixmap(finders.rect(), QPixmap::fromImage(code(text(1), 3).copy(0, 0, 36, 36)));
    QImage crammed = canvas({1500, 1500});
    QPainter(&crammed).drawTiledPixmap(crammed.rect(), QPixmap::fromImage(code(text(1), 3).copy(12, 12, 21, 21)));
    const std::vector<std::pair<const char*, QImage>> images{
        {"null", {}},
        {"one pixel", canvas({1, 1})},
        {"one row", canvas({5000, 1})},
        {"blank", canvas({800, 600})},
        {"text", screenshot()},
        {"noise", noise},
        {"coarse noise",
         noise.copy(0, 0, 600, 450).convertedTo(QImage::Format_Mono, Qt::ThresholdDither).scaled(1800, 1350)},
        {"finders without gaps", crammed},
        {"finders alone", finders},
        {"half a code", pasted(code(text(1)), canvas({400, 400}), {100, 100})},
    };
    for (const auto& [name, image] : images) {
        EXPECT_EQ(scanImage(image), QStringList()) << name;
    }
}

TEST(ScanImage, readsWhateverZxingReadsByItself) {
    int readByZxing = 0;
    QRandomGenerator random(7);
    for (quint32 seed = 0; seed < 30; ++seed) {
        const auto slant = QTransform().rotate(random.bounded(360)).shear(random.bounded(0.7), 0);
        const QImage skewed = smoothly(code(text(seed, 20), 3 + random.bounded(20)), slant);
        const QImage image = pasted(canvas(skewed.size()), skewed, {});
        for (const QString& read : searchWithZxing(image, {})) {
            ++readByZxing;
            EXPECT_EQ(read, text(seed, 20));
            EXPECT_EQ(scanImage(image), QStringList{read}) << seed;
        }
    }
    EXPECT_GT(readByZxing, 10);
}

TEST(ScanImage, readsACodeThatOnlyZxingFinds) {
    // A Micro QR code, one row a number. It has one finder pattern, and Stile's own search needs three.
    constexpr std::array rows{0x1fd5, 0x1050, 0x175d, 0x1743, 0x174e, 0x1051, 0x1fc5,
                              0x000b, 0x1cf0, 0x0f2c, 0x1c0e, 0x0915, 0x1fd3};
    constexpr int side = rows.size();
    QImage image = canvas({side + 8, side + 8});
    for (int at = 0; at < side * side; ++at) {
        const bool dark = (rows.at(at / side) >> (side - 1 - at % side) & 1) != 0;
        image.setPixelColor(4 + at % side, 4 + at / side, dark ? Qt::black : Qt::white);
    }
    EXPECT_EQ(scanImage(image.scaled(image.size() * 8)), QStringList{"12345"});
}

TEST(ScanImage, tellsAnUnreadableCodeFromNone) {
    const auto shows = [](const QImage& image) { return examineImage(image, Effort::Thorough, {}).showsCode; };
    EXPECT_FALSE(shows(screenshot()));
    EXPECT_FALSE(shows(canvas({800, 600})));
    EXPECT_TRUE(shows(code(text(1)).copy(0, 0, 200, 200)));
    for (const double pixelsPerModule : {1.2, 0.9, 0.7, 0.5}) {
        const QImage small =
            smoothly(code(text(1), 8), QTransform::fromScale(pixelsPerModule / 8, pixelsPerModule / 8));
        const QImage blurred = small.scaledToWidth(700, Qt::SmoothTransformation);
        EXPECT_TRUE(shows(blurred)) << pixelsPerModule;
        EXPECT_TRUE(shows(pasted(canvas({1400, 1100}), smoothly(blurred, QTransform().rotate(25)), {90, 50})))
            << pixelsPerModule;
    }
}

TEST(ScanImage, looksNoFurtherOnceStopped) {
    std::stop_source source;
    source.request_stop();
    EXPECT_EQ(scanImage(code(text(1)), Effort::Thorough, source.get_token()), QStringList());
}

} // namespace
} // namespace stile::picture::samples
