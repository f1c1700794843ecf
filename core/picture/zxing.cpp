#include "picture/zxing.h"

#include <ZXing/ReadBarcode.h>

#include <exception>

namespace stile::picture {
namespace {

QStringList read(const QImage& grey, ZXing::DecodeHints hints) {
    hints.setFormats(ZXing::BarcodeFormat::QRCode).setTryRotate(false);
    QStringList texts;
    try {
        const ZXing::ImageView view(grey.constBits(), grey.width(), grey.height(), ZXing::ImageFormat::Lum,
                                    static_cast<int>(grey.bytesPerLine()));
        for (const ZXing::Result& result : ZXing::ReadBarcodes(view, hints)) {
            if (result.isValid()) {
                texts += QString::fromStdString(result.text());
            }
        }
    } catch (const std::exception&) {
        return {}; // It throws on some patterns that only resemble a code.
    }
    return texts;
}

} // namespace

QStringList decodeClean(const QImage& grey) {
    return read(grey, ZXing::DecodeHints().setIsPure(true).setTryDownscale(false).setMaxNumberOfSymbols(1).setBinarizer(
                          ZXing::Binarizer::FixedThreshold));
}

QStringList searchWithZxing(const QImage& grey) {
    return read(grey, {});
}

} // namespace stile::picture
