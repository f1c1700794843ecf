#include "words/sneakerweb.h"

#include "words/base32.h"

namespace stile {

const NamespaceId& sneakerwebSpace() {
    static const NamespaceId id =
        *NamespaceId::parse("9fc4cc86cad94d11025afcf75e0dab24bc3c6c91f0cd92fbe0ca574d469c681e");
    return id;
}

Spelling spellingOf(const NamespaceId& space) {
    return space == sneakerwebSpace() ? Spelling::Sneakerweb : Spelling::Plain;
}

QString domainOf(const UserKey& key) {
    return toLowerBase32(byteArray(key.bytes));
}

QByteArray toSneakerwebName(const QByteArray& name) {
    QByteArray stored;
    for (const char byte : name) {
        const bool plain = QByteArray(1, byte).toPercentEncoding().size() == 1;
        stored += plain ? QByteArray(1, byte) : '%' + QByteArray::number(static_cast<std::uint8_t>(byte), 16);
    }
    return stored;
}

std::optional<QByteArray> fromSneakerwebName(const QByteArray& stored) {
    // An escape of one digit stands for a control character, which would be shown as an escape anyway.
    const QByteArray name = QByteArray::fromPercentEncoding(stored);
    return name.isValidUtf8() && toSneakerwebName(name) == stored ? std::optional(name) : std::nullopt;
}

} // namespace stile
