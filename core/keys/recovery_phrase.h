#pragma once

// Twelve words out of 256: 96 random bits, which Argon2id then stretches.

#include "keys/passphrase.h"

namespace stile {

inline constexpr int phraseLength = 12;

[[nodiscard]] QStringList newRecoveryPhrase();

/// The passphrase that typed words stand for, whatever their case, numbering or punctuation. The first four letters
/// of a word are enough. Names the first word that is not on the list.
[[nodiscard]] Outcome<Passphrase> readRecoveryPhrase(const QString& typed);

/// Whether the text is near enough to a phrase that its mistakes are worth pointing out.
[[nodiscard]] bool resemblesRecoveryPhrase(const QString& typed);

[[nodiscard]] const QStringList& recoveryWords();

/// Why `typed` did not open a backup. A backup may have any passphrase, so spelling matters only once it has failed.
[[nodiscard]] Problem explainedByPhrase(const Problem& failure, const QString& typed);

/// A recovery phrase in its standard spelling, or any other text as it is.
[[nodiscard]] Passphrase backupPassphraseIn(const QString& text);

} // namespace stile
