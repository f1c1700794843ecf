#include "gate/pool.h"
#include "gate/store.h"
#include "links/fields.h"

#include <condition_variable>
#include <functional>
#include <map>
#include <sqlite3.h>

namespace stile::gate {
namespace {

constexpr std::int64_t storeApplicationId = 0x53744774; // "StGt"
constexpr std::int64_t storeVersion = 1;

// Claims have a table of their own, which stays small and hot however many links there are.
constexpr const char* storeSchema = R"(
    PRAGMA application_id = 0x53744774;
    PRAGMA user_version = 1;
    CREATE TABLE records (place BLOB NOT NULL UNIQUE, box BLOB NOT NULL);
    CREATE TABLE claims (place BLOB PRIMARY KEY, expires INTEGER NOT NULL) WITHOUT ROWID;
)";

struct SqliteFailure : std::runtime_error {
    using std::runtime_error::runtime_error;

    [[nodiscard]] Refusal refusal() const { return {Reason::Unavailable, std::string("SQLite: ") + what()}; }
};

class SqliteConnection {
public:
    explicit SqliteConnection(const std::filesystem::path& file) {
        sqlite3* opened = nullptr;
        const int code = sqlite3_open_v2(file.string().c_str(), &opened,
                                         SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX, nullptr);
        handle_.reset(opened);
        check(code);
        sqlite3_busy_timeout(opened, 5000);
        script("PRAGMA synchronous = FULL; PRAGMA secure_delete = ON");
    }

    void script(const char* sql) { check(sqlite3_exec(handle_.get(), sql, nullptr, nullptr, nullptr)); }
    void rollBack() noexcept { sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr); }
    [[nodiscard]] bool changed() const { return sqlite3_changes(handle_.get()) > 0; }

    /// The first column of the first row. `sql` is a literal, since its address finds the prepared statement.
    template <class... Values>
    std::optional<Bytes> run(const char* sql, const Values&... values) {
        Statement& kept = statements_.try_emplace(sql, nullptr, sqlite3_finalize).first->second;
        if (!kept) {
            sqlite3_stmt* prepared = nullptr;
            check(sqlite3_prepare_v2(handle_.get(), sql, -1, &prepared, nullptr));
            kept.reset(prepared);
        }
        const Statement running(kept.get(), sqlite3_reset);
        [[maybe_unused]] int place = 0;
        (bind(running.get(), ++place, values), ...);
        if (const int code = sqlite3_step(running.get()); code != SQLITE_ROW) {
            check(code == SQLITE_DONE ? SQLITE_OK : code);
            return std::nullopt;
        }
        const auto* first = static_cast<const std::uint8_t*>(sqlite3_column_blob(running.get(), 0));
        return Bytes(first, first + sqlite3_column_bytes(running.get(), 0));
    }

    std::int64_t number(const char* sql) { return std::stoll(std::string(willow::textOf(run(sql).value()))); }

private:
    using Statement = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>;

    static void check(int code) {
        if (code != SQLITE_OK) {
            throw SqliteFailure(sqlite3_errstr(code));
        }
    }
    static void bind(sqlite3_stmt* statement, int place, ByteView bytes) {
        check(sqlite3_bind_blob64(statement, place, bytes.data(), bytes.size(), SQLITE_STATIC));
    }
    static void bind(sqlite3_stmt* statement, int place, std::int64_t value) {
        check(sqlite3_bind_int64(statement, place, value));
    }

    std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_{nullptr, sqlite3_close};
    std::map<const char*, Statement> statements_;
};

class SqliteStore final : public Store {
public:
    explicit SqliteStore(const std::filesystem::path& file) : file_(file), writer_(file) {
        writer_.script("BEGIN IMMEDIATE");
        if (writer_.number("SELECT count(*) FROM sqlite_schema") == 0) {
            writer_.script(storeSchema);
        } else if (writer_.number("PRAGMA application_id") != storeApplicationId) {
            throw SqliteFailure("the file is not a gate's store");
        } else if (writer_.number("PRAGMA user_version") > storeVersion) {
            throw SqliteFailure("the store was written by a newer stile-gate");
        }
        writer_.script("COMMIT; PRAGMA journal_mode = WAL");
    }

    Answer<std::optional<Bytes>> get(const Index& index) override {
        try {
            return readers_.use(
                [&](SqliteConnection& reader) {
                    return reader.run("SELECT box FROM records WHERE place = ?", index.bytes);
                },
                file_);
        } catch (const SqliteFailure& failure) {
            return failure.refusal();
        }
    }

    Answer<bool> create(const Index& index, ByteView box) override {
        return write([&] { writer_.run("INSERT OR IGNORE INTO records VALUES (?, ?)", index.bytes, box); });
    }

    Answer<bool> claim(const Index& index, std::chrono::seconds lifetime) override {
        return write([&] {
            const std::int64_t now = links::presentMoment().time_since_epoch().count();
            if (std::abs(now - swept_) >= sweepSeconds) {
                writer_.run("DELETE FROM claims WHERE expires < ?", now);
                swept_ = now;
            }
            writer_.run("INSERT OR IGNORE INTO claims VALUES (?, ?)", index.bytes, now + lifetime.count());
        });
    }

    Answer<> remove(const Index& index) override {
        STILE_CHECK(write([&] { writer_.run("DELETE FROM records WHERE place = ?", index.bytes); }));
        return {};
    }

    Answer<> ready() override { return {}; }

private:
    static constexpr std::int64_t sweepSeconds = 60;

    struct Job {
        const std::function<void()>& work;
        Answer<bool> changed = false;
        bool finished = false;
    };

    /// Writes that arrive while the disk is busy share the next commit, which one of their threads makes.
    Answer<bool> write(const std::function<void()>& work) {
        Job job{work};
        std::unique_lock lock(mutex_);
        waiting_.push_back(&job);
        turn_.wait(lock, [&] { return job.finished || !committing_; });
        if (!job.finished) {
            const std::vector<Job*> batch = std::exchange(waiting_, {});
            committing_ = true;
            lock.unlock();
            commit(batch);
            lock.lock();
            committing_ = false;
            for (Job* done : batch) {
                done->finished = true;
            }
            turn_.notify_all();
        }
        return job.changed;
    }

    void commit(const std::vector<Job*>& batch) {
        try {
            writer_.run("BEGIN IMMEDIATE");
            for (Job* job : batch) {
                job->work();
                job->changed = writer_.changed();
            }
            writer_.run("COMMIT");
        } catch (const std::exception& failure) {
            writer_.rollBack();
            for (Job* job : batch) {
                job->changed = SqliteFailure(failure.what()).refusal();
            }
        }
    }

    std::filesystem::path file_;
    SqliteConnection writer_;
    Pool<SqliteConnection> readers_;
    std::int64_t swept_ = 0;

    std::mutex mutex_;
    std::condition_variable turn_;
    std::vector<Job*> waiting_;
    bool committing_ = false;
};

} // namespace

Answer<std::unique_ptr<Store>> openSqliteStore(const std::filesystem::path& file) {
    try {
        return std::unique_ptr<Store>(std::make_unique<SqliteStore>(file));
    } catch (const SqliteFailure& failure) {
        return failure.refusal();
    }
}

} // namespace stile::gate
