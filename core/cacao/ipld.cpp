#include "cacao/ipld.h"

#include "cacao/bases.h"

#include <QCborArray>
#include <QCborStreamReader>
#include <QCborStreamWriter>
#include <QCryptographicHash>
#include <QJsonArray>
#include <set>

namespace stile::cacao {
namespace {

constexpr QCborTag linkTag{42};
constexpr qsizetype hashSize = 32;
const QByteArray sha256Mark("\x12\x20");

Problem whyStopped(QCborStreamReader& in) {
    return in.lastError() == QCborError::EndOfFile ? Cause::Incomplete : Cause::Damaged;
}

/// From the block's own bytes: Qt 6.4 makes a value that crashes out of a string that is cut.
Outcome<QByteArray> takeKey(QCborStreamReader& in, const QByteArray& block) {
    if (!in.isString() || !in.isLengthKnown()) {
        return whyStopped(in);
    }
    const quint64 length = in.length();
    if (length > viewOf(block).size() || !in.next()) {
        return length > viewOf(block).size() ? Cause::Incomplete : whyStopped(in);
    }
    return block.left(in.currentOffset()).right(static_cast<qsizetype>(length));
}

/// Walks over one value without building it, since a few bytes can claim much memory or stack.
Outcome<> checkValue(QCborStreamReader& in, const QByteArray& block) {
    constexpr int deepest = 64;
    if (in.isTag() && in.toTag() == linkTag && (!in.next() || !in.isByteArray())) {
        return whyStopped(in);
    }
    const bool sized = in.isContainer() || in.isString() || in.isByteArray();
    if (!in.isValid() || in.isTag() || in.containerDepth() > deepest || (sized && !in.isLengthKnown())) {
        return whyStopped(in);
    }
    if (sized && in.length() > viewOf(block).size()) {
        return Cause::Incomplete;
    }
    if (!in.isContainer()) {
        in.next();
        return {};
    }
    const bool isMap = in.isMap();
    std::set<QByteArray> keys;
    in.enterContainer();
    while (in.lastError() == QCborError::NoError && in.hasNext()) {
        if (isMap) {
            STILE_TRY(const QByteArray key, takeKey(in, block));
            if (!keys.insert(key).second) {
                return Cause::Damaged;
            }
        }
        STILE_CHECK(checkValue(in, block));
    }
    if (in.lastError() != QCborError::NoError) {
        return whyStopped(in);
    }
    in.leaveContainer();
    return {};
}

void writeValue(QCborStreamWriter& out, const QJsonValue& value);

void writeObject(QCborStreamWriter& out, const QJsonObject& object) {
    if (const QJsonValue special = object.size() == 1 ? object["/"] : QJsonValue(); special.isString()) {
        if (const auto cid = Cid::parse(special.toString())) {
            out.append(linkTag);
            out.append('\0' + cid->bytes);
            return;
        }
    } else if (const auto bytes = fromBase64(special["bytes"].toString("!").toLatin1())) {
        out.append(*bytes);
        return;
    }
    std::vector<QByteArray> keys;
    for (const QString& key : object.keys()) {
        keys.push_back(key.toUtf8());
    }
    std::ranges::sort(keys, [](const QByteArray& a, const QByteArray& b) {
        return a.size() != b.size() ? a.size() < b.size() : a < b;
    });
    out.startMap(keys.size());
    for (const QByteArray& key : keys) {
        out.appendTextString(key.constData(), key.size());
        writeValue(out, object[QString::fromUtf8(key)]);
    }
    out.endMap();
}

void writeValue(QCborStreamWriter& out, const QJsonValue& value) {
    if (value.isObject()) {
        writeObject(out, value.toObject());
    } else if (value.isArray()) {
        const QJsonArray items = value.toArray();
        out.startArray(items.size());
        for (const auto item : items) {
            writeValue(out, item);
        }
        out.endArray();
    } else {
        QCborValue::fromJsonValue(value).toCbor(out);
    }
}

Outcome<QByteArrayView> takeSection(QByteArrayView& rest) {
    const auto length = takeVarint(rest);
    if (!length || *length > viewOf(rest).size()) {
        return Cause::Incomplete;
    }
    const auto size = static_cast<qsizetype>(*length);
    return std::exchange(rest, rest.sliced(size)).first(size);
}

} // namespace

Cid Cid::of(const QByteArray& block, Codec codec) {
    QByteArray bytes(1, 1);
    appendVarint(bytes, static_cast<quint64>(codec));
    return {bytes + sha256Mark + QCryptographicHash::hash(block, QCryptographicHash::Sha256)};
}

std::optional<Cid> Cid::take(QByteArrayView& rest) {
    const QByteArrayView whole = rest;
    if (takeVarint(rest) != 1U || !takeVarint(rest) || !rest.startsWith(sha256Mark) ||
        rest.size() < sha256Mark.size() + hashSize) {
        return std::nullopt;
    }
    rest = rest.sliced(sha256Mark.size() + hashSize);
    return Cid{whole.chopped(rest.size()).toByteArray()};
}

std::optional<Cid> Cid::from(QByteArrayView whole) {
    const auto cid = take(whole);
    return whole.isEmpty() ? cid : std::nullopt;
}

std::optional<Cid> Cid::parse(const QString& text) {
    const auto bytes = text.startsWith('b') ? fromLowerBase32(text.mid(1)) : std::nullopt;
    return bytes ? from(*bytes) : std::nullopt;
}

QString Cid::text() const {
    return 'b' + toLowerBase32(bytes);
}

bool Cid::is(Codec codec) const {
    QByteArrayView rest = bytes;
    return takeVarint(rest) && takeVarint(rest) == static_cast<quint64>(codec);
}

Outcome<QCborValue> decodeBlock(const QByteArray& block) {
    if (block.size() > maxBlockSize) {
        return Cause::PastCeramicLimit;
    }
    QCborStreamReader in(block);
    STILE_CHECK(checkValue(in, block));
    QCborParserError error;
    QCborValue value = QCborValue::fromCbor(block, &error);
    if (error.error != QCborError::NoError || in.currentOffset() != block.size()) {
        return error.error == QCborError::EndOfFile ? Cause::Incomplete : Cause::Damaged;
    }
    return value;
}

QByteArray encodeBlock(const QJsonValue& value) {
    QByteArray block;
    QCborStreamWriter out(&block);
    writeValue(out, value);
    return block;
}

QJsonObject jsonLink(const Cid& cid) {
    return {{"/", cid.text()}};
}

QJsonObject jsonBytes(const QByteArray& bytes) {
    return {{"/", QJsonObject{{"bytes", QString::fromLatin1(bytes.toBase64(QByteArray::OmitTrailingEquals))}}}};
}

std::optional<Cid> linkIn(const QCborValue& value) {
    const QByteArray bytes = value.taggedValue().toByteArray();
    return value.tag() == linkTag && bytes.startsWith('\0') ? Cid::from(bytes.mid(1)) : std::nullopt;
}

QByteArray Car::find(const Cid& cid) const {
    const auto found = std::ranges::find(blocks, cid, &std::pair<Cid, QByteArray>::first);
    return found == blocks.end() ? QByteArray() : found->second;
}

bool looksLikeCar(QByteArrayView bytes) {
    return takeVarint(bytes) && (bytes.startsWith("\xa2\x65roots") || bytes.startsWith("\xa2\x67version") ||
                                 bytes.startsWith("\xa1\x67version"));
}

Outcome<Car> decodeCar(QByteArrayView bytes) {
    STILE_TRY(const QByteArrayView head, takeSection(bytes));
    STILE_TRY(const QCborValue header, decodeBlock(head.toByteArray()));
    const QCborArray roots = header["roots"].toArray();
    const auto root = linkIn(roots.at(0));
    if (header["version"] != 1 || roots.size() != 1 || !root) {
        return Problem(Cause::BadCacao, {Tr::tr("Stile reads CAR files of version 1 with one root")});
    }
    Car car{*root};
    while (!bytes.isEmpty()) {
        STILE_TRY(QByteArrayView section, takeSection(bytes));
        const auto cid = Cid::take(section);
        if (!cid) {
            return Cause::Damaged;
        }
        car.blocks.emplace_back(*cid, section.toByteArray());
    }
    return car;
}

QByteArray encodeCar(const Car& car) {
    QByteArray bytes;
    const auto add = [&](const QByteArray& section) {
        appendVarint(bytes, section.size());
        bytes += section;
    };
    add(encodeBlock(QJsonObject{{"roots", QJsonArray{jsonLink(car.root)}}, {"version", 1}}));
    for (const auto& [cid, block] : car.blocks) {
        add(cid.bytes + block);
    }
    return bytes;
}

} // namespace stile::cacao
