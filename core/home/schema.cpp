#include "home/schema.h"

#include "home/first_decisions.h"

namespace stile {
namespace {

constexpr std::int64_t applicationId = 0x5374696c; // "Stil"
constexpr std::int64_t firstWithDecisions = 4;

/// Entry n takes a home from version n to n + 1. Released entries never change.
constexpr std::array migrations{R"(
    PRAGMA application_id = 0x5374696c;
    CREATE TABLE settings (name TEXT PRIMARY KEY, value NOT NULL) WITHOUT ROWID;
    INSERT INTO settings VALUES ('revision', 0), ('id', lower(hex(randomblob(8))));
    CREATE TABLE keys (
        key BLOB NOT NULL UNIQUE, role INTEGER NOT NULL, store INTEGER NOT NULL, store_name TEXT NOT NULL,
        backed_up INTEGER NOT NULL);
    CREATE TABLE people (
        key BLOB NOT NULL UNIQUE, name TEXT NOT NULL, claimed TEXT NOT NULL, kind INTEGER NOT NULL,
        checked INTEGER NOT NULL, replaced_by BLOB);
    CREATE TABLE spaces (
        id INTEGER PRIMARY KEY, namespace BLOB NOT NULL UNIQUE, name TEXT NOT NULL DEFAULT '', clock INTEGER,
        owner BLOB, enumeration_root BLOB, replaced_by BLOB, replaces BLOB, replaces_signer BLOB, replaces_proof BLOB);
    CREATE TABLE activity (
        id INTEGER PRIMARY KEY, at INTEGER NOT NULL, kind INTEGER NOT NULL, namespace BLOB, person BLOB,
        detail TEXT NOT NULL);
    CREATE TABLE links (
        id INTEGER PRIMARY KEY, space INTEGER NOT NULL REFERENCES spaces, parent INTEGER REFERENCES links,
        mode INTEGER NOT NULL, receiver BLOB NOT NULL, area BLOB, signature BLOB, fingerprint BLOB NOT NULL UNIQUE,
        origin INTEGER NOT NULL, event INTEGER NOT NULL REFERENCES activity);
    CREATE INDEX links_by_space ON links (space);
    CREATE TABLE uses (
        link INTEGER NOT NULL REFERENCES links, timestamp BLOB NOT NULL, entry BLOB NOT NULL,
        PRIMARY KEY (link, timestamp, entry)) WITHOUT ROWID;
    CREATE TABLE not_renewed (namespace BLOB NOT NULL, person BLOB NOT NULL, PRIMARY KEY (namespace, person)) WITHOUT ROWID;
    CREATE TABLE forgotten (kind INTEGER NOT NULL, id BLOB NOT NULL, mark TEXT NOT NULL, PRIMARY KEY (kind, id)) WITHOUT ROWID;
)",
                                R"(
    CREATE TABLE shared_links (
        key BLOB NOT NULL UNIQUE, namespace BLOB NOT NULL, state INTEGER NOT NULL, gate TEXT NOT NULL,
        lease INTEGER NOT NULL, seats INTEGER NOT NULL, own_view INTEGER NOT NULL, own_edit INTEGER NOT NULL,
        member BLOB, checked INTEGER NOT NULL, holder BLOB NOT NULL, secrets BLOB NOT NULL);
    CREATE TABLE link_members (
        link BLOB NOT NULL, seat INTEGER NOT NULL, key BLOB NOT NULL, removed INTEGER, UNIQUE (link, seat, key));
    CREATE TABLE gate (name TEXT NOT NULL, holder BLOB NOT NULL, line BLOB NOT NULL);
)",
                                R"(
    CREATE TABLE accounts (key BLOB NOT NULL UNIQUE, name TEXT NOT NULL, did TEXT NOT NULL);
    CREATE TABLE app_permissions (
        namespace BLOB NOT NULL, app BLOB NOT NULL, allowed BLOB NOT NULL, why TEXT NOT NULL, file TEXT NOT NULL,
        format INTEGER NOT NULL, unsaved INTEGER NOT NULL, UNIQUE (namespace, app));
    CREATE TABLE cacaos (
        cid TEXT NOT NULL UNIQUE, block BLOB NOT NULL, name TEXT NOT NULL, mine INTEGER NOT NULL,
        stopped INTEGER NOT NULL);
)",
                                R"(
    CREATE TABLE section_clocks (
        namespace BLOB NOT NULL, section BLOB NOT NULL, writer BLOB NOT NULL, clock INTEGER NOT NULL,
        PRIMARY KEY (namespace, section, writer)) WITHOUT ROWID;
    ALTER TABLE uses ADD COLUMN path BLOB;
CREATE TABLE decisions (
    namespace BLOB NOT NULL, id BLOB NOT NULL, body BLOB NOT NULL, PRIMARY KEY (namespace, id)) WITHOUT ROWID;
CREATE TABLE stop_notices (id BLOB PRIMARY KEY, namespace BLOB NOT NULL, bytes BLOB NOT NULL);
CREATE TABLE single_tickets (key BLOB PRIMARY KEY, namespace BLOB NOT NULL) WITHOUT ROWID;
CREATE TABLE ticket_keys (key BLOB PRIMARY KEY, namespace BLOB NOT NULL, holder BLOB NOT NULL, sealed BLOB NOT NULL);
CREATE TABLE post_boxes (
    namespace BLOB PRIMARY KEY, since INTEGER NOT NULL, host TEXT NOT NULL, folder TEXT NOT NULL, holder BLOB NOT NULL,
    sealed BLOB);
CREATE TABLE letters (
    hash BLOB PRIMARY KEY, namespace BLOB NOT NULL, person BLOB NOT NULL, state INTEGER NOT NULL, topic TEXT NOT NULL,
    bytes BLOB);
)"};

} // namespace

std::int64_t checkedVersion(Database& database) {
    // One statement, so that all three come from the same moment.
    Query facts = database.query("SELECT user_version, application_id, (SELECT count(*) FROM sqlite_schema) "
                                 "FROM pragma_user_version, pragma_application_id");
    facts.step();
    const std::int64_t version = facts.number(0);
    if (version > std::ssize(migrations) && facts.number(1) == applicationId) {
        throw StorageFailure(Cause::HomeNewer);
    }
    if (version == 0 ? facts.number(2) != 0 : version < 0 || facts.number(1) != applicationId) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    return version;
}

void migrate(Database& database) {
    if (checkedVersion(database) == std::ssize(migrations)) {
        return;
    }
    database.script("BEGIN IMMEDIATE");
    const std::int64_t found = checkedVersion(database);
    for (auto version = found; version < std::ssize(migrations); ++version) {
        database.script(migrations.at(version));
        database.script(("PRAGMA user_version = " + std::to_string(version + 1)).c_str());
    }
    // This reads the home as today's code does, so it comes after all changes to the tables.
    if (found < firstWithDecisions) {
        recordFirstDecisions(database);
        database.script("DROP TABLE not_renewed");
    }
    database.script("COMMIT");
}

} // namespace stile
