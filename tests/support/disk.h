#pragma once

#include <QString>

namespace stile::test {

/// Both throw on failure.
[[nodiscard]] QByteArray contentOf(const QString& path);
void putFile(const QString& path, const QByteArray& content);

/// Replaces `to` with a copy of the folder `from`.
void copyFolder(const QString& from, const QString& to);

[[nodiscard]] bool isPrivate(const QString& path);
/// Every file in or below the folder, one after another. Throws if there is nothing, so that a search of it can fail.
[[nodiscard]] QByteArray contentOfAll(const QString& folder);
/// The bytes of a home's database, with a schema version that no release has.
[[nodiscard]] QByteArray asNewerHome(QByteArray database);

} // namespace stile::test
