#pragma once

// How a recovery sheet writes keys. docs/storage.md has the layout.

#include "home/records.h"

namespace stile {

struct SheetKey {
    SecretKey key;
    KeyRole role = KeyRole::Person;
    /// For a space: its clock, and the first two bytes of its owner's key.
    Clock clock = willow::defaultClock;
    std::array<std::uint8_t, 2> ownerHint{};
    /// Empty when typed in.
    QString name;
};

/// The 35 bytes that stand for the key.
[[nodiscard]] Bytes recordOf(const SheetKey& key);
/// Two numbered lines for each key.
[[nodiscard]] QStringList sheetLines(const std::vector<SheetKey>& keys);

/// Whether a line of a sheet, with its true check, is somewhere in the text.
[[nodiscard]] bool holdsSheetLine(const QString& text);
/// Whether the text is an attempt at a sheet's lines, right or wrong.
[[nodiscard]] bool resemblesSheetLines(const QString& typed);
/// Names each line, and if it can the group, that has a typing error.
[[nodiscard]] Outcome<std::vector<SheetKey>> readSheetLines(const QString& typed);
[[nodiscard]] Outcome<std::vector<SheetKey>> readSheetCode(ByteView bytes);

} // namespace stile
