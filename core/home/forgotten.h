#pragma once

// What the user forgot stays in the home, hidden, until the run of Stile that hid it deletes it.

#include "home/records.h"

namespace stile {

/// The numbers are stored.
enum class Hidden : std::uint8_t { Person = 0, Space = 1 };

/// `mark` is `Home::mark`.
void hide(Database& database, Hidden kind, ByteView id, const QString& mark);
void unhide(Database& database, Hidden kind, ByteView id);
void unhideAllOf(Database& database, const QString& mark);
[[nodiscard]] bool isHidden(Database& database, Hidden kind, ByteView id);

struct HiddenThings {
    std::set<UserKey> people;
    std::set<NamespaceId> spaces;

    [[nodiscard]] bool empty() const { return people.empty() && spaces.empty(); }
};

/// Without a mark, what anyone hid.
[[nodiscard]] HiddenThings loadHidden(Database& database, const std::optional<QString>& mark = {});

/// `whole` as it will be once `hidden` is deleted.
[[nodiscard]] Overview without(const Overview& whole, const HiddenThings& hidden);

/// The keys that `without` leaves out.
[[nodiscard]] std::vector<KeyRecord> keysOf(const Overview& whole, const HiddenThings& hidden);

/// Deletes the rows. The secrets are the caller's to discard, afterwards.
void erase(Database& database, const HiddenThings& hidden);

} // namespace stile
