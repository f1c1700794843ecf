#include "actions/session.h"

#include "home/forgotten.h"
#include "keys/keychain.h"
#include "platform/desktop.h"
#include "platform/files.h"

namespace stile {

Outcome<Overview> wholeOverview(Home& home) {
    return home.read(loadWholeOverview);
}

QString storeText(const KeyRecord& record) {
    return record.store == KeyStore::Vault ? Vault::name() : record.storeName;
}

Session::Session(const QString& folder)
    : home_(folder.isEmpty() ? defaultHomeFolder() : folder), vault_(home_.folder() + "/keys.vault") {}

Calendar Session::calendar() const {
    return calendar_ ? *calendar_ : Calendar();
}

SharedOverview Session::overviewIn(Database& database) {
    const auto state = revisionOf(database);
    if (const std::scoped_lock guard(mutex_); known_ && state == std::pair(known_->homeId, known_->revision)) {
        return known_;
    }
    const auto loaded = std::make_shared<const Overview>(loadOverview(database));
    const std::scoped_lock guard(mutex_);
    return known_ = loaded;
}

Outcome<SharedOverview> Session::overview() {
    STILE_TRY(SharedOverview known, home_.read([this](Database& database) { return overviewIn(database); }));
    // What a run hid and never deleted, because it crashed or the keys were locked, comes back.
    for (const QString& mark : std::set(known->hiders)) {
        if (home_.hasEnded(mark)) {
            const auto again = home_.write([&](Database& database) {
                unhideAllOf(database, mark);
                return std::make_shared<const Overview>(loadOverview(database));
            });
            known = again ? *again : known;
        }
    }
    return known;
}

SharedOverview knownOrNothing(Session& session) {
    const auto known = session.overview();
    return known ? *known : std::make_shared<const Overview>();
}

Outcome<SharedView> Session::view(const NamespaceId& space) {
    return home_.read([&](Database& database) -> Outcome<SharedView> {
        const SharedOverview known = overviewIn(database);
        Forest forest;
        if (known->find(space) != nullptr) {
            forest = loadForest(database, space);
            markStopped(database, space, known->postal->notices, forest);
        }
        return std::make_shared<const SpaceView>(known, space, std::move(forest), calendar(),
                                                 loadLine(database, *known, space));
    });
}

Outcome<std::vector<Event>> Session::events() {
    return home_.read(loadEvents);
}

Outcome<SecretKey> Session::secret(const UserKey& key, const Task& task) {
    STILE_TRY(const SharedOverview shown, overview());
    STILE_TRY(const Overview known, shown->hiders.empty() ? *shown : wholeOverview(home_));
    const KeyRecord* record = known.find(key);
    if (record == nullptr || record->store == KeyStore::PutAway) {
        return record == nullptr ? Cause::NoIdentity : Cause::KeyPutAway;
    }
    return record->store == KeyStore::Vault ? vault_.read(key)
                                            : keychain::read(known.homeId, key, record->storeName, task);
}

Outcome<KeyRecord> Session::keep(const SecretKey& key, KeyRole role, const Task& task, std::optional<KeyStore> store) {
    // This write makes the home if need be: keychain items are named after its id.
    STILE_TRY(const Overview known, home_.write(loadOverview));
    if (const KeyRecord* record = known.find(key.userKey());
        record != nullptr && (record->role == KeyRole::Account) != (role == KeyRole::Account)) {
        return Cause::KeyHasOtherUse;
    }
    const KeyStore usual = known.store.value_or(vault_.hasPassphrase() ? KeyStore::Vault : KeyStore::Keychain);
    if (store.value_or(usual) == KeyStore::Vault) {
        STILE_CHECK(vault_.write(key));
        return KeyRecord{key.userKey(), role, KeyStore::Vault, Vault::name()};
    }
    if (const auto written = keychain::write(known.homeId, key, task); !written) {
        const auto earlier = std::ranges::find(known.keys, KeyStore::Keychain, &KeyRecord::store);
        const bool lost = written.error().cause == Cause::KeychainAbsent && earlier != known.keys.end();
        return lost ? Problem(Cause::KeychainGone, {earlier->storeName}) : written.error();
    }
    return KeyRecord{key.userKey(), role, KeyStore::Keychain, keychainName()};
}

Outcome<> Session::discard(const KeyRecord& record, const Task& task) {
    STILE_TRY(const SharedOverview known, overview());
    if (record.store == KeyStore::PutAway) {
        return {};
    }
    return record.store == KeyStore::Vault ? vault_.remove(record.key)
                                           : keychain::remove(known->homeId, record.key, task);
}

Outcome<Capability> Session::capability(const Step& step) {
    STILE_TRY(UncheckedCapability chain, home_.read([&](Database& database) -> Outcome<UncheckedCapability> {
        return loadChain(database, step.id);
    }));
    auto checked = verify(std::move(chain));
    return checked ? Outcome<Capability>(std::move(*checked)) : Cause::HomeDamaged;
}

Outcome<> Session::commit(const Event& event, const std::function<void(Database&, StepWriter&)>& change) {
    return home_.write([&](Database& database) {
        Event dated = event;
        dated.at = calendar().now;
        StepWriter steps(database, recordEvent(database, dated));
        change(database, steps);
    });
}

Outcome<> Session::decide(const SpaceView& view, const Event& event,
                          const std::function<void(Database&, StepWriter&, DecisionWriter&)>& change) {
    return commit(event, [&](Database& database, StepWriter& steps) {
        if (overviewIn(database)->find(view.space().id) == nullptr) {
            throw StorageFailure({Cause::UnknownSpace, {view.title()}});
        }
        DecisionWriter decisions = view.decisionWriter(database);
        change(database, steps, decisions);
    });
}

} // namespace stile
