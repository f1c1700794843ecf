#include "actions/keys/key_care.h"

#include "actions/apps/accounts.h"

namespace stile {

Outcome<> moveKeys(Session& session, KeyStore to, const Task& task) {
    STILE_TRY(const Overview known, wholeOverview(session.home()));
    std::vector<KeyRecord> before;
    std::vector<KeyRecord> after;
    for (const KeyRecord& record : known.keys) {
        if (record.store != to && record.store != KeyStore::PutAway) {
            STILE_TRY(const SecretKey key, session.secret(record.key, task));
            STILE_TRY(const KeyRecord moved, session.keep(key, record.role, task, to));
            before.push_back(record);
            after.push_back(moved);
        }
    }
    STILE_CHECK(session.commit({EventKind::KeysMoved}, [&](Database& database, StepWriter&) {
        for (const KeyRecord& record : after) {
            saveKey(database, record);
        }
        setKeyStore(database, to);
    }));
    for (const KeyRecord& record : before) {
        if (!session.discard(record, {})) {
            return Problem(Cause::CopyRemains, {storeText(record)});
        }
    }
    return {};
}

Outcome<> putAwaySpaceKey(Session& session, const NamespaceId& space, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    const KeyRecord* record = known->find(UserKey{space.bytes});
    if (record == nullptr || known->names.isMe(record->key)) {
        return Cause::NotTheOwner;
    }
    if (!record->backedUp) {
        return Cause::NotBackedUp;
    }
    // Reading first makes a locked store say so while nothing has changed yet.
    STILE_CHECK(session.secret(record->key, task));
    STILE_CHECK(session.commit({EventKind::KeyPutAway, space}, [&](Database& database, StepWriter&) {
        saveKey(database, {record->key, record->role, KeyStore::PutAway, {}, true});
    }));
    return session.discard(*record, {}) ? Outcome<>() : Problem(Cause::CopyRemains, {storeText(*record)});
}

QString whereKept(const KeyRecord& record) {
    if (record.store == KeyStore::PutAway) {
        return Tr::tr("Not on this computer; in an earlier backup");
    }
    return (record.backedUp ? Tr::tr("In %1, and in a backup") : Tr::tr("In %1; not in a backup yet"))
        .arg(storeText(record));
}

QString keyLabel(const Overview& overview, const KeyRecord& record) {
    if (const auto account = std::ranges::find(overview.accounts, record.key, &KeptAccount::key);
        account != overview.accounts.end()) {
        return Tr::tr("Account %1").arg(accountLabel(*account));
    }
    return record.role == KeyRole::Person ? overview.names.label(record.key)
                                          : Tr::tr("Space “%1”").arg(overview.label(NamespaceId{record.key.bytes}));
}

QString putAwayWarning(const Overview& overview) {
    const auto count = std::ranges::count(overview.keys, KeyStore::PutAway, &KeyRecord::store);
    return count == 0 ? QString()
                      : Tr::tr("%n key(s) (was|were) taken off this computer, and (is|are) not in new backups. Keep "
                               "the earlier backup.",
                               nullptr, count);
}

} // namespace stile
