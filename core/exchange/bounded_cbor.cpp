#include "exchange/bounded_cbor.h"

#include <QCborStreamReader>

namespace stile {

Outcome<> checkCborBounds(const QByteArray& bytes) {
    constexpr int deepest = 16;
    constexpr int mostItems = 1 << 19;
    QCborStreamReader in(bytes);
    int items = 0;
    do {
        if (++items > mostItems || in.containerDepth() > deepest) {
            return Cause::Damaged;
        }
        if (in.containerDepth() > 0 && !in.hasNext()) {
            in.leaveContainer();
        } else if (in.isContainer()) {
            in.enterContainer();
        } else if (in.isTag() || ((in.isString() || in.isByteArray()) && !in.isLengthKnown())) {
            return Cause::Damaged; // Qt interprets some tags as it parses.
        } else if ((in.isString() || in.isByteArray()) && in.length() > viewOf(bytes).size()) {
            return Cause::Incomplete;
        } else {
            in.next();
        }
    } while (in.lastError() == QCborError::NoError && in.containerDepth() > 0);
    if (in.containerDepth() > 0 || in.currentOffset() != bytes.size()) {
        return in.lastError() == QCborError::EndOfFile ? Cause::Incomplete : Cause::Damaged;
    }
    return {};
}

Outcome<QCborValue> parseCbor(const QByteArray& bytes) {
    STILE_CHECK(checkCborBounds(bytes));
    QCborParserError error;
    QCborValue value = QCborValue::fromCbor(bytes, &error);
    if (error.error != QCborError::NoError) {
        return error.error == QCborError::EndOfFile ? Cause::Incomplete : Cause::Damaged;
    }
    return value;
}

} // namespace stile
