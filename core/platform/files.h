#pragma once

// Files that hold a user's data: written whole or not at all, and private where they must be.

#include "words/problem.h"

#include <QIODevice>
#include <functional>

namespace stile {

enum class Privacy : std::uint8_t { Ordinary, OwnerOnly };

/// Replaces `path` with what `fill` writes, once all of it is on the disk. This is for Stile's own files: a place that
/// the user named is written by `saveOutput`, which looks at what is there first.
[[nodiscard]] Outcome<> saveFile(const QString& path, Privacy privacy,
                                 const std::function<Outcome<>(QIODevice&)>& fill);
[[nodiscard]] Outcome<> saveFile(const QString& path, Privacy privacy, const QByteArray& content);

/// Has the drive start on what was written to a large file so far, so that less is left to wait for at its end.
void startWritingOut(QIODevice& file);

/// Makes the folder if need be, and closes a new one to other users.
[[nodiscard]] Outcome<> makePrivateFolder(const QString& path);

/// Puts `from` in the place of `to` in one step.
[[nodiscard]] bool replaceFile(const QString& from, const QString& to);

/// Where a write to `path` lands: absolute, and through every link, even one that leads to no file yet.
[[nodiscard]] QString resolvedPath(const QString& path);

/// `STILE_HOME`, or Stile's folder among the user's data.
[[nodiscard]] QString defaultHomeFolder();

} // namespace stile
