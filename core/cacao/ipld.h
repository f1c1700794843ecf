#pragma once

// As much of IPLD as Ceramic's permissions need: content ids, DAG-CBOR blocks and CAR files.

#include "words/problem.h"

#include <QCborValue>
#include <QJsonObject>

namespace stile::cacao {

/// Ceramic's own limit for a block.
inline constexpr qsizetype maxBlockSize = 256 << 10;

enum class Codec : std::uint8_t { DagCbor = 0x71, DagJose = 0x85 };

/// A version 1 content id with a SHA-256 hash.
struct Cid {
    QByteArray bytes;

    [[nodiscard]] static Cid of(const QByteArray& block, Codec codec = Codec::DagCbor);
    /// Takes one off the front.
    [[nodiscard]] static std::optional<Cid> take(QByteArrayView& rest);
    [[nodiscard]] static std::optional<Cid> from(QByteArrayView whole);
    [[nodiscard]] static std::optional<Cid> parse(const QString& text);

    [[nodiscard]] QString text() const;
    [[nodiscard]] bool is(Codec codec) const;

    bool operator==(const Cid&) const = default;
};

/// Refuses what DAG-CBOR forbids and two readers could take differently, such as a key that is there twice.
[[nodiscard]] Outcome<QCborValue> decodeBlock(const QByteArray& block);
/// The canonical block for a value in DAG-JSON, where `jsonLink` and `jsonBytes` stand for links and bytes.
[[nodiscard]] QByteArray encodeBlock(const QJsonValue& value);
[[nodiscard]] QJsonObject jsonLink(const Cid& cid);
[[nodiscard]] QJsonObject jsonBytes(const QByteArray& bytes);
[[nodiscard]] std::optional<Cid> linkIn(const QCborValue& value);

/// Version 1, with one root. Nothing is known about whether a block fits its id.
struct Car {
    Cid root;
    std::vector<std::pair<Cid, QByteArray>> blocks;

    /// Empty if it is not there.
    [[nodiscard]] QByteArray find(const Cid& cid) const;
};

[[nodiscard]] bool looksLikeCar(QByteArrayView bytes);
[[nodiscard]] Outcome<Car> decodeCar(QByteArrayView bytes);
[[nodiscard]] QByteArray encodeCar(const Car& car);

} // namespace stile::cacao
