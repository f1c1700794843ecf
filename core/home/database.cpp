#include "home/database.h"

#include <QFileInfo>
#include <QUrl>
#include <sqlite3.h>

namespace stile {
namespace {

constexpr int patienceMs = 60'000;

Problem problemOf(int code) {
    if (code == SQLITE_IOERR_SHMSIZE) {
        return Cause::DiskFull;
    }
    switch (code & 0xff) {
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB: return Cause::HomeDamaged;
    case SQLITE_BUSY:
    case SQLITE_LOCKED: return Cause::HomeBusy;
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
    case SQLITE_PERM: return Cause::HomeReadOnly;
    case SQLITE_FULL: return Cause::DiskFull;
    default: return {Cause::HomeFailed, {sqlite3_errstr(code)}};
    }
}

void check(int code) {
    if (code != SQLITE_OK && code != SQLITE_ROW && code != SQLITE_DONE) {
        throw StorageFailure(problemOf(code));
    }
}

} // namespace

Query::~Query() {
    if (statement_ != nullptr) {
        sqlite3_reset(statement_);
        sqlite3_clear_bindings(statement_);
    }
}

bool Query::step() {
    const int code = sqlite3_step(statement_);
    check(code);
    return code == SQLITE_ROW;
}

bool Query::isNull(int column) const {
    return sqlite3_column_type(statement_, column) == SQLITE_NULL;
}

std::int64_t Query::number(int column) const {
    return sqlite3_column_int64(statement_, column);
}

QString Query::text(int column) const {
    return QString::fromUtf8(byteArray(blob(column)));
}

ByteView Query::blob(int column) const {
    const auto* data = static_cast<const std::uint8_t*>(sqlite3_column_blob(statement_, column));
    return {data, static_cast<std::size_t>(sqlite3_column_bytes(statement_, column))};
}

void Query::bind(int place, std::int64_t value) {
    check(sqlite3_bind_int64(statement_, place, value));
}

void Query::bind(int place, const QString& value) {
    const QByteArray text = value.toUtf8();
    check(sqlite3_bind_text(statement_, place, text.constData(), static_cast<int>(text.size()), SQLITE_TRANSIENT));
}

void Query::bind(int place, ByteView value) {
    check(sqlite3_bind_blob64(statement_, place, value.data(), value.size(), SQLITE_TRANSIENT));
}

Database::Database(const QString& path, Access access) {
    const QByteArray address = QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toEncoded();
    const QByteArray name =
        access == Access::Memory ? ":memory:" : address + (access == Access::Frozen ? "?immutable=1" : "");
    const int mode = access == Access::Frozen ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE;
    const int code = sqlite3_open_v2(name.constData(), &handle_, mode | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX, nullptr);
    if (code != SQLITE_OK) {
        sqlite3_close(handle_);
        check(code);
    }
    sqlite3_extended_result_codes(handle_, 1);
    sqlite3_busy_timeout(handle_, patienceMs);
    sqlite3_db_config(handle_, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
}

Database::~Database() {
    for (const auto& [sql, statement] : statements_) {
        sqlite3_finalize(statement);
    }
    sqlite3_close(handle_);
}

sqlite3_stmt* Database::prepared(const char* sql) {
    sqlite3_stmt*& statement = statements_[sql];
    if (statement == nullptr) {
        check(sqlite3_prepare_v3(handle_, sql, -1, SQLITE_PREPARE_PERSISTENT, &statement, nullptr));
    }
    return statement;
}

void Database::copyFrom(Database& other) {
    sqlite3_backup* copy = sqlite3_backup_init(handle_, "main", other.handle_, "main");
    const int copied = copy == nullptr ? sqlite3_errcode(handle_) : sqlite3_backup_step(copy, -1);
    sqlite3_backup_finish(copy);
    check(copied);
}

void Database::script(const char* sql) {
    check(sqlite3_exec(handle_, sql, nullptr, nullptr, nullptr));
}

void Database::rollBack() noexcept {
    sqlite3_exec(handle_, "ROLLBACK", nullptr, nullptr, nullptr);
}

std::int64_t Database::lastId() const {
    return sqlite3_last_insert_rowid(handle_);
}

int Database::changes() const {
    return sqlite3_changes(handle_);
}

} // namespace stile
