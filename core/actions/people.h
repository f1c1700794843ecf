#pragma once

// The people I know, by the names that I gave them.

#include "actions/session.h"
#include "exchange/source.h"

namespace stile {

/// Saves or renames. `person.kind` counts only for a key that is new here.
[[nodiscard]] Outcome<> namePerson(Session& session, const Person& person);

/// The person on a contact card or a request, or behind a bare key, in any form that Open reads.
[[nodiscard]] Outcome<Person> readCard(const Source& source, const Task& task);

/// 64 hex digits, "me", or a name that I gave. A name that someone only claims does not count.
[[nodiscard]] Outcome<UserKey> findPerson(const Overview& overview, const QString& text);

/// Empty unless someone else is saved under this name or one like it.
[[nodiscard]] QString lookAlikeWarning(const Directory& names, const QString& name, const UserKey& key);

/// The people who can be invited, my other computers among them, by name.
[[nodiscard]] std::vector<UserKey> contacts(const Directory& names);

/// All that someone is known to hold in one space, in the fewest sentences.
struct Holdings {
    NamespaceId space;
    QString title;
    Sentence sentence;
};

[[nodiscard]] Outcome<std::vector<Holdings>> holdingsOf(Session& session, const UserKey& person);

} // namespace stile
