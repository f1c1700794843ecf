#pragma once

// The Ethereum and Solana accounts whose keys Stile keeps, to sign Ceramic permissions with.

#include "actions/session.h"
#include "cacao/account.h"
#include "exchange/source.h"

namespace stile {

/// Makes a key, or takes in an existing one. It is kept, backed up and moved like a Willow key, and is never one.
[[nodiscard]] Outcome<KeptAccount> addAccount(Session& session, const QString& name, cacao::Chain chain,
                                              const std::optional<SecretKey>& existing, const Task& task);

[[nodiscard]] Outcome<SecretKey> readAccountKey(const Source& source, cacao::Chain chain);

[[nodiscard]] cacao::Account accountOf(const KeptAccount& kept);
/// Null unless Stile keeps the account's key.
[[nodiscard]] const KeptAccount* keptAccount(const Overview& known, const cacao::Account& account);
/// By name, address or DID.
[[nodiscard]] Outcome<KeptAccount> findAccount(const Overview& known, const QString& text);

/// "Notes (Ethereum, 0xdFc794…E4cd03)".
[[nodiscard]] QString accountLabel(const KeptAccount& kept);

} // namespace stile
