#include "picture/decode.h"

#include <QTransform>

#include <ZXing/ReadBarcode.h>

#include <exception>

namespace stile::picture {
namespace {

std::optional<QString> decodeUpright(const QImage& grey) {
    ZXing::DecodeHints hints;
    hints.setFormats(ZXing::BarcodeFormat::QRCode).setIsPure(true).setBinarizer(ZXing::Binarizer::FixedThreshold);
    hints.setTryRotate(false).setTryDownscale(false);
    const ZXing::ImageView view(grey.constBits(), grey.width(), grey.height(), ZXing::ImageFormat::Lum,
                                static_cast<int>(grey.bytesPerLine()));
    try {
        const ZXing::Result result = ZXing::ReadBarcode(view, hints);
        return result.isValid() ? std::optional(QString::fromStdString(result.text())) : std::nullopt;
    } catch (const std::exception&) {
        return std::nullopt; // Content that it cannot make sense of.
    }
}

} // namespace

std::optional<QString> decodeClean(const QImage& grey) {
    if (auto text = decodeUpright(grey)) {
        return text;
    }
    // zxing does not notice by itself that a dense code is mirrored.
    return decodeUpright(grey.transformed(QTransform().rotate(90)).mirrored(true, false));
}

} // namespace stile::picture
