// Chance never draws a code, so an input is a list of changes to a sound picture, in one of several formats.

#include "fuzz/require.h"
#include "picture/bytes.h"
#include "picture/pdf_links.h"
#include "picture/qr_code.h"
#include "picture/raster.h"

#include <QBuffer>
#include <QPainter>

using namespace stile::picture;
using stile::test::require;

namespace {

constexpr int side = 87;

QImage soundPicture() {
    QImage image(side, side, QImage::Format_RGB32);
    QPainter painter(&image);
    QrCode::of("STILE:1").value().paint(painter, image.rect());
    painter.end();
    return image.convertedTo(QImage::Format_Grayscale8);
}

/// A PGM file has no framing to break, so changes to it reach the search for codes.
QByteArrayList soundFiles() {
    QByteArrayList files;
    for (const char* format : {"pgm", "png", "jpeg", "bmp", "webp", "tiff"}) {
        QBuffer file;
        require(soundPicture().save(&file, format), "Qt's image plugins are installed");
        files += file.data();
    }
    return files;
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QByteArrayList files = soundFiles();
    const QByteArray input(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    std::ignore = looksLikePicture(input);
    std::ignore = checkRaster(input);
    std::ignore = linkTargetsOfPdf(input);

    const qsizetype chosen = bigAt<quint8>(input, 0) % files.size();
    QByteArray file = files.at(chosen);
    for (qsizetype at = 1; at + 3 <= input.size(); at += 3) {
        file[bigAt<quint16>(input, at) % file.size()] = input[at + 2];
    }
    QImage image;
    if (chosen == 0) {
        const auto* pixels = reinterpret_cast<const uchar*>(file.constEnd() - side * side);
        image = QImage(pixels, side, side, side, QImage::Format_Grayscale8).copy();
    } else if (const auto pixels = checkRaster(file); pixels && *pixels <= 4 * side * side) {
        const auto loaded = loadRaster(file);
        image = loaded ? *loaded : QImage();
    }
    const Scan scan = examineImage(image, Effort::Frame, {});
    require(scan.codes.isEmpty() || scan.showsCode, "a code that was read also shows");
    require(input.size() > 3 || scan.codes == QStringList{"STILE:1"}, "the unchanged picture is read");
    return 0;
}
