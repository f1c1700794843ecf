#include "store/file_store.h"

#include <QFile>

namespace stile {
namespace {

constexpr std::int64_t storeVersion = 1;

// Rows of `chains` and `versions` are numbered from 0 and never deleted. docs/files.md describes the tables.
constexpr const char* storeSchema = R"(
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS chains (id INTEGER PRIMARY KEY, bytes BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS versions (
    id INTEGER PRIMARY KEY, chain INTEGER NOT NULL, dropped INTEGER NOT NULL, body BLOB NOT NULL,
    entry_signature BLOB NOT NULL, note_signature BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS tracked (id INTEGER PRIMARY KEY, body BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS remarks (name BLOB NOT NULL, reason INTEGER NOT NULL);
CREATE TABLE IF NOT EXISTS history (digest BLOB PRIMARY KEY, since INTEGER NOT NULL) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS holdings (person BLOB PRIMARY KEY, at INTEGER NOT NULL, keys BLOB);
CREATE TABLE IF NOT EXISTS posts (id BLOB PRIMARY KEY, size INTEGER NOT NULL, messages BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS batches (digest BLOB PRIMARY KEY, items BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS spent (id BLOB PRIMARY KEY, why INTEGER NOT NULL, since INTEGER NOT NULL);
PRAGMA user_version = 1;
COMMIT;
)";

template <class T>
T stored(willow::Result<T> decoded) {
    if (!decoded) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    return std::move(*decoded);
}

} // namespace

FileStore::FileStore(const QString& path) {
    QFile(path).open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner);
    database_ = std::make_unique<Database>(path, Database::Access::Normal);
    const std::int64_t version = database_->number("SELECT user_version FROM pragma_user_version");
    if (version > storeVersion) {
        throw StorageFailure(Cause::HomeNewer);
    }
    if (version < storeVersion) {
        database_->script("PRAGMA journal_mode = WAL");
        database_->script(storeSchema);
    }
    database_->script("PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 4194304");
}

Bytes FileStore::setting(const char* name) {
    Query row = database_->query("SELECT value FROM settings WHERE name = ?", QString(name));
    const ByteView value = row.step() ? row.blob(0) : ByteView();
    return {value.begin(), value.end()};
}

void FileStore::set(const char* name, ByteView value) {
    if (!std::ranges::equal(setting(name), value)) {
        database_->run("INSERT OR REPLACE INTO settings VALUES (?, ?)", QString(name), value);
    }
}

const Versions& FileStore::versions() {
    if (versions_) {
        return *versions_;
    }
    Versions& known = versions_.emplace();
    for (Query row = database_->query("SELECT bytes FROM chains ORDER BY id"); row.step();) {
        known.chains.emplace_back(stored(meadowcap::decodeCapability(row.blob(0))));
        chains_.emplace(known.chains.back().fingerprint, known.chains.size() - 1);
    }
    known.all.reserve(count());
    for (Query row = database_->query("SELECT id, chain, dropped, body FROM versions ORDER BY id"); row.step();) {
        willow::Reader in(row.blob(3));
        Version version = stored(in.finish(readVersion(in)));
        if (row.number(0) != std::ssize(known.all) || row.number(1) < 0 || row.number(1) >= std::ssize(known.chains)) {
            throw StorageFailure(Cause::HomeDamaged);
        }
        version.chain = static_cast<std::uint32_t>(row.number(1));
        version.dropped = row.number(2) != 0;
        identify(version, known.chains[version.chain]);
        known.all.push_back(std::move(version));
    }
    return known;
}

std::int64_t FileStore::count() {
    return database_->number("SELECT max(id) + 1 FROM versions");
}

VersionIndex FileStore::find(const VersionKey& key) {
    const std::vector<Version>& all = versions().all;
    for (auto index = static_cast<VersionIndex>(byKey_.size()); index < all.size(); ++index) {
        byKey_.emplace(all[index].key, index);
    }
    const auto found = byKey_.find(key);
    return found == byKey_.end() ? noVersion : found->second;
}

VersionSignatures FileStore::signaturesOf(VersionIndex version) {
    Query row =
        database_->query("SELECT entry_signature, note_signature FROM versions WHERE id = ?", std::int64_t{version});
    row.step();
    return {row.fixed<Signature>(0), row.fixed<Signature>(1)};
}

std::uint32_t FileStore::add(const WriteChain& chain) {
    const auto [known, added] = chains_.try_emplace(chain.fingerprint, versions().chains.size());
    if (added) {
        database_->run("INSERT INTO chains VALUES (?, ?)", std::int64_t{known->second}, ByteView(encode(chain.chain)));
        versions_->chains.push_back(chain);
    }
    return known->second;
}

VersionIndex FileStore::add(const SignedVersion& checked) {
    if (const VersionIndex known = find(checked.version.key); known != noVersion) {
        return known;
    }
    Bytes body;
    writeVersion(body, checked.version);
    database_->run("INSERT INTO versions VALUES (?, ?, 0, ?, ?, ?)", std::int64_t{std::ssize(versions_->all)},
                   std::int64_t{checked.version.chain}, ByteView(body), checked.signatures.entry,
                   checked.signatures.note);
    versions_->all.push_back(checked.version);
    return static_cast<VersionIndex>(versions_->all.size() - 1);
}

void FileStore::drop(VersionIndex version) {
    database_->run("UPDATE versions SET dropped = 1 WHERE id = ?", std::int64_t{version});
    versions_->all[version].dropped = true;
}

} // namespace stile
