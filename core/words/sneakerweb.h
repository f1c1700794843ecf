#pragma once

// What Stile knows of sneakerweb, the program that publishes websites as Willow data. docs/sneakerweb.md has the rest.

#include "words/basics.h"

namespace stile {

/// The one open space in which sneakerweb keeps all sites, and what it is called until the user renames it.
[[nodiscard]] const NamespaceId& sneakerwebSpace();
inline constexpr const char* sneakerwebName = "sneakerweb";

/// How a space's apps write keys and the names of folders.
enum class Spelling : std::uint8_t { Plain, Sneakerweb };
[[nodiscard]] Spelling spellingOf(const NamespaceId& space);

/// A key as the address of its site.
[[nodiscard]] QString domainOf(const UserKey& key);

/// A file's name as sneakerweb stores it: `café` is `caf%c3%a9`, and a tab is `%9`.
[[nodiscard]] QByteArray toSneakerwebName(const QByteArray& name);
/// Empty unless sneakerweb would store the result exactly as `stored`.
[[nodiscard]] std::optional<QByteArray> fromSneakerwebName(const QByteArray& stored);

} // namespace stile
