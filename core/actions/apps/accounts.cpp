#include "actions/apps/accounts.h"

#include "home/apps.h"
#include "words/text_encoding.h"
#include "words/typed.h"

namespace stile {

Outcome<KeptAccount> addAccount(Session& session, const QString& name, cacao::Chain chain,
                                const std::optional<SecretKey>& existing, const Task& task) {
    STILE_TRY(const QString clean, checkedName(name));
    STILE_TRY(const Overview known, wholeOverview(session.home()));
    const SecretKey key = existing ? *existing : SecretKey::generate();
    const auto account = cacao::Account::of(chain, key);
    if (!account) {
        return Cause::BadAccountKey;
    }
    for (const KeptAccount& other : known.accounts) {
        if (other.key == key.userKey() && other.did != account->did()) {
            return Cause::KeyHasOtherUse;
        }
        if (other.key != key.userKey() && other.name.compare(clean, Qt::CaseInsensitive) == 0) {
            return Problem(Cause::NameTaken, {clean});
        }
    }
    const KeptAccount* earlier = keptAccount(known, *account);
    const KeptAccount kept = earlier != nullptr ? *earlier : KeptAccount{key.userKey(), clean, account->did()};
    STILE_TRY(const KeyRecord record, session.keep(key, KeyRole::Account, task));
    STILE_CHECK(
        session.commit({.kind = EventKind::AccountAdded, .detail = kept.name}, [&](Database& database, StepWriter&) {
            saveKey(database, record);
            saveAccount(database, kept);
        }));
    return kept;
}

Outcome<SecretKey> readAccountKey(const Source& source, cacao::Chain chain) {
    STILE_TRY(QByteArray file, source.read(4096));
    // A Solana key pair may be a list of numbers over several lines.
    QByteArray text = cellText(valueLines(decodedText(file)).join(' ')).toUtf8();
    auto key = cacao::parseAccountSecret(chain, text);
    wipe(text);
    wipe(file);
    return key;
}

cacao::Account accountOf(const KeptAccount& kept) {
    return cacao::Account::fromDid(kept.did).value_or(cacao::Account{});
}

const KeptAccount* keptAccount(const Overview& known, const cacao::Account& account) {
    const auto found = std::ranges::find_if(
        known.accounts, [&](const KeptAccount& kept) { return accountOf(kept).sharesKeyWith(account); });
    return found == known.accounts.end() ? nullptr : &*found;
}

Outcome<KeptAccount> findAccount(const Overview& known, const QString& text) {
    const auto account = cacao::Account::parse(text);
    for (const KeptAccount& kept : known.accounts) {
        if (account ? accountOf(kept).sharesKeyWith(*account) : kept.name.compare(text, Qt::CaseInsensitive) == 0) {
            return kept;
        }
    }
    return Problem(Cause::UnknownAccount, {text});
}

QString accountLabel(const KeptAccount& kept) {
    const cacao::Account account = accountOf(kept);
    return Tr::tr("%1 (%2, %3)").arg(isolated(kept.name), account.chainName(), account.shortAddress());
}

} // namespace stile
