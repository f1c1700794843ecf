#pragma once

// Tells by content whether a file may be the only copy of a key. A ticket is not: it can be made again.

#include "words/problem.h"

namespace stile {

enum class SecretKind : std::uint8_t { Backup, Vault, Database, RecoverySheet, RecoveryPhrase, AppKey, GateKey, Key };

/// Empty for an ordinary file. Fails if the file cannot be read. Pictures and PDFs are searched for codes.
[[nodiscard]] Outcome<std::optional<SecretKind>> secretKindOf(const QString& path);

/// "it is a backup", as the reason of `Cause::CannotWrite`.
[[nodiscard]] QString whyKept(SecretKind kind);

} // namespace stile
