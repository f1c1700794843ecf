#pragma once

#include <QString>

namespace stile::test {

/// Both throw on failure.
[[nodiscard]] QByteArray contentOf(const QString& path);
void putFile(const QString& path, const QByteArray& content);

/// Replaces `to` with a copy of the folder `from`.
void copyFolder(const QString& from, const QString& to);

[[nodiscard]] bool isPrivate(const QString& path);

} // namespace stile::test
