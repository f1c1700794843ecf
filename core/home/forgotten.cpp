#include "home/forgotten.h"

#include "home/decisions.h"

namespace stile {
namespace {

/// That a key is a ticket's, or was replaced, is about the access that it holds, and outlasts its name.
Person nameless(const Person& person) {
    return {.key = person.key,
            .kind = person.kind == PersonKind::Me || person.kind == PersonKind::MyComputer ? PersonKind::Other
                                                                                           : person.kind,
            .replacedBy = person.replacedBy};
}

/// One secret can be both an identity and a space's key. It stays for as long as either does.
bool staysInUse(const Overview& whole, const HiddenThings& hidden, const UserKey& key) {
    const NamespaceId space{key.bytes};
    if (!hidden.people.contains(key) && !hidden.spaces.contains(space)) {
        return true;
    }
    return (whole.names.isMe(key) && !hidden.people.contains(key)) ||
           (!isOpen(space) && whole.find(space) != nullptr && !hidden.spaces.contains(space));
}

void eraseSpace(Database& database, const NamespaceId& space) {
    const Overview whole = loadWholeOverview(database);
    leaveLine(database, whole, space);
    if (const auto next = whole.lines.successorOf(space); next && whole.boxOf(space) != nullptr) {
        savePostBox(database, *next, *whole.boxOf(space));
    }
    erasePostalRecords(database, space);
    const std::int64_t row = database.number("SELECT id FROM spaces WHERE namespace = ?", space);
    database.run("DELETE FROM uses WHERE link IN (SELECT id FROM links WHERE space = ?)", row);
    database.run("DELETE FROM links WHERE space = ?", row);
    database.run("DELETE FROM spaces WHERE id = ?", row);
    database.run("DELETE FROM app_permissions WHERE namespace = ?", space);
    database.run("DELETE FROM section_clocks WHERE namespace = ?", space);
    database.run("DELETE FROM activity WHERE namespace = ? AND id NOT IN (SELECT event FROM links)", space);
    unhide(database, Hidden::Space, space.bytes);
}

} // namespace

void hide(Database& database, Hidden kind, ByteView id, const QString& mark) {
    database.run("INSERT OR IGNORE INTO forgotten VALUES (?, ?, ?)", kind, id, mark);
}

void unhide(Database& database, Hidden kind, ByteView id) {
    database.run("DELETE FROM forgotten WHERE kind = ? AND id = ?", kind, id);
}

void unhideAllOf(Database& database, const QString& mark) {
    database.run("DELETE FROM forgotten WHERE mark = ?", mark);
}

bool isHidden(Database& database, Hidden kind, ByteView id) {
    return database.number("SELECT 1 FROM forgotten WHERE kind = ? AND id = ?", kind, id) != 0;
}

HiddenThings loadHidden(Database& database, const std::optional<QString>& mark) {
    HiddenThings hidden;
    for (Query row = database.query("SELECT kind, id FROM forgotten WHERE mark = coalesce(?, mark)", mark);
         row.step();) {
        if (static_cast<Hidden>(row.number(0)) == Hidden::Space) {
            hidden.spaces.insert(row.fixed<NamespaceId>(1));
        } else {
            hidden.people.insert(row.fixed<UserKey>(1));
        }
    }
    return hidden;
}

Overview without(const Overview& whole, const HiddenThings& hidden) {
    Overview rest = whole;
    rest.names = {};
    for (auto [key, person] : whole.names.people()) {
        // With its successor gone, an old key of mine is the one that I have.
        const Person* next = person.replacedBy ? whole.names.find(*person.replacedBy) : nullptr;
        if (person.kind == PersonKind::Me && next != nullptr && hidden.people.contains(next->key) &&
            !next->replacedBy) {
            person.replacedBy.reset();
        }
        rest.names.add(hidden.people.contains(key) ? nameless(person) : person);
    }
    std::erase_if(rest.spaces, [&](const Space& space) { return hidden.spaces.contains(space.id); });
    std::erase_if(rest.keys, [&](const KeyRecord& record) { return !staysInUse(whole, hidden, record.key); });
    std::erase_if(rest.sharing.links, [&](const auto& entry) {
        return hidden.spaces.contains(entry.second.space) || hidden.people.contains(entry.second.secrets.holder);
    });
    if (rest.sharing.gate && hidden.people.contains(rest.sharing.gate->line.holder)) {
        rest.sharing.gate.reset();
    }
    if (rest.me && hidden.people.contains(*rest.me)) {
        const std::vector<UserKey> others = rest.identities();
        rest.me = others.empty() ? std::nullopt : std::optional(others.front());
    }
    return rest;
}

std::vector<KeyRecord> keysOf(const Overview& whole, const HiddenThings& hidden) {
    std::vector<KeyRecord> keys = whole.keys;
    std::erase_if(keys, [&](const KeyRecord& record) { return staysInUse(whole, hidden, record.key); });
    return keys;
}

void erase(Database& database, const HiddenThings& hidden) {
    const Overview whole = loadWholeOverview(database);
    const Overview rest = without(whole, hidden);
    database.script("PRAGMA secure_delete = ON");
    for (const auto& [key, person] : rest.names.people()) {
        if (hidden.people.contains(key)) {
            savePerson(database, person);
            unhide(database, Hidden::Person, key.bytes);
        } else if (!person.replacedBy && whole.names.find(key)->replacedBy) {
            database.run("UPDATE people SET replaced_by = NULL WHERE key = ?", key);
        }
    }
    for (const NamespaceId& space : hidden.spaces) {
        eraseSpace(database, space);
    }
    for (const auto& [key, link] : whole.sharing.links) {
        if (rest.sharing.find(key) == nullptr) {
            eraseSharedLink(database, key);
        }
    }
    setGate(database, rest.sharing.gate);
    for (const KeyRecord& record : keysOf(whole, hidden)) {
        database.run("DELETE FROM keys WHERE key = ?", record.key);
    }
    database.run("DELETE FROM settings WHERE name = 'me'");
    if (rest.me) {
        setCurrentIdentity(database, *rest.me);
    }
}

} // namespace stile
