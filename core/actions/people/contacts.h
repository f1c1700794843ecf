#pragma once

// The people I know, by the names that I gave them.

#include "actions/session.h"
#include "exchange/source.h"

namespace stile {

/// Saves or renames. `person.kind` counts only for a key that is new here.
[[nodiscard]] Outcome<> namePerson(Session& session, const Person& person);

/// Refuses a key of mine, and a secret that was taken for a public key.
[[nodiscard]] Outcome<> checkSomeoneElses(const Directory& names, const UserKey& key);

/// `namePerson` for someone else's card or key, which may be the wrong one. Returns whom that renamed, if anyone.
[[nodiscard]] Outcome<QString> addPerson(Session& session, const Person& person);

/// "“Bo” is now called “Dora”." Empty where there was no name before, or the same.
[[nodiscard]] QString renameNotice(const QString& before, const QString& after);
[[nodiscard]] QString renameNotice(const Directory& names, const UserKey& key, const QString& after);

/// The person on a contact card or a request, or behind a bare key, in any form that Open reads.
[[nodiscard]] Outcome<Person> readCard(const Source& source, const Task& task);

/// A key, a domain, "me", a name that I gave, or any label that Stile prints. A name that someone only claims does not
/// count by itself.
[[nodiscard]] Outcome<UserKey> findPerson(const Overview& overview, const QString& text);

/// Who is meant where a name fits both a member and someone else.
enum class Among : std::uint8_t { Members, Anyone };

/// The same within a space, where a name stands for the person's present key, and a ticket's for whoever used it.
[[nodiscard]] Outcome<UserKey> findMember(const SpaceView& view, const QString& text, Among among = Among::Members);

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
