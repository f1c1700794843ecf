#pragma once

// A thin cover over SQLite. A failure is thrown as `StorageFailure`, which `Home` turns back into a value.

#include "words/problem.h"

#include <map>

struct sqlite3;
struct sqlite3_stmt;

namespace stile {

struct StorageFailure : std::exception {
    explicit StorageFailure(Problem why) : problem(std::move(why)) {}
    Problem problem;
};

/// One run of a statement. What a column's view points to lasts until the next `step`.
class Query {
public:
    explicit Query(sqlite3_stmt* statement) : statement_(statement) {}
    Query(Query&& other) noexcept : statement_(std::exchange(other.statement_, nullptr)) {}
    Query(const Query&) = delete;
    Query& operator=(const Query&) = delete;
    Query& operator=(Query&&) = delete;
    ~Query();

    /// Whether there is another row.
    bool step();

    [[nodiscard]] bool isNull(int column) const;
    [[nodiscard]] std::int64_t number(int column) const;
    [[nodiscard]] QString text(int column) const;
    [[nodiscard]] ByteView blob(int column) const;
    /// Empty for NULL.
    template <class FixedType>
    [[nodiscard]] std::optional<FixedType> maybe(int column) const {
        return FixedType::from(blob(column));
    }
    template <class FixedType>
    [[nodiscard]] FixedType fixed(int column) const {
        if (const auto value = maybe<FixedType>(column)) {
            return *value;
        }
        throw StorageFailure(Cause::HomeDamaged);
    }

    void bind(int place, std::int64_t value);
    void bind(int place, const QString& value);
    void bind(int place, ByteView value);
    template <class Tag, std::size_t N>
    void bind(int place, const willow::Fixed<Tag, N>& value) {
        bind(place, value.bytes);
    }
    template <class Enum>
        requires std::is_enum_v<Enum>
    void bind(int place, Enum value) {
        bind(place, static_cast<std::int64_t>(value));
    }
    template <class T>
    void bind(int place, const std::optional<T>& value) {
        if (value) {
            bind(place, *value);
        }
    }

private:
    sqlite3_stmt* statement_;
};

/// One connection, for one thread at a time.
class Database {
public:
    enum class Access : std::uint8_t { Normal, Frozen, Memory };

    /// `Frozen` reads a file that nobody writes, and makes no files beside it.
    Database(const QString& path, Access access);
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;
    ~Database();

    /// `sql` must be a literal: its address is the key under which the prepared statement is kept.
    template <class... Values>
    [[nodiscard]] Query query(const char* sql, const Values&... values) {
        Query run(prepared(sql));
        [[maybe_unused]] int place = 0;
        (run.bind(++place, values), ...);
        return run;
    }

    /// Returns whether a row was changed.
    template <class... Values>
    bool run(const char* sql, const Values&... values) {
        query(sql, values...).step();
        return changes() > 0;
    }

    /// The first column of the first row, or 0.
    template <class... Values>
    [[nodiscard]] std::int64_t number(const char* sql, const Values&... values) {
        Query row = query(sql, values...);
        return row.step() ? row.number(0) : 0;
    }

    /// Replaces all content with that of `other`.
    void copyFrom(Database& other);
    void script(const char* sql);
    void rollBack() noexcept;
    [[nodiscard]] std::int64_t lastId() const;

private:
    [[nodiscard]] sqlite3_stmt* prepared(const char* sql);
    [[nodiscard]] int changes() const;

    sqlite3* handle_ = nullptr;
    std::map<const char*, sqlite3_stmt*> statements_;
};

} // namespace stile
