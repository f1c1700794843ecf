#include "home/apps.h"

#include "willow/codec.h"

namespace stile {
namespace {

Bytes packGrants(const std::vector<Grant>& grants) {
    Bytes bytes;
    for (const Grant& grant : grants) {
        bytes.push_back(static_cast<std::uint8_t>(grant.mode));
        writeAreaIn(bytes, grant.area, {});
    }
    return bytes;
}

std::vector<Grant> unpackGrants(ByteView bytes) {
    std::vector<Grant> grants;
    willow::Reader in(bytes);
    while (in.ok() && in.remaining() > 0) {
        const Mode mode = in.byte() == 0 ? Mode::Read : Mode::Write;
        grants.push_back({mode, readAreaIn(in, {})});
    }
    const auto ends = [](const Grant& grant) { return grant.area.times.end.has_value(); };
    if (!in.ok() || grants.empty() || !std::ranges::all_of(grants, ends)) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    return grants;
}

AppPermission permissionIn(const Query& row) {
    return {row.fixed<NamespaceId>(0),
            row.fixed<UserKey>(1),
            unpackGrants(row.blob(2)),
            row.text(3),
            row.text(4),
            static_cast<AnswerFormat>(row.number(5)),
            row.number(6) != 0};
}

} // namespace

void loadAppOverview(Database& database, Overview& overview) {
    for (Query row = database.query("SELECT key, name, did FROM accounts ORDER BY rowid"); row.step();) {
        overview.accounts.push_back({row.fixed<UserKey>(0), row.text(1), row.text(2)});
    }
    overview.hasApps =
        database.number("SELECT EXISTS (SELECT 1 FROM app_permissions) OR EXISTS (SELECT 1 FROM cacaos)") != 0;
}

void saveAccount(Database& database, const KeptAccount& account) {
    database.run("INSERT OR IGNORE INTO accounts VALUES (?, ?, ?)", account.key, account.name, account.did);
}

std::vector<AppPermission> loadAppPermissions(Database& database) {
    std::vector<AppPermission> all;
    for (Query row = database.query("SELECT * FROM app_permissions ORDER BY rowid"); row.step();) {
        all.push_back(permissionIn(row));
    }
    return all;
}

std::optional<AppPermission> loadAppPermission(Database& database, const NamespaceId& space, const UserKey& app) {
    Query row = database.query("SELECT * FROM app_permissions WHERE namespace = ? AND app = ?", space, app);
    return row.step() ? std::optional(permissionIn(row)) : std::nullopt;
}

void saveAppPermission(Database& database, const AppPermission& permission) {
    database.run("INSERT INTO app_permissions VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT DO UPDATE SET "
                 "allowed = ?3, why = ?4, file = ?5, format = ?6, unsaved = ?7",
                 permission.space, permission.app, packGrants(permission.allowed), permission.why, permission.file,
                 permission.format, permission.unsaved);
}

void carryAppPermission(Database& database, const NamespaceId& from, const NamespaceId& to, const UserKey& app) {
    database.run("INSERT OR IGNORE INTO app_permissions SELECT ?2, app, allowed, why, '', 0, 1 "
                 "FROM app_permissions WHERE namespace = ?1 AND app = ?3",
                 from, to, app);
}

std::vector<StoredCacao> loadCacaos(Database& database) {
    std::vector<StoredCacao> all;
    for (Query row = database.query("SELECT * FROM cacaos ORDER BY rowid"); row.step();) {
        all.push_back({row.text(0), byteArray(row.blob(1)), row.text(2), row.number(3) != 0, row.number(4) != 0});
    }
    return all;
}

void noteCacao(Database& database, const StoredCacao& cacao) {
    database.run("INSERT INTO cacaos VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT DO UPDATE SET "
                 "name = iif(name = '', ?3, name), mine = max(mine, ?4), stopped = max(stopped, ?5)",
                 cacao.cid, viewOf(cacao.block), cacao.name, cacao.mine, cacao.stopped);
}

void removeCacao(Database& database, const QString& cid) {
    database.run("DELETE FROM cacaos WHERE cid = ?", cid);
}

void mergeApps(Database& into, Database& from) {
    Overview theirs;
    loadAppOverview(from, theirs);
    for (const KeptAccount& account : theirs.accounts) {
        saveAccount(into, account);
    }
    for (AppPermission& permission : loadAppPermissions(from)) {
        if (!loadAppPermission(into, permission.space, permission.app)) {
            permission.file.clear();
            saveAppPermission(into, permission);
        }
    }
    for (const StoredCacao& cacao : loadCacaos(from)) {
        noteCacao(into, cacao);
    }
}

} // namespace stile
