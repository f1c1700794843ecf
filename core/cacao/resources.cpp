#include "cacao/resources.h"

#include "cacao/bases.h"

#include <QRegularExpression>

namespace stile::cacao {

std::optional<Cid> genesisOf(const QString& stream) {
    constexpr quint64 streamCode = 0xce;
    const QByteArray bytes = fromRadix(stream.mid(1), Radix::Base36).value_or(QByteArray());
    QByteArrayView rest = bytes;
    return stream.startsWith('k') && takeVarint(rest) == streamCode && takeVarint(rest) ? Cid::from(rest)
                                                                                        : std::nullopt;
}

QString streamText(const QByteArray& idBytes) {
    constexpr qsizetype longest = 64;
    return idBytes.isEmpty() || idBytes.size() > longest ? QString() : 'k' + toRadix(idBytes, Radix::Base36);
}

Outcome<QString> Resource::uriFor(const QString& typed) {
    const QString uri = typed.startsWith("ceramic://") ? typed : "ceramic://" + typed;
    const Resource given = parse(uri);
    if (!genesisOf(given.id)) {
        return Problem(Cause::BadStreamId, {typed});
    }
    // The stream's type follows the two bytes of its code.
    constexpr char modelType = 2;
    const bool isModel = fromRadix(given.id.mid(1), Radix::Base36)->at(2) == modelType;
    return isModel && typed == given.id ? "ceramic://*?model=" + typed : uri;
}

Resource Resource::parse(const QString& uri) {
    static const QRegularExpression form(R"(\Aceramic://(?:\*\?model=(\w+)|(\w+)(?:\?payload=(\w+))?)\z)");
    const auto parts = form.match(uri);
    if (!parts.hasMatch()) {
        return {uri == "ceramic://*" ? Kind::Everything : Kind::Other};
    }
    if (!parts.captured(1).isEmpty()) {
        return {Kind::Model, parts.captured(1)};
    }
    return {parts.captured(3).isEmpty() ? Kind::Stream : Kind::OneChange, parts.captured(2), parts.captured(3)};
}

} // namespace stile::cacao
