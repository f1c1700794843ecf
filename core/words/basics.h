#pragma once

// What every layer above Meadowcap uses: Willow's types by their short names, and translation.

#include "meadowcap/capability.h"
#include "willow/clock.h"

#include <QByteArray>
#include <QString>

namespace stile {

using meadowcap::Capability;
using meadowcap::Mode;
using meadowcap::UncheckedCapability;
using willow::Area;
using willow::Bytes;
using willow::ByteView;
using willow::Clock;
using willow::NamespaceId;
using willow::NamespaceKind;
using willow::Path;
using willow::SecretKey;
using willow::Signature;
using willow::TimeRange;
using willow::Timestamp;
using willow::UserKey;

/// One mode in one area: what a capability allows, without the proof.
struct Grant {
    Mode mode = Mode::Read;
    Area area;

    [[nodiscard]] bool includes(const Grant& other) const { return mode == other.mode && area.includes(other.area); }
    auto operator<=>(const Grant&) const = default;
};

[[nodiscard]] inline Grant grantOf(const UncheckedCapability& chain) {
    return {chain.mode, chain.grantedArea()};
}

/// Checks every step of each.
[[nodiscard]] willow::Result<std::vector<Capability>> verifyAll(std::span<const UncheckedCapability> chains);
[[nodiscard]] std::vector<UncheckedCapability> chainsOf(std::span<const Capability> capabilities);

/// From the first key to the last.
[[nodiscard]] std::vector<UserKey> receiversOf(const UncheckedCapability& chain);

[[nodiscard]] inline ByteView viewOf(QByteArrayView bytes) {
    return {reinterpret_cast<const std::uint8_t*>(bytes.data()), static_cast<std::size_t>(bytes.size())};
}

[[nodiscard]] inline QByteArray byteArray(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size())};
}

[[nodiscard]] inline QString hexText(ByteView bytes) {
    return QString::fromStdString(willow::toHex(bytes));
}

[[nodiscard]] inline QString idText(const NamespaceId& id) {
    return QString::fromStdString(toText(id));
}

[[nodiscard]] inline QString keywordFor(Clock clock) {
    return QString::fromStdString(std::string(nameOf(clock)));
}

[[nodiscard]] inline bool isOpen(const NamespaceId& id) {
    return kindOf(id) == NamespaceKind::Communal;
}

/// The value that stands beside `key`. Unlike an array, it does not depend on the order of an enumeration.
template <class Value = QString, class Key>
[[nodiscard]] Value lookUp(const Key& key, std::initializer_list<std::pair<std::type_identity_t<Key>, Value>> table) {
    const auto row = std::ranges::find(table, key, &std::pair<Key, Value>::first);
    return row == table.end() ? Value() : row->second;
}

[[nodiscard]] inline std::optional<Mode> modeNamed(const QString& word) {
    return lookUp<std::optional<Mode>>(word, {{"read", Mode::Read}, {"write", Mode::Write}});
}

struct Tr {
    /// With a count, `%n` is the number, and English text picks its form from `(s)` or `(one|many)`.
    [[nodiscard]] static QString tr(const char* text, const char* comment = nullptr, qint64 count = -1);
};

} // namespace stile
