#include "home/records.h"

#include "home/apps.h"
#include "home/decisions.h"
#include "home/forgotten.h"
#include "words/safe_text.h"

namespace stile {
namespace {

void loadSettings(Database& database, Overview& overview) {
    for (Query row = database.query("SELECT name, value FROM settings"); row.step();) {
        const QString name = row.text(0);
        if (name == "revision") {
            overview.revision = row.number(1);
        } else if (name == "id") {
            overview.homeId = row.text(1);
        } else if (name == "me") {
            overview.me = row.fixed<UserKey>(1);
        } else if (name == "store") {
            overview.store = static_cast<KeyStore>(row.number(1));
        }
    }
}

Space spaceIn(const Query& row) {
    Space space{row.fixed<NamespaceId>(0),
                row.text(1),
                row.isNull(2) ? std::nullopt : willow::clockNumbered(row.number(2)),
                row.maybe<UserKey>(3),
                row.maybe<Signature>(4),
                row.maybe<NamespaceId>(5)};
    if (space.name.isEmpty()) {
        space.name = Space::unknown(space.id).name;
    }
    if (!row.isNull(6)) {
        space.replaces = {row.fixed<NamespaceId>(6), row.fixed<UserKey>(7), row.fixed<Signature>(8)};
    }
    return space;
}

} // namespace

Space Space::unknown(const NamespaceId& id) {
    return {id, id == sneakerwebSpace() ? sneakerwebName : QString()};
}

Calendar Space::calendar(const Calendar& here) const {
    Calendar local = here.on(clock());
    if (clocksDiffer()) {
        local.sections = std::make_shared<const SectionClocks>(SectionClocks{sectionClocks, statedClock});
    }
    return local;
}

std::optional<Clock> Space::clockOf(const std::optional<UserKey>& section) const {
    if (!clocksDiffer() || !section) {
        return statedClock;
    }
    const auto known = sectionClocks.find({*section, *section});
    return known == sectionClocks.end() ? std::nullopt : std::optional(known->second);
}

void Space::learnClock(const std::optional<UserKey>& section, std::optional<Clock> told) {
    if (told && clocksDiffer() && section) {
        sectionClocks.try_emplace({*section, *section}, *told);
    } else if (!statedClock) {
        statedClock = told;
    }
}

Space Overview::spaceOrNew(const NamespaceId& id) const {
    const Space* known = find(id);
    return known != nullptr ? *known : Space::unknown(id);
}

Wording Overview::wordingIn(const NamespaceId& space, const Calendar& here) const {
    return {names.spelling(spellingOf(space)), spaceOrNew(space).calendar(here)};
}

const Space* Overview::find(const NamespaceId& id) const {
    const auto found = std::ranges::find(spaces, id, &Space::id);
    return found == spaces.end() ? nullptr : &*found;
}

const KeyRecord* Overview::find(const UserKey& key) const {
    const auto found = std::ranges::find(keys, key, &KeyRecord::key);
    return found == keys.end() ? nullptr : &*found;
}

QString Overview::label(const NamespaceId& id) const {
    const Space space = spaceOrNew(id);
    const QString number = checkCode(UserKey{id.bytes}).left(4);
    if (space.name.isEmpty()) {
        return Tr::tr("Space %1").arg(number);
    }
    const QString name = isolated(space.name);
    const QString skeleton = skeletonOf(space.name);
    const bool twin = std::ranges::any_of(spaces, [&](const Space& other) {
        return other.id != id && other.replacedBy.has_value() == space.replacedBy.has_value() &&
               !other.name.isEmpty() && skeletonOf(other.name) == skeleton;
    });
    if (space.replacedBy) {
        return twin ? Tr::tr("%1 (retired, %2)").arg(name, number) : Tr::tr("%1 (retired)").arg(name);
    }
    return twin ? Tr::tr("%1 (%2)").arg(name, number) : name;
}

std::vector<NamespaceId> Overview::headsOf(const NamespaceId& id) const {
    std::vector<NamespaceId> heads = lines.newest(id);
    std::erase_if(heads, [this](const NamespaceId& head) { return find(head) == nullptr; });
    return heads;
}

NamespaceId Overview::newestOf(const NamespaceId& id) const {
    const std::vector<NamespaceId> heads = headsOf(id);
    return heads.empty() || std::ranges::count(heads, id) > 0 ? id : heads.front();
}

const PostBoxRecord* Overview::boxOf(const NamespaceId& id) const {
    const PostBoxRecord* latest = nullptr;
    // Of records of one box, the one that knows its folder counts.
    const auto rank = [](const PostBoxRecord& box) { return std::pair(box.since, !box.folder.isEmpty()); };
    for (const NamespaceId& space : lines.spacesOf(id)) {
        if (const auto box = postal->boxes.find(space);
            box != postal->boxes.end() && (latest == nullptr || rank(box->second) > rank(*latest))) {
            latest = &box->second;
        }
    }
    return latest;
}

std::vector<NamespaceId> Overview::spacesInOrder() const {
    std::vector<NamespaceId> ids;
    std::ranges::transform(spaces, std::back_inserter(ids), &Space::id);
    std::ranges::stable_partition(ids, [this](const NamespaceId& id) { return !find(id)->replacedBy; });
    return ids;
}

std::vector<UserKey> Overview::identities() const {
    std::vector<UserKey> mine;
    for (const KeyRecord& record : keys) {
        if (names.isMe(record.key)) {
            mine.push_back(record.key);
        }
    }
    std::ranges::stable_sort(
        mine, {}, [&](const UserKey& key) { return std::pair(key != me, names.find(key)->replacedBy.has_value()); });
    return mine;
}

std::pair<QString, std::int64_t> revisionOf(Database& database) {
    Overview overview;
    loadSettings(database, overview);
    return {overview.homeId, overview.revision};
}

Overview loadOverview(Database& database) {
    Overview whole = loadWholeOverview(database);
    if (whole.hiders.empty()) {
        return whole;
    }
    return without(whole, loadHidden(database));
}

Overview loadWholeOverview(Database& database) {
    Overview overview;
    loadSettings(database, overview);
    for (Query row = database.query("SELECT key, name, claimed, kind, checked, replaced_by FROM people"); row.step();) {
        overview.names.add({row.fixed<UserKey>(0), row.text(1), row.text(2), static_cast<PersonKind>(row.number(3)),
                            row.number(4) != 0, row.maybe<UserKey>(5)});
    }
    for (Query row = database.query("SELECT key, role, store, store_name, backed_up FROM keys ORDER BY rowid");
         row.step();) {
        overview.keys.push_back({row.fixed<UserKey>(0), static_cast<KeyRole>(row.number(1)),
                                 static_cast<KeyStore>(row.number(2)), row.text(3), row.number(4) != 0});
    }
    for (Query row = database.query("SELECT namespace, name, clock, owner, enumeration_root, replaced_by, replaces, "
                                    "replaces_signer, replaces_proof FROM spaces ORDER BY id");
         row.step();) {
        overview.spaces.push_back(spaceIn(row));
    }
    for (Query row = database.query("SELECT namespace, section, writer, clock FROM section_clocks"); row.step();) {
        const auto space = std::ranges::find(overview.spaces, row.fixed<NamespaceId>(0), &Space::id);
        if (const auto clock = willow::clockNumbered(row.number(3)); clock && space != overview.spaces.end()) {
            space->sectionClocks[{row.fixed<UserKey>(1), row.fixed<UserKey>(2)}] = *clock;
        }
    }
    resolveLines(database, overview);
    for (Query row = database.query("SELECT mark FROM forgotten"); row.step();) {
        overview.hiders.insert(row.text(0));
    }
    overview.sharing = loadSharing(database);
    overview.postal = std::make_shared<const PostalRecords>(loadPostalRecords(database));
    loadAppOverview(database, overview);
    return overview;
}

void setCurrentIdentity(Database& database, const UserKey& key) {
    database.run("REPLACE INTO settings VALUES ('me', ?)", key);
}

void setBackupDate(Database& database, const QDateTime& now) {
    database.run("REPLACE INTO settings VALUES ('backed up', ?)", now.toMSecsSinceEpoch());
}

QDateTime backupDate(Database& database) {
    return QDateTime::fromMSecsSinceEpoch(
        database.number("SELECT coalesce((SELECT value FROM settings WHERE name = 'backed up'), "
                        "(SELECT at FROM activity ORDER BY id DESC LIMIT 1))"));
}

void setKeyStore(Database& database, KeyStore store) {
    database.run("REPLACE INTO settings VALUES ('store', ?)", store);
}

void saveKey(Database& database, const KeyRecord& record) {
    database.run("INSERT INTO keys VALUES (?1, ?2, ?3, ?4, ?5) "
                 "ON CONFLICT DO UPDATE SET store = ?3, store_name = ?4, backed_up = max(backed_up, ?5)",
                 record.key, record.role, record.store, record.storeName, record.backedUp);
    if (record.store != KeyStore::PutAway) {
        database.run("INSERT OR IGNORE INTO settings VALUES ('store', ?)", record.store);
    }
}

void savePerson(Database& database, const Person& person) {
    if (!person.name.isEmpty()) {
        unhide(database, Hidden::Person, person.key.bytes);
    }
    database.run("REPLACE INTO people VALUES (?, ?, ?, ?, ?, ?)", person.key, person.name, person.claimed, person.kind,
                 person.checked, person.replacedBy);
}

void notePerson(Database& database, const Person& person) {
    if (!person.name.isEmpty() && isHidden(database, Hidden::Person, person.key.bytes)) {
        unhide(database, Hidden::Person, person.key.bytes);
        database.run("UPDATE people SET name = ? WHERE key = ?", person.name, person.key);
    }
    // A key can turn out to be mine (1), and one without a name to be my other computer's (3).
    database.run("INSERT INTO people VALUES (?1, ?2, ?3, ?4, ?5, ?6) ON CONFLICT DO UPDATE SET "
                 "name = iif(name = '', ?2, name), claimed = iif(claimed = '', ?3, claimed), "
                 "kind = iif(?4 = 1 OR (?4 = 3 AND name = ''), ?4, kind), "
                 "checked = max(checked, ?5), replaced_by = coalesce(replaced_by, ?6)",
                 person.key, person.name, person.claimed, person.kind, person.checked, person.replacedBy);
}

std::int64_t noteSpace(Database& database, const Space& space) {
    unhide(database, Hidden::Space, space.id.bytes);
    database.run("INSERT INTO spaces (namespace, name, clock, owner, enumeration_root) VALUES (?1, ?2, ?3, ?4, ?5) "
                 "ON CONFLICT DO UPDATE SET name = iif(name = '', ?2, name), clock = coalesce(clock, ?3), "
                 "owner = coalesce(owner, ?4), enumeration_root = coalesce(enumeration_root, ?5)",
                 space.id, space.name, space.statedClock, space.owner, space.enumerationRoot);
    if (space.replaces) {
        database.run("UPDATE spaces SET replaces = ?, replaces_signer = ?, replaces_proof = ? "
                     "WHERE namespace = ? AND replaces IS NULL",
                     space.replaces->old, space.replaces->signer, space.replaces->proof, space.id);
    }
    for (const auto& [whose, clock] : space.sectionClocks) {
        database.run("INSERT OR IGNORE INTO section_clocks VALUES (?, ?, ?, ?)", space.id, whose.first, whose.second,
                     clock);
    }
    return database.number("SELECT id FROM spaces WHERE namespace = ?", space.id);
}

void saveSpace(Database& database, const Space& space) {
    for (const auto& [whose, clock] : space.sectionClocks) {
        database.run("REPLACE INTO section_clocks VALUES (?, ?, ?, ?)", space.id, whose.first, whose.second, clock);
    }
    database.run("UPDATE spaces SET name = ?, clock = ?, owner = ? WHERE id = ?", space.name, space.statedClock,
                 space.owner, noteSpace(database, space));
}

std::int64_t recordEvent(Database& database, const Event& event) {
    database.run("INSERT INTO activity VALUES (NULL, ?, ?, ?, ?, ?)", event.at.toMSecsSinceEpoch(), event.kind,
                 event.space, event.person, event.detail);
    return database.lastId();
}

void completeEvent(Database& database, std::int64_t row, const std::optional<NamespaceId>& space,
                   const QString& detail) {
    database.run("UPDATE activity SET namespace = ?, detail = ? WHERE id = ?", space, detail, row);
}

std::vector<Event> loadEvents(Database& database) {
    std::vector<Event> events;
    for (Query row = database.query("SELECT kind, namespace, person, detail, at FROM activity WHERE NOT EXISTS "
                                    "(SELECT 1 FROM forgotten WHERE forgotten.kind = ? AND forgotten.id = namespace) "
                                    "ORDER BY at DESC, id DESC",
                                    Hidden::Space);
         row.step();) {
        events.push_back({static_cast<EventKind>(row.number(0)), row.maybe<NamespaceId>(1), row.maybe<UserKey>(2),
                          row.text(3), QDateTime::fromMSecsSinceEpoch(row.number(4), Qt::UTC)});
    }
    return events;
}

} // namespace stile
