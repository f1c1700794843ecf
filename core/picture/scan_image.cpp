#include "picture/scan.h"

#include "picture/zxing.h"

namespace stile::picture {

QStringList scanImage(const QImage& image, Effort, const std::stop_token&) {
    if (image.isNull()) {
        return {};
    }
    QStringList texts = searchWithZxing(image.convertToFormat(QImage::Format_Grayscale8));
    texts.removeDuplicates();
    return texts;
}

} // namespace stile::picture
