#include "cacao/forms.h"

#include "cacao/bases.h"

#include <QCborMap>
#include <QJsonDocument>

namespace stile::cacao {
namespace {

bool looksLikeBlock(const QByteArray& bytes) {
    const bool isMap = !bytes.isEmpty() && static_cast<quint8>(bytes[0]) >> 5 == 5;
    return isMap && (bytes.mid(1, 5) == "\x61h\xa1\x61t" || (bytes.contains("\x63iss") && bytes.contains("did:")));
}

bool isBinaryForm(const QByteArray& bytes) {
    return looksLikeCar(bytes) || looksLikeBlock(bytes);
}

/// Nothing here signs or shows what it decodes, so a cut text may give the bytes that it has, and be called cut later.
QByteArray leniently(const QByteArray& text) {
    const auto isBase64 = [](char c) {
        return std::isalnum(static_cast<quint8>(c)) != 0 || QByteArrayView("-_+/=").contains(c);
    };
    if (!std::ranges::all_of(text, isBase64)) {
        return {};
    }
    if (const auto bytes = fromHexDigits(text.left(text.size() / 2 * 2))) {
        return text.size() % 2 == 0 ? *bytes : bytes->chopped(std::min<qsizetype>(bytes->size(), 1));
    }
    if (const auto bytes = text.startsWith('B') ? fromLowerBase32(text.mid(1).toLower()) : std::nullopt) {
        return *bytes;
    }
    const QByteArray plain = QByteArray(text).replace('+', '-').replace('/', '_');
    return QByteArray::fromBase64(plain.mid(plain.startsWith('u') || plain.startsWith('m') ? 1 : 0),
                                  QByteArray::Base64UrlEncoding);
}

QJsonObject jsonOf(const Cacao& cacao) {
    const QCborValue whole = QCborValue::fromCbor(cacao.block());
    QJsonObject object = whole.toMap().toJsonObject();
    if (const QCborValue signature = whole["s"]["s"]; signature.isByteArray()) {
        object["s"] = QJsonObject{{"t", whole["s"]["t"].toString()}, {"s", jsonBytes(signature.toByteArray())}};
    }
    return object;
}

} // namespace

QByteArray unwrapped(const QByteArray& file) {
    if (isBinaryForm(file)) {
        return file;
    }
    QByteArray text = file.trimmed();
    if (text.startsWith('{')) {
        return text;
    }
    text.removeIf([](char c) { return QByteArrayView(" \t\r\n\"'`").contains(c); });
    const QByteArray bytes = leniently(text);
    return isBinaryForm(bytes) || bytes.startsWith("{\"") ? bytes : QByteArray();
}

Content contentOf(const QByteArray& file) {
    const QByteArray bytes = unwrapped(file);
    if (bytes.startsWith('{') && !isBinaryForm(bytes)) {
        if (bytes.contains("\"signatures\"") && bytes.contains("\"protected\"")) {
            return Content::Commit;
        }
        const bool meant = bytes.contains("\"sessionKeySeed\"") || bytes.contains("\"eip4361\"") ||
                           bytes.contains("\"caip122\"") || (bytes.contains("\"p\"") && bytes.contains("\"iss\""));
        return meant ? Content::Cacao : Content::Other;
    }
    if (const auto car = looksLikeCar(bytes) ? decodeCar(bytes) : Cause::Foreign; car && car->root.is(Codec::DagJose)) {
        return Content::Commit;
    }
    return bytes.isEmpty() ? Content::Other : Content::Cacao;
}

Outcome<QJsonObject> parseJson(const QByteArray& text) {
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (!document.isObject() && text.count('{') > text.count('}')) {
        return Cause::Incomplete;
    }
    if (!document.isObject()) {
        const QString line = QString::number(text.left(error.offset).count('\n') + 1);
        return Problem(Cause::BadJson, {line});
    }
    return document.object();
}

Outcome<HeldCacao> readCacao(const QByteArray& file) {
    const QByteArray bytes = unwrapped(file);
    if (looksLikeCar(bytes)) {
        STILE_TRY(const Car car, decodeCar(bytes));
        const QByteArray block = car.find(car.root);
        if (Cid::of(block) != car.root) {
            return block.isEmpty() ? Cause::Incomplete : Cause::Damaged;
        }
        return HeldCacao{block};
    }
    if (looksLikeBlock(bytes)) {
        return HeldCacao{bytes};
    }
    if (bytes.isEmpty()) {
        return Problem(Cause::BadCacao, {Tr::tr("it holds some other kind of data")});
    }
    STILE_TRY(const QJsonObject object, parseJson(bytes));
    if (!object.contains("sessionKeySeed")) {
        return HeldCacao{encodeBlock(object)};
    }
    const QByteArray seed = fromBase64(object["sessionKeySeed"].toString().toLatin1()).value_or(QByteArray());
    return HeldCacao{encodeBlock(object["cacao"]), true, SecretKey::fromSeed(viewOf(seed))};
}

bool holdsSession(const QByteArray& text) {
    const QByteArray member = R"("sessionKeySeed")";
    return text.contains(member) || unwrapped(text).contains(member) ||
           text.contains(toBase64Url('{' + member.chopped(2)));
}

QByteArray carOf(const Cacao& cacao) {
    const Cid cid = cacao.claim().cid();
    return encodeCar({cid, {{cid, cacao.block()}}});
}

QString carText(const Cacao& cacao) {
    return QString::fromLatin1('u' + toBase64Url(carOf(cacao)));
}

QString compactCarText(const Cacao& cacao) {
    return 'B' + toLowerBase32(carOf(cacao)).toUpper();
}

QByteArray jsonText(const Cacao& cacao) {
    return QJsonDocument(jsonOf(cacao)).toJson();
}

QByteArray sessionText(const Cacao& cacao, const SecretKey& appSecret) {
    // In the library's order, by which a session is recognised inside other text.
    return toBase64Url(R"({"sessionKeySeed":")" + byteArray(appSecret.seed()).toBase64() + R"(","cacao":)" +
                       QJsonDocument(jsonOf(cacao)).toJson(QJsonDocument::Compact) + '}');
}

} // namespace stile::cacao
