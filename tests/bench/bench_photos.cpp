// bench_photos [SEED [COUNT]]: how many simulated photos Stile reads, beside plain zxing-cpp and plain zbar.
// Fails if Stile reads one wrongly, or under 99% of those with three or more pixels a module. Lists misses on stderr.

#include "picture/scan.h"
#include "picture_kit/camera.h"
#include "picture_kit/samples.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QRandomGenerator>

#include <zbar.h> // First, since zxing makes a macro of one of its names.

#include <ZXing/ReadBarcode.h>

#include <array>
#include <cstdio>
#include <numeric>

using namespace stile::picture;

namespace {

QStringList plainZxing(const QImage& grey) {
    const ZXing::Result result = ZXing::ReadBarcode(
        {grey.constBits(), grey.width(), grey.height(), ZXing::ImageFormat::Lum, static_cast<int>(grey.bytesPerLine())},
        ZXing::DecodeHints().setFormats(ZXing::BarcodeFormat::QRCode));
    return result.isValid() ? QStringList{QString::fromStdString(result.text())} : QStringList{};
}

QStringList plainZbar(const QImage& grey) {
    const QImage packed = grey.copy(0, 0, grey.width() / 4 * 4, grey.height()); // zbar knows no padding after rows.
    zbar::ImageScanner scanner;
    scanner.set_config(zbar::ZBAR_NONE, zbar::ZBAR_CFG_ENABLE, 0);
    scanner.set_config(zbar::ZBAR_QRCODE, zbar::ZBAR_CFG_ENABLE, 1);
    zbar::Image image(packed.width(), packed.height(), "Y800", packed.constBits(), packed.sizeInBytes());
    scanner.scan(image);
    QStringList texts;
    for (auto symbol = image.symbol_begin(); symbol != image.symbol_end(); ++symbol) {
        texts += QString::fromStdString(symbol->get_data());
    }
    return texts;
}

constexpr int firstBand = 2;
constexpr int endBand = 8;
using Bands = std::array<int, endBand>;

struct Reader {
    const char* name;
    QStringList (*read)(const QImage&);
    Bands right{};
    int wrong = 0;
    qint64 nanoseconds = 0;
};

int sumOf(const Bands& bands, int from, int to) {
    return std::accumulate(bands.begin() + from, bands.begin() + to, 0);
}

void printRow(const std::array<Reader, 4>& readers, const Bands& photos, int from, int to) {
    std::printf("\n%d to %d    %6d", from, to, sumOf(photos, from, to));
    for (const Reader& reader : readers) {
        const int right = sumOf(reader.right, from, to);
        std::printf(" %5d %5.1f%%", right, 100.0 * right / std::max(1, sumOf(photos, from, to)));
    }
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication app(argc, argv);
    const quint32 seed = QCoreApplication::arguments().value(1, "2").toUInt();
    const int count = std::max(1, QCoreApplication::arguments().value(2, "600").toInt());
    std::array<Reader, 4> readers{{{"Thorough", [](const QImage& grey) { return scanImage(grey); }},
                                   {"Frame", [](const QImage& grey) { return scanImage(grey, Effort::Frame); }},
                                   {"zxing-cpp", plainZxing},
                                   {"zbar", plainZbar}}};
    QRandomGenerator random(seed);
    Bands photos{};
    for (int i = 0; i < count; ++i) {
        const int band = firstBand + i / 2 % (endBand - firstBand);
        const QString text = samples::text(random.generate(), i % 2 == 0 ? samples::partLength : samples::wholeLength);
        const double pixelsPerModule = band + random.generateDouble();
        const samples::Photo photo = samples::photograph(text, pixelsPerModule, random.generate());
        const QImage grey = QImage::fromData(photo.jpeg).convertedTo(QImage::Format_Grayscale8);
        ++photos[band];
        for (Reader& reader : readers) {
            QElapsedTimer timer;
            timer.start();
            const QStringList texts = reader.read(grey);
            reader.nanoseconds += timer.nsecsElapsed();
            reader.right[band] += texts.contains(text) ? 1 : 0;
            reader.wrong += texts.size() > texts.count(text) ? 1 : 0;
            if (&reader == readers.data() && !texts.contains(text)) {
                std::fprintf(stderr, "missed %d: %s\n", i, qPrintable(photo.settings));
            }
        }
    }

    std::printf("px/module photos");
    for (const Reader& reader : readers) {
        std::printf(" %12s", reader.name);
    }
    for (int band = firstBand; band < endBand; ++band) {
        printRow(readers, photos, band, band + 1);
    }
    printRow(readers, photos, 3, endBand);
    std::printf("\nread wrongly    ");
    for (const Reader& reader : readers) {
        std::printf(" %12d", reader.wrong);
    }
    std::printf("\nms a photo      ");
    for (const Reader& reader : readers) {
        std::printf(" %12.1f", static_cast<double>(reader.nanoseconds) / 1e6 / count);
    }
    std::printf("\n");
    const Reader& ours = readers.front();
    return ours.wrong == 0 && 100 * sumOf(ours.right, 3, endBand) >= 99 * sumOf(photos, 3, endBand) ? 0 : 1;
}
