// The fuzzers are about text and bytes, so they are built without the picture reader and the key store.

#include "keys/sealed.h"
#include "picture/scan.h"

namespace stile {

std::optional<SealedKind> sealedKindOf(QByteArrayView /*head*/) {
    return std::nullopt;
}

bool picture::looksLikePicture(QByteArrayView /*head*/) {
    return false;
}

willow::Result<picture::Scan, picture::ScanFault> picture::scanFile(const QByteArray& /*file*/,
                                                                    const std::stop_token& /*stop*/) {
    return ScanFault::Damaged;
}

} // namespace stile
