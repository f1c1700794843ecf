#pragma once

// What every action works on. Actions are plain functions that may wait, for the disk or for the keychain: the command
// line calls them directly, the window on a worker thread.

#include "audit/space_view.h"
#include "home/home.h"
#include "keys/vault.h"
#include "platform/disk.h"
#include "words/task.h"

namespace stile {

using SharedOverview = std::shared_ptr<const Overview>;

/// With what is hidden: until that is deleted, its keys are backed up and moved like any other.
[[nodiscard]] Outcome<Overview> wholeOverview(Home& home);

/// The place that has the key, in today's language. The record has it in the language of the day that it was made.
[[nodiscard]] QString storeText(const KeyRecord& record);

class Session {
public:
    /// Touches nothing on the disk yet. An empty `folder` is the user's usual home.
    explicit Session(const QString& folder);

    [[nodiscard]] Home& home() { return home_; }
    [[nodiscard]] Vault& vault() { return vault_; }

    /// Where spaces' folders and folder boxes are. Tests put another in its place.
    [[nodiscard]] Disk& disk() const { return *disk_; }
    void setDisk(Disk& disk) { disk_ = &disk; }

    /// The present, here.
    [[nodiscard]] Calendar calendar() const;
    /// Looks at things as of another moment, or from another place. Not while other threads use the session.
    void setCalendar(const Calendar& calendar) { calendar_ = calendar; }

    [[nodiscard]] Outcome<SharedOverview> overview();
    [[nodiscard]] Outcome<SharedView> view(const NamespaceId& space);

    /// Newest first.
    [[nodiscard]] Outcome<std::vector<Event>> events();

    /// Fetches a secret from wherever the home says that it is. A failure never changes anything.
    [[nodiscard]] Outcome<SecretKey> secret(const UserKey& key, const Task& task);

    /// Puts a secret into `store`, or where new keys go. The caller then saves the record, so that the home never
    /// names a key that is nowhere.
    [[nodiscard]] Outcome<KeyRecord> keep(const SecretKey& key, KeyRole role, const Task& task,
                                          std::optional<KeyStore> store = {});
    /// Takes a secret out of the store that `record` names.
    [[nodiscard]] Outcome<> discard(const KeyRecord& record, const Task& task);

    /// The stored chain that ends in `step`, checked once more.
    [[nodiscard]] Outcome<Capability> capability(const Step& step);

    /// Runs `change` and records `event` in one transaction.
    [[nodiscard]] Outcome<> commit(const Event& event, const std::function<void(Database&, StepWriter&)>& change);

    /// The same, for a change that records decisions made on seeing `view`. Fails if the space has gone since.
    [[nodiscard]] Outcome<> decide(const SpaceView& view, const Event& event,
                                   const std::function<void(Database&, StepWriter&, DecisionWriter&)>& change);

    /// The overview as it was when the transaction began. It is read again only after a write.
    [[nodiscard]] SharedOverview overviewIn(Database& database);

private:
    std::mutex mutex_;
    SharedOverview known_;
    Home home_;
    Vault vault_;
    std::optional<Calendar> calendar_;
    Disk* disk_ = &realDisk();
};

/// What is known here, or nothing if the home cannot be read.
[[nodiscard]] SharedOverview knownOrNothing(Session& session);

} // namespace stile
