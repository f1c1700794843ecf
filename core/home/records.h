#pragma once

// The home's small tables: settings, keys, people, spaces and activity.

#include "home/postal.h"
#include "home/shared_links.h"
#include "members/lines.h"
#include "words/sentences.h"

#include <QDateTime>
#include <set>

namespace stile {

// The numbers of these enumerations are stored.
enum class KeyRole : std::uint8_t { Person = 0, Space = 1, Account = 32 };
enum class KeyStore : std::uint8_t { PutAway = 0, Keychain = 1, Vault = 2 };
enum class EventKind : std::uint8_t {
    IdentityCreated = 0,
    SpaceCreated = 1,
    SpaceJoined = 2,
    Granted = 3,
    Accepted = 4,
    Imported = 5,
    PersonSaved = 6,
    PersonForgotten = 7,
    Renewed = 8,
    RenewalStopped = 9,
    SpaceMoved = 10,
    KeyReplaced = 11,
    BackedUp = 12,
    Restored = 13,
    KeysMoved = 14,
    KeyPutAway = 15,
    CameThroughLink = 16,
    RemovedFromLink = 17,
    LinkClosed = 18,
    MovedAlong = 19,
    OwnerAdded = 20,
    RecordsTaken = 21,
    SpaceChosen = 22,
    RoleChanged = 23,
    EndedNow = 24,
    NoticeTaken = 25,
    BoxChosen = 26,
    FilesReceived = 27,
    ChainsReceived = 28,
    AccountAdded = 32,
    CacaoGiven = 33,
    CacaoKept = 34,
    CacaoNotRenewed = 35,
};

/// That a secret exists, and where.
struct KeyRecord {
    UserKey key;
    KeyRole role = KeyRole::Person;
    KeyStore store = KeyStore::Keychain;
    QString storeName;
    bool backedUp = false;
};

/// An Ethereum or Solana account whose secret Stile keeps.
struct KeptAccount {
    /// What the secret is filed under in the keychain, the vault and backups. Nothing is signed as this key.
    UserKey key;
    QString name;
    /// `did:pkh:…`, on the chain's main network.
    QString did;
};

/// The word of an old space's owner that another space takes its place.
struct Replacement {
    NamespaceId old;
    UserKey signer;
    Signature proof;
};

struct Space {
    NamespaceId id;
    /// Empty for a space that was only ever met in bare bytes.
    QString name;
    /// Empty until an invitation or the user says.
    std::optional<Clock> statedClock;
    /// The first key of the first chain known here. An open space has none.
    std::optional<UserKey> owner;
    std::optional<Signature> enumerationRoot;
    /// Follows from `Overview::lines`. Saving a space does not store it.
    std::optional<NamespaceId> replacedBy;
    /// What its owner says. It counts once the old space is known, and the signer vouches for that.
    std::optional<Replacement> replaces;
    decltype(SectionClocks::known) sectionClocks;

    /// A space that is met for the first time.
    [[nodiscard]] static Space unknown(const NamespaceId& id);

    /// Whether each section is written by its owner's own copy of an app, whose clock depends on how it was built.
    [[nodiscard]] bool clocksDiffer() const { return id == sneakerwebSpace(); }
    [[nodiscard]] Calendar calendar(const Calendar& here) const;
    /// The clock for access to a section, unless that is a guess.
    [[nodiscard]] std::optional<Clock> clockOf(const std::optional<UserKey>& section) const;
    /// Takes an invitation's word for the clock of its access, where nothing else is known.
    void learnClock(const std::optional<UserKey>& section, std::optional<Clock> told);
    [[nodiscard]] Clock clock() const { return statedClock.value_or(willow::defaultClock); }
    /// Whether the key's word counts as the space's: its own key, or its owner's.
    [[nodiscard]] bool isVouchedForBy(const UserKey& key) const {
        return key == owner || (!isOpen(id) && key.bytes == id.bytes);
    }
};

struct Event {
    EventKind kind = EventKind::Imported;
    std::optional<NamespaceId> space;
    std::optional<UserKey> person;
    /// Safe text: what was granted, or the name of a file.
    QString detail;
    QDateTime at = QDateTime::currentDateTimeUtc();
};

/// All of the small tables, as of one moment.
struct Overview {
    std::int64_t revision = 0;
    QString homeId;
    Directory names;
    std::vector<Space> spaces;
    std::vector<KeyRecord> keys;
    /// The identity that new things are made with.
    std::optional<UserKey> me;
    /// Where new keys go. Empty until the first is made.
    std::optional<KeyStore> store;
    Lines lines;
    /// The marks of the runs of Stile that have hidden something.
    std::set<QString> hiders;
    Sharing sharing;
    std::vector<KeptAccount> accounts;
    /// Whether any app has a permission here.
    bool hasApps = false;
    std::shared_ptr<const PostalRecords> postal = std::make_shared<const PostalRecords>();

    [[nodiscard]] const Space* find(const NamespaceId& id) const;
    [[nodiscard]] const KeyRecord* find(const UserKey& key) const;
    /// What is known of the space, which may be nothing.
    [[nodiscard]] Space spaceOrNew(const NamespaceId& id) const;
    [[nodiscard]] Wording wordingIn(const NamespaceId& space, const Calendar& here) const;
    /// The space's name, with a number if another has one like it or it has none.
    [[nodiscard]] QString label(const NamespaceId& id) const;
    /// The known spaces of its line that are not retired. More than one is a fork.
    [[nodiscard]] std::vector<NamespaceId> headsOf(const NamespaceId& id) const;
    /// What someone who names the space means.
    [[nodiscard]] NamespaceId newestOf(const NamespaceId& id) const;
    /// That of the space's line, or null.
    [[nodiscard]] const PostBoxRecord* boxOf(const NamespaceId& id) const;
    /// Those in use first, then the retired.
    [[nodiscard]] std::vector<NamespaceId> spacesInOrder() const;
    /// My identities, the current one first and replaced ones last.
    [[nodiscard]] std::vector<UserKey> identities() const;
};

/// Changes with every write, and differs between homes.
[[nodiscard]] std::pair<QString, std::int64_t> revisionOf(Database& database);

/// Leaves out what is hidden. Saving a hidden space, or a name for a hidden person, brings it back.
[[nodiscard]] Overview loadOverview(Database& database);
[[nodiscard]] Overview loadWholeOverview(Database& database);

void setCurrentIdentity(Database& database, const UserKey& key);
/// For the copy of a home that goes into a backup.
void setBackupDate(Database& database, const QDateTime& now);
/// For a backup of an earlier release, when the last thing in it was done.
[[nodiscard]] QDateTime backupDate(Database& database);
void setKeyStore(Database& database, KeyStore store);
void saveKey(Database& database, const KeyRecord& record);
void savePerson(Database& database, const Person& person);
/// Like `savePerson`, but only fills in what is not known yet.
void notePerson(Database& database, const Person& person);
void saveSpace(Database& database, const Space& space);
/// Like `saveSpace`, but only fills in what is not known yet. Returns the space's row.
std::int64_t noteSpace(Database& database, const Space& space);

/// Returns the event's row, which the steps that it brought refer to.
std::int64_t recordEvent(Database& database, const Event& event);
/// Fills in what was not known when the event was recorded.
void completeEvent(Database& database, std::int64_t row, const std::optional<NamespaceId>& space,
                   const QString& detail);
/// Newest first.
[[nodiscard]] std::vector<Event> loadEvents(Database& database);

} // namespace stile
