#pragma once

// Reads fields of untrusted files. What lies past the end reads as absent or zero.

#include <QByteArrayView>
#include <QtEndian>

#include <string_view>

namespace stile::picture {

[[nodiscard]] inline bool hasAt(QByteArrayView bytes, qsizetype at, std::string_view expected) {
    return at <= bytes.size() && std::string_view(bytes.data(), bytes.size()).substr(at).starts_with(expected);
}

template <class T>
[[nodiscard]] T bigAt(QByteArrayView bytes, qsizetype at) {
    return at + qsizetype{sizeof(T)} <= bytes.size() ? qFromBigEndian<T>(bytes.data() + at) : T{};
}

template <class T>
[[nodiscard]] T littleAt(QByteArrayView bytes, qsizetype at) {
    return qbswap(bigAt<T>(bytes, at));
}

} // namespace stile::picture
